import type { Partner } from '#contracts';
import { CODECS, type Entity, readMetadata, Refusal, type Role, type RoleName } from '#protocols';
import { authorityFromRoles, partnerFromRoles } from './partner-roles.js';
import type { PartnershipResource } from './partnership.js';
import type { FieldProblem } from './problems.js';
import { suggestAmong } from './suggestions.js';

const PATH = ['partner', 'metadata'];

/** Entra ID's common metadata has this in its entity ID, where each token has its tenant's ID. */
const TENANT = '{tenantid}';

/** Each is tried as the issuer of each other. One that serves for signing and for encryption counts twice. */
const MAX_CERTIFICATES = 64;

export type Described = { partner: Partner; validUntil?: number } | { problem: FieldProblem };

/** What a partner's metadata says of the role that matters to this partnership. */
export function describedPartner(xml: string, resource: PartnershipResource, now: number, read?: Entity[]): Described {
  let entities: Entity[];
  try {
    entities = read ?? readMetadata(xml, now);
  } catch (error) {
    const refusal = Refusal.from(error);
    if (!refusal) throw error;
    return { problem: { path: PATH, message: refusal.message, suggestion: refusal.fix } };
  }
  const chosen = chooseEntity(entities, wantedRoles(resource), resource.partner.entityId);
  if ('problem' in chosen) return chosen;
  const { entity, entityId } = chosen;
  const roles = wantedRoles(resource).map((name) => currentRoles(entity, name, now));
  const certificates = roles.flat().flatMap((role) => [...role.signingCertificates, ...role.encryptionCertificates]);
  if (certificates.length > MAX_CERTIFICATES) {
    const message = `The metadata lists ${certificates.length} keys for this role, and the limit is ${MAX_CERTIFICATES}.`;
    return {
      problem: { path: PATH, message, suggestion: 'Ask the partner to leave out those that it no longer uses.' },
    };
  }
  const validUntil = Math.min(...[entity, ...roles.flat()].map((one) => one.validUntil ?? Infinity));
  return {
    validUntil: Number.isFinite(validUntil) ? validUntil : undefined,
    partner: { entityId, ...partnerOf(roles, resource) },
  };
}

export const isNamed = (entityId: string, named: string) =>
  [named, named.replace(/[\da-f-]{36}/i, TENANT)].includes(entityId);

type Candidate = Pick<Entity, 'entityId'> & { roles: Pick<Role, 'names'>[] };

export const hasRole = ({ roles }: Candidate, wanted: RoleName[]) =>
  roles.some(({ names }) => names.some((name) => wanted.includes(name)));

/** The one entity that has a wanted role and, if the partnership names one, that entity ID. */
export function chooseEntity<Listed extends Candidate>(
  entities: Listed[],
  wanted: RoleName[],
  named: string | undefined,
): { entity: Listed; entityId: string } | { problem: FieldProblem } {
  const candidates = entities.filter(
    (entity) => entity.entityId && Buffer.byteLength(entity.entityId) <= 1024 && hasRole(entity, wanted),
  );
  const [entity, second] = candidates.filter(({ entityId }) => named === undefined || isNamed(entityId, named));
  if (!entity || second) return { problem: whyNoSingleEntity(candidates, wanted.join(' or '), named) };

  const entityId = named ?? entity.entityId;
  if (entityId.includes(TENANT)) {
    const suggestion = `Set partner.entityId to ${entityId}, with the tenant's ID in place of ${TENANT}.`;
    return { problem: { path: PATH, message: 'This metadata is for every tenant of Entra ID.', suggestion } };
  }
  return { entity, entityId };
}

/** The role for sign-on, and then that of an attribute authority if the partnership asks one. */
export function wantedRoles(
  resource: Pick<PartnershipResource, 'protocol' | 'role'> & { attributeQuery?: unknown },
): RoleName[] {
  const { partnerRoles, authorityRole } = CODECS[resource.protocol].metadata;
  const forQueries = resource.role === 'relying' && Boolean(resource.attributeQuery) && authorityRole;
  return forQueries ? [partnerRoles[resource.role], forQueries] : [partnerRoles[resource.role]];
}

/** A role that has expired counts only if no other has its name, and then the metadata has expired with it. */
function currentRoles(entity: Entity, name: RoleName, now: number): Role[] {
  const all = entity.roles.filter(({ names }) => names.includes(name));
  const current = all.filter(({ validUntil = Infinity }) => validUntil > now);
  return current.length > 0 ? current : all;
}

/** A key that metadata lists only for attribute queries never vouches for a sign-on. */
function partnerOf(
  [forSignOn = [], forQueries = []]: Role[][],
  resource: PartnershipResource,
): Omit<Partner, 'entityId'> {
  const partner = partnerFromRoles(forSignOn, resource.protocol);
  if (forQueries.length === 0) return partner;
  const { attributeServices, authorityCertificates } = authorityFromRoles(forQueries, resource.protocol);
  // Certificates that are written by hand serve for both.
  const hasOwnKeys = authorityCertificates.length > 0 && !resource.partner.signingCertificates;
  return { ...partner, attributeServices, ...(hasOwnKeys && { authorityCertificates }) };
}

function whyNoSingleEntity(candidates: Candidate[], wanted: string, entityId: string | undefined): FieldProblem {
  const known = candidates.map((entity) => entity.entityId);
  if (known.length === 0) {
    const suggestion =
      'role says what this site is: asserting to a service provider, or relying on an identity provider.';
    return { path: PATH, message: `The metadata has no entity with the role ${wanted}.`, suggestion };
  }
  if (entityId === undefined) {
    const suggestion = `Choose one with partner.entityId, such as ${known[0] ?? ''}.`;
    return { path: PATH, message: `The metadata has ${known.length} entities with the role ${wanted}.`, suggestion };
  }
  const message = `The metadata has no ${wanted} with this entity ID.`;
  return { path: ['partner', 'entityId'], message, suggestion: suggestAmong(entityId, known) };
}
