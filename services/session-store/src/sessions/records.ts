import type { Identity, PartnerSubject, Session, SessionOwner, SessionPartner } from '#contracts';
import { digest } from '../stores/digest.js';

/** The `core` field of a session's record. Beside it are its zones, its activity, its partners, and in the end `ending`. */
export interface Core {
  /** The store never holds a token, so a copy of it opens no session. */
  tokenDigest: string;
  identity: Identity;
  expiresAt: number;
  idleMs: number;
  startedAt?: number;
  /** Only its zones' tokens open the session, and `tokenDigest` just tells this login from the next. */
  zoned?: boolean;
}

export type Fields = Record<string, string>;

export const PARTNER = 'partner:';
/** The partners of an earlier session in the same browser, which logout has to reach too. */
export const FORMER_PARTNER = 'former:';

export const keyOf = (site: string, id: string) => `session:${site}:${id}`;

export const remaining = ({ expiresAt }: Core) => Math.max(1, expiresAt - Date.now());

export function coreOf(fields: Fields | undefined): Core | undefined {
  const core = fields?.core === undefined ? undefined : (JSON.parse(fields.core) as Core);
  return core && core.expiresAt > Date.now() ? core : undefined;
}

export function sessionOf(id: string, { identity, expiresAt }: Core, fields: Fields, kinds = [PARTNER]): Session {
  const partners = Object.entries(fields)
    .filter(([field]) => kinds.some((kind) => field.startsWith(kind)))
    .map(([, value]) => JSON.parse(value) as SessionPartner);
  return { ...identity, id, expiresAt, partners };
}

/** Each index is a set of session IDs. It may list sessions that have ended or changed, so readers check. */
export function subjectIndex(
  site: string,
  { role, partnership, entityId, nameId }: Omit<PartnerSubject, 'sessionIndexes'>,
): string {
  return `sessions-of-subject:${site}:${digest(role, partnership, entityId, nameId)}`;
}

export function ownerIndexes({ site, userId, nameId }: SessionOwner): string[] {
  return Object.entries({ userId, nameId }).flatMap(([kind, value]) =>
    value === undefined ? [] : [`sessions-of-owner:${site}:${digest(kind, value)}`],
  );
}

/** How the partner at which the user logged in knows this session. */
export function upstreamSubject({ asserted }: Identity): PartnerSubject | undefined {
  const nameId = asserted && (asserted.sentNameId ?? asserted.nameId).value;
  if (!asserted || nameId === undefined) return undefined;
  const { partnership, issuer: entityId, sessionIndex } = asserted;
  return { role: 'relying', partnership, entityId, nameId, sessionIndexes: sessionIndex ? [sessionIndex] : [] };
}

export function downstreamSubject({ partnership, entityId, nameId, sessionIndex }: SessionPartner): PartnerSubject {
  return { role: 'asserting', partnership, entityId, nameId: nameId.value, sessionIndexes: [sessionIndex] };
}

/** Where it is kept that a partner has logged a user out: of one session, or with an empty index of all. */
export function logoutMark(site: string, subject: PartnerSubject, sessionIndex: string): string {
  return `logged-out:${site}:${digest(subjectIndex(site, subject), sessionIndex)}`;
}

/** Those by which the partner at which the user logged in may have asked for this session's logout. */
export function logoutMarksOf(site: string, identity: Identity): string[] {
  const subject = upstreamSubject(identity);
  return subject ? ['', ...subject.sessionIndexes].map((index) => logoutMark(site, subject, index)) : [];
}

/** Every index that has to list a session. */
export function indexesOf(site: string, identity: Identity, partners: SessionPartner[]): string[] {
  const { userId, asserted } = identity;
  const subjects = [upstreamSubject(identity) ?? [], partners.map(downstreamSubject)].flat();
  return [
    ...ownerIndexes({ site, userId, nameId: asserted?.nameId.value }),
    ...subjects.map((subject) => subjectIndex(site, subject)),
  ];
}
