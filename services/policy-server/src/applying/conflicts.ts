import { type SiteResource, suggestAmong } from '#config/resources';
import type { Problem } from '#contracts';
import { familyOf } from '#protocols';
import type { Batch } from './batch.js';
import { clashes, overlay, type Plan, type Planned, type PlannedPartnership } from './plan.js';

type PlannedSite = Planned<SiteResource>;

/** A partnership, with those whose users it asserts onward. */
interface PlannedHub {
  index?: number;
  site: string;
  name: string;
  upstream: string[];
}

/** What would be wrong between resources, stored and new together. */
export async function findConflicts(plan: Plan): Promise<Problem[]> {
  const { batch, sites, touched, partnerships, declared } = plan;
  const hubs = overlay<PlannedHub>(
    await storedHubs(plan),
    batch.partnerships.map(({ index, resource }) => ({ upstream: [], ...resource, index })),
    ({ site, name }) => `${site}/${name}`,
  );
  const positions = new Map(partnerships.map(({ site, name, index }) => [`${site}/${name}`, index]));
  for (const hub of hubs) hub.index = positions.get(`${hub.site}/${hub.name}`);
  return [
    ...unknownSites(batch, sites),
    ...clashes(
      sites,
      ({ url }) => new URL(url).host,
      (other) => ({
        path: ['url'],
        message: `The site ${other.name} has this host.`,
        suggestion: 'Sites are told apart by host and port. Give each its own.',
      }),
    ),
    ...clashes(sites, ({ name }) => name.toLowerCase(), differsByCase),
    ...clashes(declared, ({ site, kind, name }) => `${site}/${kind}/${name.toLowerCase()}`, differsByCase),
    ...clashes(partnerships, ({ site, name }) => `${site}/${name.toLowerCase()}`, differsByCase),
    ...clashes(
      partnerships.filter(({ active }) => active),
      ({ site, role, protocol, partnerEntityId }) => JSON.stringify([site, role, protocol, partnerEntityId]),
      (other) => ({
        path: ['partner'],
        message: `The active partnership ${other.name} has the same role, protocol and partner, ${other.partnerEntityId}.`,
        suggestion: 'Set active: false on one of the two.',
      }),
    ),
    ...clashes(
      partnerships.filter(({ active, sourceId }) => active && sourceId),
      ({ site, protocol, sourceId }) => JSON.stringify([site, familyOf(protocol), sourceId]),
      (other) => ({
        path: ['partner'],
        message: `The artifacts of the active partnership ${other.name} have the same SourceID, ${other.sourceId ?? ''}.`,
        suggestion: 'Give each partner its own partner.sourceId, or set active: false on one of the two.',
      }),
    ),
    ...sites
      .filter(({ name }) => touched.includes(name))
      .flatMap((site) => [...danglingReferences(site, hubs, partnerships)]),
  ];
}

/** A page of a feed can break one only by turning a relying partnership into an asserting one. */
async function storedHubs({ manager, batch, touched, isPage }: Plan): Promise<PlannedHub[]> {
  if (isPage) {
    const asserting = batch.partnerships.flatMap(({ resource }) =>
      resource.role === 'asserting' ? resource.name : [],
    );
    const turned = await manager.query<unknown[]>(
      `SELECT FROM all_partnerships WHERE site = ANY($1) AND name = ANY($2) AND role = 'relying' LIMIT 1`,
      [touched, asserting],
    );
    if (turned.length === 0) return [];
  }
  return manager.query<PlannedHub[]>(
    `SELECT site, name, spec -> 'upstream' AS upstream FROM partnerships_in_force
     WHERE site = ANY($1) AND role = 'asserting' AND spec -> 'upstream' IS NOT NULL`,
    [touched],
  );
}

function differsByCase({ name }: { name: string }) {
  return {
    path: ['name'],
    message: `This differs from the existing ${name} by case alone.`,
    suggestion: `Did you mean "${name}"?`,
  };
}

function* unknownSites({ users, partnerships, declared }: Batch, sites: PlannedSite[]): Generator<Problem> {
  const names = sites.map(({ name }) => name);
  for (const { index, resource } of [...users, ...partnerships, ...declared]) {
    if (names.includes(resource.site)) continue;
    const suggestion = names.length > 0 ? suggestAmong(resource.site, names) : 'Add a Site with this name.';
    yield { resource: index, path: ['site'], message: `There is no site "${resource.site}".`, suggestion };
  }
}

interface Reference {
  /** Set if it is in the request. */
  index?: number;
  /** The partnership that it is in, if not the site itself. */
  holder?: string;
  path: Problem['path'];
  name?: string;
}

/** Every place in a site that names a relying partnership. */
function referencesIn(site: PlannedSite, hubs: PlannedHub[]): Reference[] {
  const { index, applications, login } = site;
  return [
    ...applications.map(({ partnership: name }, at) => ({ index, name, path: ['applications', at, 'partnership'] })),
    ...applications.flatMap(({ partnerships }, at) =>
      (Array.isArray(partnerships) ? partnerships : []).map((name, item) => ({
        index,
        name,
        path: ['applications', at, 'partnerships', item],
      })),
    ),
    { index, name: login.partnership, path: ['login', 'partnership'] },
    ...hubs
      .filter((hub) => hub.site === site.name)
      .flatMap(({ index, name: holder, upstream }) =>
        upstream.map((name, at) => ({ index, holder, name, path: ['upstream', at] })),
      ),
  ];
}

function* danglingReferences(site: PlannedSite, hubs: PlannedHub[], all: PlannedPartnership[]): Generator<Problem> {
  const partnerships = all.filter((partnership) => partnership.site === site.name);
  const relying = partnerships.filter(({ role }) => role === 'relying').map(({ name }) => name);
  const byName = new Map(partnerships.map((planned) => [planned.name, planned]));
  for (const { index, holder, path, name } of referencesIn(site, hubs)) {
    if (name === undefined || byName.get(name)?.role === 'relying') continue;
    const changed = byName.get(name)?.index;
    if (index !== undefined) {
      const suggestion = relying.length > 0 ? suggestAmong(name, relying) : 'Add a Partnership with role: relying.';
      yield { resource: index, path, message: `The site has no relying partnership "${name}".`, suggestion };
    } else if (changed !== undefined) {
      const message = `The ${holder ? `partnership ${holder}` : 'site'}'s ${path.join('.')} needs this partnership to be relying.`;
      yield {
        resource: changed,
        path: ['role'],
        message,
        suggestion: `Change ${holder ?? 'the site'} in the same apply.`,
      };
    }
  }
}
