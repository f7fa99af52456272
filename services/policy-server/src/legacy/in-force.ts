import type { EntityManager } from 'typeorm';
import type { Problem } from '#contracts';
import type { Batch, PartnershipEntry } from '../applying/batch.js';

const keyOf = ({ site, name }: { site: string; name: string }) => `${site}/${name}`;

/**
 * The request as the checks between resources see it: of twins only the one in force, and no difference between a
 * compiled partnership and a written one. `relocate` takes their problems back to the request. It runs once the compiled
 * ones are saved.
 */
export async function asInForce(
  manager: EntityManager,
  batch: Batch,
): Promise<{ batch: Batch; relocate: (problems: Problem[]) => Problem[] }> {
  const named = [...batch.partnerships, ...batch.compiled].map(({ resource }) => resource);
  const twins = await manager.query<{ site: string; name: string; active: boolean; written: boolean }[]>(
    `SELECT site, name, legacy.active, own.name IS NOT NULL AS written
     FROM legacy_partnerships legacy LEFT JOIN partnerships own USING (site, name) WHERE site = ANY($1) AND name = ANY($2)`,
    [[...new Set(named.map(({ site }) => site))], named.map(({ name }) => name)],
  );
  const activeLegacy = new Set(twins.filter(({ active }) => active).map(keyOf));
  const own = new Set([
    ...twins.filter(({ written }) => written).map(keyOf),
    ...batch.partnerships.map(({ resource }) => keyOf(resource)),
  ]);
  const partnerships: PartnershipEntry[] = [
    ...batch.partnerships.filter(({ resource }) => !activeLegacy.has(keyOf(resource))),
    // Several come from one resource, so each gets a position of its own, below zero.
    ...batch.compiled
      .map((entry, at) => ({ ...entry, index: -1 - at }))
      .filter(({ resource }) => resource.active || !own.has(keyOf(resource))),
  ];

  const relocate = (problems: Problem[]) => {
    const placed = problems.map((problem) => {
      const entry = batch.compiled[-1 - problem.resource];
      return entry ? { ...entry.locate(problem), resource: entry.index } : problem;
    });
    const byText = placed.map((one) => [JSON.stringify([one.resource, one.path, one.message]), one] as const);
    return [...new Map(byText).values()];
  };
  return { batch: { ...batch, partnerships, warnings: [] }, relocate };
}
