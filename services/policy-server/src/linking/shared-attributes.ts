import { compileIdentify, foldCase, searchedAttributes } from '#config';
import type { Problem } from '#contracts';
import type { Plan } from '../applying/plan.js';
import { givingWay } from '../resources/giving-way.js';
import { plannedPartnerships, type WholePartnership } from './planned-partnerships.js';

const IS_LOCAL = `role = 'relying' AND spec #>> '{identify,mode}' = 'local'`;
const WRITES = `(spec -> 'provisioning' IS NOT NULL OR spec #>> '{identify,allowCreate}' = 'true')`;

type Search = ReturnType<typeof searchesOf>[number];

/**
 * A partner can sign in to the accounts that another has linked or provisioned, if both search in one attribute. It is
 * only a warning, since one organisation may have two entity IDs. Nobody reads those of a feed's page.
 */
export async function sharedAttributes(plan: Plan): Promise<Problem[]> {
  if (plan.isPage) return [];
  for (const searches of await searchesByAttribute(plan)) {
    const writing = searches.filter(({ links, provisions }) => links || provisions);
    for await (const search of givingWay(searches)) {
      if (search.index === undefined) continue;
      const rivals = search.links || search.provisions ? searches : writing;
      const rival = rivals.find((other) => reaches(search, other) || reaches(other, search));
      if (!rival) continue;
      plan.batch.warnings.push({
        resource: search.index,
        path: ['identify'],
        message: `The partnership ${rival.name} also searches in ${search.attribute}, so one partner can sign in as the other's users.`,
        suggestion: 'Give each partner an attribute of its own, unless both are the same organisation.',
      });
    }
  }
  return [];
}

/** Of two rivals one at least links or provisions. If none in the request does, only such stored ones are read. */
async function searchesByAttribute(plan: Plan): Promise<Iterable<Search[]>> {
  const requested = plan.batch.partnerships.flatMap(({ resource }) =>
    resource.role === 'relying' && resource.identify.mode === 'local'
      ? { site: resource.site, writes: resource.identify.allowCreate || resource.provisioning !== undefined }
      : [],
  );
  const sites = [...new Set(requested.map(({ site }) => site))];
  const condition = requested.some(({ writes }) => writes) ? IS_LOCAL : `${IS_LOCAL} AND ${WRITES}`;
  const byAttribute = new Map<string, Search[]>();
  for (const search of (await plannedPartnerships(plan, sites, condition)).flatMap(searchesOf)) {
    if (!byAttribute.has(search.key)) byAttribute.set(search.key, []);
    byAttribute.get(search.key)?.push(search);
  }
  return byAttribute.values();
}

/** Provisioned users can be kept apart by `identify.allow`. Any user may link an account. */
function reaches(reader: Search, writer: Search): boolean {
  if (reader.partnerEntityId === writer.partnerEntityId) return false;
  return writer.links || (writer.provisions && (reader.allow === undefined || reader.allow === writer.allow));
}

function searchesOf(partnership: WholePartnership) {
  if (partnership.role !== 'relying') return [];
  const { site, name, index, partnerEntityId, provisioning } = partnership;
  const identify = compileIdentify(partnership.identify);
  if (identify.mode === 'none') return [];
  return [...new Set(searchedAttributes(identify.specifications))].map((attribute) => ({
    ...{ name, index, partnerEntityId, attribute },
    key: `${site}/${foldCase(attribute)}`,
    links: identify.allowCreate,
    provisions: provisioning !== undefined,
    allow: identify.allow === 'all' ? undefined : JSON.stringify(identify.allow),
  }));
}
