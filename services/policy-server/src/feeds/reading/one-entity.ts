import { chooseEntity, hasRole, isNamed, type MetadataUrl } from '#config/resources';
import { type Entity, type ListedEntity, MetadataStream, type RoleName } from '#protocols';
import { Unusable } from '../unusable.js';
import { earliest, type Edition, readDocument, requireValid, roleExpiries, standingAlone } from './document.js';
import type { Validators } from './download.js';

interface Search {
  wanted: RoleName[];
  /** The one that the partnership names, or has had so far. */
  entityId?: string;
}

export interface EntityRequest extends Search {
  source: MetadataUrl;
  known?: Validators;
}

/** Is shown a document's entities, and then gives the partner's. */
function searching({ wanted, entityId }: Search, now: number) {
  const seen = new Set<string>();
  const candidates: { entityId: string; roles: { names: RoleName[] }[] }[] = [];
  let first: { listed: ListedEntity; entity: Entity; xml: string } | undefined;
  const visit = (listed: ListedEntity) => {
    if (seen.has(listed.entityId)) return;
    seen.add(listed.entityId);
    if (entityId !== undefined && !isNamed(listed.entityId, entityId)) return;
    const { entity, xml } = listed.read(now);
    candidates.push({ entityId: entity.entityId, roles: entity.roles.map(({ names }) => ({ names })) });
    if (hasRole(entity, wanted)) first ??= { listed, entity, xml };
  };
  const found = (fixIfAbsent: string) => {
    if (entityId !== undefined && candidates.length === 0) throw absent(entityId, [...seen], fixIfAbsent);
    const chosen = chooseEntity(candidates, wanted, entityId);
    if ('problem' in chosen) throw Unusable.of(chosen.problem);
    if (first?.entity.entityId !== chosen.entity.entityId) throw absent(chosen.entityId, [...seen], fixIfAbsent);
    return first;
  };
  return { visit, found };
}

/** The partner's entity, from a document of its own or from an aggregate. */
export async function fetchEntity(request: EntityRequest): Promise<{ xml: string; edition: Edition } | undefined> {
  const now = Date.now();
  const { visit, found } = searching(request, now);
  const edition = await readDocument(request.source, request.known, now, visit);
  if (!edition) return undefined;
  const { listed, entity, xml } = found(
    "A refresh never changes the entity ID. If the partner's is another, set partner.entityId to that.",
  );
  const { validUntil: ofEntity, cacheSeconds } = listed.validity();
  const ends = roleExpiries(entity, request.wanted);
  // A role lasts as long as its last descriptor, and no role stands in for another.
  const validUntil = earliest(ofEntity, ...ends.map((ofRole) => Math.max(...ofRole)));
  requireValid(validUntil, now);
  const firstExpiry = earliest(validUntil, ...ends.flat().filter((end) => end > now));
  return { xml, edition: { ...edition, validUntil, cacheSeconds, firstExpiry } };
}

/** The same from a file. Whoever supplies that vouches for it, and the apply judges its dates. */
export async function cutEntity({ bytes, ...search }: Search & { bytes: Uint8Array }): Promise<string> {
  const { visit, found } = searching(search, Date.now());
  for await (const listed of new MetadataStream(bytes).entities()) visit(listed);
  return standingAlone(found('Check partner.entityId against entente inspect metadata.'));
}

function absent(entityId: string, found: string[], fix: string): Unusable {
  const instead = found.length === 1 ? `the entity ID ${found.join('').slice(0, 1024)}` : `${found.length} entities`;
  return new Unusable(`The metadata has ${instead}, and not ${entityId}.`, fix);
}
