import { isDeepStrictEqual } from 'node:util';
import type { EntityManager } from 'typeorm';
import { type FieldProblem, partnerSourceId, withoutSecret } from '#config/resources';
import type { Problem } from '#contracts';
import { familyOf } from '#protocols';
import type { Batch, PartnershipEntry } from '../applying/batch.js';
import { alikeTo, overlay, type PlannedPartnership } from '../applying/plan.js';
import type { CompiledEntry } from './compiled.js';

/** A partnership, written or compiled, as it would be after the apply. */
interface Party extends PlannedPartnership {
  holder?: CompiledEntry['holder'] | null;
  /** If it is in the request. */
  entry?: PartnershipEntry & Partial<CompiledEntry>;
}

/** The later one is in the request, and one of the two at least is compiled. */
type Pair = [earlier: Party, later: Party];

const COLUMNS = `site, name, role, protocol, active, partner_entity_id AS "partnerEntityId", source_id AS "sourceId"`;

function partyOf(entry: NonNullable<Party['entry']>): Party {
  const { resource, partner, holder } = entry;
  return {
    ...resource,
    entry,
    holder,
    partnerEntityId: partner.entityId,
    sourceId: partnerSourceId(resource, partner),
  };
}

/** Those of the request, which come last, and the stored ones that may pair with them. None without a legacy object. */
async function partiesOf(manager: EntityManager, { partnerships, compiled }: Batch): Promise<Party[]> {
  const sitesOf = (parties: { site: string }[]) => [...new Set(parties.map(({ site }) => site))];
  const [requested, written] = [compiled.map(partyOf), partnerships.map(partyOf)];
  const [alike, parameters] = alikeTo([...requested, ...written]);
  const legacy = await manager.query<Party[]>(
    `SELECT ${COLUMNS}, json_build_object('kind', holder_kind, 'name', holder) AS holder
     FROM legacy_partnerships WHERE site = ANY($1) AND ${alike}`,
    [sitesOf([...requested, ...written]), ...parameters],
  );
  const sites = sitesOf([...legacy, ...requested]);
  if (sites.length === 0) return [];
  const own = overlay(
    await manager.query<Party[]>(`SELECT ${COLUMNS} FROM partnerships WHERE site = ANY($1) AND ${alike}`, [
      sites,
      ...parameters,
    ]),
    written,
    ({ site, name }) => `${site}/${name}`,
  );
  return [...legacy, ...own.filter(({ entry }) => !entry), ...requested, ...own.filter(({ entry }) => entry)];
}

/** Every two that have one name, one partner or one SourceID. */
function pairsAmong(parties: Party[]): Pair[] {
  const earlier = new Map<string, Party[]>();
  return parties.flatMap((party) => {
    const { site, name, role, protocol, partnerEntityId, sourceId } = party;
    const keys = [
      [site, name.toLowerCase()],
      [site, role, protocol, partnerEntityId],
      ...(sourceId ? [[site, familyOf(protocol), sourceId]] : []),
    ].map((key) => JSON.stringify(key));
    const others = new Set(keys.flatMap((key) => earlier.get(key) ?? []));
    for (const key of keys) earlier.set(key, [...(earlier.get(key) ?? []), party]);
    return [...others].flatMap((other): Pair[] =>
      party.entry && (party.holder ?? other.holder) ? [[other, party]] : [],
    );
  });
}

function describe({ name, holder }: Party): string {
  if (holder?.kind === 'AffiliateDomain') return `${name} in the AffiliateDomain ${holder.name}`;
  return `the ${holder?.kind ?? 'Partnership'} ${name}`;
}

const both = ([earlier, later]: Pair) => `${describe(later)} and ${describe(earlier)}`;

const samePartner = ([one, other]: Pair) =>
  one.role === other.role &&
  one.partnerEntityId === other.partnerEntityId &&
  familyOf(one.protocol).includes(other.protocol);

const areTwins = (pair: Pair) => samePartner(pair) && !(pair[0].holder && pair[1].holder);

function conflictOf(pair: Pair): FieldProblem | undefined {
  const [earlier, later] = pair;
  const sameName = earlier.name.toLowerCase() === later.name.toLowerCase();
  if (sameName && !(areTwins(pair) && earlier.name === later.name)) {
    return {
      path: ['name'],
      message: `One name stands for both ${both(pair)}.`,
      suggestion:
        'Rename or delete one. Only a legacy object and its twin share a name, spelt alike: a Partnership with the same role, protocol and partner.',
    };
  }
  if (!earlier.active || !later.active) return undefined;
  const identity = samePartner(pair)
    ? `role, protocol and partner, ${later.partnerEntityId}`
    : `SourceID, ${later.sourceId ?? ''}`;
  return {
    path: ['partner'],
    message: `Both ${both(pair)} are active, with the same ${identity}.`,
    suggestion: 'Set active: false on one of the two. One apply can swap them.',
  };
}

/** What would break at a swap of the two. */
function hazardOf(pair: Pair): FieldProblem | undefined {
  const [earlier, later] = pair;
  if (!areTwins(pair)) return undefined;
  if (earlier.name !== later.name) {
    return {
      path: ['name'],
      message: `A swap between ${both(pair)} would lose sessions, sign-ons under way, chosen keys and realms, which go by name.`,
      suggestion: 'Give both one name.',
    };
  }
  const secretOf = ({ entry }: Party) => entry && withoutSecret(entry.written).secret;
  if (!earlier.entry || isDeepStrictEqual(secretOf(earlier), secretOf(later))) return undefined;
  return {
    path: ['backChannel'],
    message: `The back-channel secrets of ${both(pair)} differ.`,
    suggestion: 'Make sure that the active one has the secret that the partner knows.',
  };
}

/** What is wrong between legacy objects, and between them and partnerships. Those that the request replaces are gone. */
export async function checkTwins(manager: EntityManager, batch: Batch): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const pair of pairsAmong(await partiesOf(manager, batch))) {
    const { entry } = pair[1];
    const conflict = conflictOf(pair);
    const found = conflict ?? hazardOf(pair);
    if (entry && found)
      (conflict ? problems : batch.warnings).push({ ...(entry.locate?.(found) ?? found), resource: entry.index });
  }
  return problems;
}
