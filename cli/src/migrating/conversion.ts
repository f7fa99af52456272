import { type LegacyObject, legacyObjectsIn, valueAt, type Written } from '#config/resources';

export interface Choice {
  site?: string;
  includeInactive?: boolean;
}

export interface Candidate extends LegacyObject {
  resource: Written;
  /** The Partnership of the same name, if one is known. */
  twin?: Written;
  /** Why it is not converted. */
  leftOut?: 'migrated' | 'inactive';
}

export const isActive = ({ active }: Written) => active !== false;

export function candidatesIn(resources: Written[], { site, includeInactive }: Choice): Candidate[] {
  const keyOf = (one: Written) => JSON.stringify([one.site, one.name]);
  const twins = new Map(resources.filter(({ kind }) => kind === 'Partnership').map((one) => [keyOf(one), one]));
  return resources
    .filter((resource) => site === undefined || resource.site === site)
    .flatMap((resource) => legacyObjectsIn(resource).map((object) => ({ ...object, resource })))
    .map((candidate) => {
      const twin = twins.get(keyOf(candidate.partnership));
      // Writing the twin of an inactive object could switch off a partnership that has taken its place.
      const idle = twin ? 'migrated' : includeInactive ? undefined : 'inactive';
      return { ...candidate, twin, leftOut: isActive(candidate.partnership) ? undefined : idle };
    });
}

/** The three states of a cut-over, each as one apply. */
export function statesOf(converted: Candidate[]) {
  const partnerships = converted.map(({ partnership }) => partnership);
  const retired = new Map(converted.map(({ resource }) => [resource, structuredClone(resource)]));
  for (const { resource, path } of converted) (valueAt(retired.get(resource), path) as Written).active = false;
  return {
    swap: [...retired.values(), ...partnerships],
    back: [...retired.keys(), ...partnerships.map((partnership) => ({ ...partnership, active: false }))],
    partnerships,
  };
}
