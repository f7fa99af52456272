import { loginKey } from '#config';
import {
  checkCertificateFields,
  type FieldProblem,
  type PartnershipResource,
  pasteWarnings,
  type Resolution,
  resolvePartner,
  resourceSchema,
  type SiteResource,
  type UserResource,
  validate,
} from '#config/resources';
import type { Partner, Problem } from '#contracts';
import { AdminRefusal } from '../admin/admin-refusal.js';
import type { DeclaredResource } from '../configuration/declared.js';
import { type CompiledEntry, compileEntry } from '../legacy/compiled.js';
import { givingWay } from '../resources/giving-way.js';

export interface Entry<Resource> {
  /** Its position in the request. */
  index: number;
  resource: Resource;
  /** As it was sent, without defaults. */
  written: Record<string, unknown>;
}

export interface PartnershipEntry extends Entry<PartnershipResource> {
  partner: Partner;
  validUntil?: number;
  /** Of metadata by URL. */
  copy?: string;
}

/** What was learnt of a resource's metadata before the apply, which fetches nothing itself. */
export interface Foreknown {
  problems?: FieldProblem[];
  /** It was not fetched, since the apply leaves this resource alone. */
  skipped?: boolean;
  copy?: string;
  resolution?: Resolution;
}

export interface Batch {
  sites: Entry<SiteResource>[];
  users: Entry<UserResource>[];
  partnerships: PartnershipEntry[];
  declared: Entry<DeclaredResource>[];
  /** From the legacy resources among those. */
  compiled: CompiledEntry[];
  warnings: Problem[];
}

/** Ends an apply, and with it the transaction. */
export class InvalidResources extends AdminRefusal {
  constructor(problems: Problem[]) {
    super(422, 'invalid', 'The resources have problems, and nothing was changed.', problems);
  }
}

export function requireNone(problems: Problem[]): void {
  if (problems.length > 0) throw new InvalidResources(problems.sort((left, right) => left.resource - right.resource));
}

/** Checks all that can be checked without the database, and reports every problem at once. */
export async function readBatch(
  resources: unknown[],
  now: number,
  foreknown = new Map<number, Foreknown>(),
): Promise<Batch> {
  const batch: Batch = { sites: [], users: [], partnerships: [], declared: [], compiled: [], warnings: [] };
  const problems: Problem[] = [];
  const seen = new Set<string>();

  for await (const [index, written] of givingWay(resources.entries())) {
    const locate = (found: FieldProblem[]) => found.map((problem) => ({ ...problem, resource: index }));
    const result = validate(resourceSchema, written);
    if ('problems' in result) {
      problems.push(...locate(result.problems));
      continue;
    }
    const resource = result.value;
    const entry = { index, written: written as Record<string, unknown> };
    const identity = JSON.stringify([resource.kind, 'site' in resource && resource.site, loginKey(resource.name)]);
    if (seen.has(identity)) {
      const message = `This ${resource.kind} is declared twice.`;
      problems.push({
        resource: index,
        path: ['name'],
        message,
        suggestion: 'Remove or rename one. Case does not tell names apart.',
      });
    }
    seen.add(identity);

    const { problems: unfetched, skipped, copy, resolution } = foreknown.get(index) ?? {};
    if (unfetched) problems.push(...locate(unfetched));
    if (unfetched ?? skipped) continue;
    batch.warnings.push(...locate(pasteWarnings(written)));
    // A feed's partnerships have their fields from its template, which was judged when the feed was applied.
    if (resource.kind !== 'Partnership' || resource.feed === undefined) {
      const found = checkCertificateFields(written);
      problems.push(...locate(found.problems));
      batch.warnings.push(...locate(found.warnings));
    }

    if (resource.kind === 'Site') batch.sites.push({ ...entry, resource });
    else if (resource.kind === 'User') batch.users.push({ ...entry, resource });
    else if (resource.kind !== 'Partnership') {
      batch.declared.push({ ...entry, resource });
      const compiled = compileEntry({ ...entry, resource }, now);
      batch.compiled.push(...compiled.entries);
      batch.warnings.push(...locate(compiled.warnings));
      problems.push(...locate(compiled.problems));
    } else {
      const resolved = resolution ?? resolvePartner(resource, now, copy);
      if ('problems' in resolved) {
        problems.push(...locate(resolved.problems));
        continue;
      }
      batch.partnerships.push({ ...entry, resource, partner: resolved.partner, validUntil: resolved.validUntil, copy });
      batch.warnings.push(...locate(resolved.warnings));
    }
  }
  requireNone(problems);
  return batch;
}

/** Whether a request does nothing but write partnerships that a feed has made. */
export function isFeedPage({ sites, users, declared, partnerships }: Batch, deleted: unknown[]): boolean {
  const others = sites.length + users.length + declared.length + deleted.length;
  return others === 0 && partnerships.every(({ resource }) => resource.feed !== undefined);
}

/** Leaves out the resources that these warnings are about. */
export function without(batch: Batch, reasons: Problem[]): Batch {
  const positions = new Set(reasons.map(({ resource }) => resource));
  const rest = <Item extends { index: number }>(entries: Item[]) =>
    entries.filter(({ index }) => !positions.has(index));
  const { sites, users, partnerships, declared, compiled, warnings } = batch;
  return {
    ...{ sites: rest(sites), users: rest(users), partnerships: rest(partnerships), declared: rest(declared) },
    compiled: rest(compiled),
    warnings: [...warnings, ...reasons],
  };
}
