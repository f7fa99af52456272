import { LRUCache } from 'lru-cache';
import type { EntityManager } from 'typeorm';
import type { Source } from '#admin-api';
import { partnerSourceId, readStored, type SiteResource, siteSchema } from '#config/resources';
import type { Problem } from '#contracts';
import type { Declared, DeclaredResource } from '../configuration/declared.js';
import type { PartnershipInForce } from '../database/rows.js';
import { type Batch, isFeedPage } from './batch.js';

/** A resource as it would be after the apply. `index` is set for those in the request, which come last. */
export type Planned<Resource> = Resource & { index?: number };

export type PlannedPartnership = Planned<
  Pick<PartnershipInForce, 'site' | 'name' | 'role' | 'protocol' | 'partnerEntityId' | 'sourceId' | 'active'>
>;

/** The configuration, stored and new together. */
export interface Plan {
  manager: EntityManager;
  batch: Batch;
  sites: Planned<SiteResource>[];
  /** The sites whose configuration the request changes. The lists below are of those sites only. */
  touched: string[];
  /** Whether a feed is writing a page. A check that reads all partnerships for each would take the square of its size. */
  isPage: boolean;
  /** For a page of a feed, only those that bear on it. */
  partnerships: PlannedPartnership[];
  declared: Planned<DeclaredResource>[];
}

/** A problem is reported at a resource of the request, also when what it breaks is a stored one. */
export type CrossCheck = (plan: Plan) => Iterable<Problem> | Promise<Iterable<Problem>>;

const STORED_PARTNERSHIPS = `SELECT site, name, role, protocol, active, partner_entity_id AS "partnerEntityId", source_id AS "sourceId"
  FROM partnerships_in_force WHERE site = ANY($1)`;

/** Every apply is checked against all sites, which seldom change. By the text of each. */
const parsedSites = new LRUCache<string, SiteResource>({
  maxSize: 16 * 1024 * 1024,
  sizeCalculation: (_site, spec) => spec.length,
  memoMethod: (spec) => readStored(siteSchema, JSON.parse(spec)),
});

export async function planOf(
  manager: EntityManager,
  batch: Batch,
  declared: Declared,
  deleted: { site: string }[],
  source: Source,
): Promise<Plan> {
  const touched = [
    ...new Set([
      ...batch.sites.map(({ resource }) => resource.name),
      ...[...batch.partnerships, ...batch.declared].map(({ resource }) => resource.site),
      ...deleted.map(({ site }) => site),
    ]),
  ];
  const sites = overlay<Planned<SiteResource>>(
    (await manager.query<{ spec: string }[]>('SELECT spec::text FROM sites')).map(({ spec }) => parsedSites.memo(spec)),
    batch.sites.map(({ index, resource }) => ({ ...resource, index })),
    ({ name }) => name,
  );
  const keyOf = ({ site, kind, name }: { site: string; kind: string; name: string }) => `${site}/${kind}/${name}`;
  const applied = batch.declared.map(({ index, resource }) => ({ ...resource, index }));
  const replaced = new Set(applied.map(keyOf));
  const kept = await declared.ofSites(manager, touched, (row) => replaced.has(keyOf(row)));
  const requested = batch.partnerships.map(({ index, resource, partner }) => ({
    ...resource,
    index,
    partnerEntityId: partner.entityId,
    sourceId: partnerSourceId(resource, partner),
  }));
  const referrers = () => [
    sites.filter(({ name }) => touched.includes(name)).map(({ applications, login }) => [applications, login]),
    kept,
    [...new Set(requested.flatMap((one) => (one.role === 'asserting' ? one.upstream : [])))],
  ];
  const isPage = source === 'feed' && isFeedPage(batch, deleted);
  const partnerships = overlay<PlannedPartnership>(
    await (isPage
      ? partnershipsNear(manager, touched, requested, JSON.stringify(referrers()))
      : manager.query<PlannedPartnership[]>(STORED_PARTNERSHIPS, [touched])),
    requested,
    ({ site, name }) => `${site}/${name}`,
  );
  return { manager, batch, sites, touched, isPage, partnerships, declared: [...kept, ...applied] };
}

/** SQL for the partnerships that share a name, a partner or a SourceID with some others, and its parameters $2 to $4. */
export function alikeTo(others: PlannedPartnership[]): [condition: string, parameters: string[][]] {
  return [
    '(lower(name) = ANY($2) OR partner_entity_id = ANY($3) OR source_id = ANY($4))',
    [
      others.map(({ name }) => name.toLowerCase()),
      others.map(({ partnerEntityId }) => partnerEntityId),
      others.flatMap(({ sourceId }) => sourceId ?? []),
    ],
  ];
}

/** Those that a page of a feed could clash with, and those whose name is in the text of what may refer to one. */
function partnershipsNear(manager: EntityManager, sites: string[], page: PlannedPartnership[], referrers: string) {
  const [alike, parameters] = alikeTo(page);
  return manager.query<PlannedPartnership[]>(
    `${STORED_PARTNERSHIPS} AND (${alike} OR (role = 'relying' AND strpos($5, name) > 0))`,
    [sites, ...parameters, referrers],
  );
}

/** The new ones come last, so that a clash is reported at a resource of the request. */
export function overlay<Item>(stored: Item[], applied: Item[], keyOf: (item: Item) => string): Item[] {
  const replaced = new Set(applied.map(keyOf));
  return [...stored.filter((item) => !replaced.has(keyOf(item))), ...applied];
}

export function* clashes<Item extends { index?: number }>(
  all: Item[],
  keyOf: (item: Item) => string,
  describe: (other: Item) => Omit<Problem, 'resource'>,
): Generator<Problem> {
  const first = new Map<string, Item>();
  for (const item of all) {
    const other = first.get(keyOf(item));
    if (!other) first.set(keyOf(item), item);
    else if (item.index !== undefined) yield { resource: item.index, ...describe(other) };
  }
}
