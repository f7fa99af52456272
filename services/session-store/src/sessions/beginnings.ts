import { Injectable } from '@nestjs/common';
import { readTokens } from '#config';
import type { Identity, NewSession, SessionPartner } from '#contracts';
import { formatInstant, randomText, Refusal } from '#protocols';
import { digest } from '../stores/digest.js';
import { KeyValueStore } from '../stores/key-value-store.js';
import { CookieSigner } from '../zones/cookie-signer.js';
import { lifetimeOf } from '../zones/grants.js';
import { Revocations } from '../zones/revocations.js';
import { type Login, loginOf } from './login.js';
import { type Opened, Openings } from './openings.js';
import {
  type Core,
  type Fields,
  FORMER_PARTNER,
  indexesOf,
  keyOf,
  logoutMarksOf,
  PARTNER,
  remaining,
  sessionOf,
} from './records.js';

const MAX_FORMER_PARTNERS = 50;

const lifetime = ({ issued }: Login) => lifetimeOf(issued.map(({ grant }) => grant));

interface Displacement {
  /** The browser's session of the user who logs in. */
  same?: Opened;
  held: Opened[];
  former: Fields;
}

const NO_SESSIONS: Displacement = { held: [], former: {} };

interface Written extends Pick<Login, 'issued'> {
  id: string;
  /** The times in the marks of logouts, if they were read with the write. */
  loggedOutAt?: (string | undefined)[];
}

function refuseIfLoggedOut({ assertedAt = Infinity }: NewSession, times: (string | undefined)[]): void {
  const at = Math.max(...times.map((time) => Number(time ?? -Infinity)));
  if (assertedAt >= at) return;
  throw new Refusal('logged-out', {
    expected: `an assertion issued after ${formatInstant(at)}`,
    found: formatInstant(assertedAt),
  });
}

function isSameUser(left: Identity, right: Identity): boolean {
  const who = ({ userId, asserted }: Identity) =>
    JSON.stringify([userId, asserted?.partnership, asserted?.issuer, asserted?.nameId.value]);
  return who(left) === who(right);
}

/** The partners of a session that another user's replaces. The browser is still signed in at each of them. */
function formerPartners({ core, fields }: { core: Core; fields: Fields }, next: Identity): Fields {
  const partners = Object.entries(fields).flatMap(([field, value]) =>
    field.startsWith(PARTNER) || field.startsWith(FORMER_PARTNER) ? [value] : [],
  );
  const { asserted } = core.identity;
  if (asserted && asserted.partnership !== next.asserted?.partnership) {
    const { partnership, issuer: entityId, sentNameId: nameId = asserted.nameId, sessionIndex = '' } = asserted;
    partners.push(
      JSON.stringify({ role: 'relying', partnership, entityId, nameId, sessionIndex } satisfies SessionPartner),
    );
  }
  return Object.fromEntries(
    partners.slice(-MAX_FORMER_PARTNERS).map((value) => [FORMER_PARTNER + digest(value), value]),
  );
}

/** Makes a login into a session: a new one, or the one that the browser has of the same user. */
@Injectable()
export class Beginnings {
  constructor(
    private readonly store: KeyValueStore,
    private readonly openings: Openings,
    private readonly signer: CookieSigner,
    private readonly revocations: Revocations,
  ) {}

  /** The marks are read with the write or after it, and a logout looks for sessions after it has set its mark. */
  async create(request: NewSession): Promise<{ token: string }> {
    const { site, identity, replaces } = request;
    const marks = logoutMarksOf(site, identity);
    // Also before it, if a refused write could have ended or changed the browser's session.
    if (replaces) refuseIfLoggedOut(request, await this.timesOf(marks));
    const { same, held, former } = replaces ? await this.displace(request) : NO_SESSIONS;
    const carriedOn = same && (await this.carryOn(request, same, held, former));
    const { id, issued, loggedOutAt } = carriedOn ?? (await this.begin(request, former, marks));
    try {
      refuseIfLoggedOut(request, loggedOutAt ?? (await this.timesOf(marks)));
    } catch (error) {
      await this.store.delete(keyOf(site, id));
      throw error;
    }
    const tokens = issued.map(({ credential, grant }) => this.signer.tokenFor(site, credential, grant, identity));
    return { token: (await Promise.all(tokens)).join(' ') };
  }

  private timesOf(marks: string[]): Promise<(string | undefined)[]> {
    return Promise.all(marks.map(async (mark) => (await this.store.readRecord(mark))?.at));
  }

  /** Ends the browser's sessions that are other users'. */
  private async displace({ site, identity, replaces }: NewSession): Promise<Displacement> {
    const opening = readTokens(replaces).map((token) => this.openings.open(site, token));
    const held = (await Promise.all(opening)).filter((opened) => opened !== undefined);
    const same = held.find(({ core }) => isSameUser(core.identity, identity));
    const displaced = held.filter(({ id }) => id !== same?.id);
    for (const previous of displaced) {
      // Kept until it expires, so that a partner that asks for its logout is not told that all is done.
      await this.store.end(keyOf(site, previous.id), 'replaced');
      await this.revocations.announce(site, previous);
    }
    const former = Object.fromEntries(
      displaced.flatMap((previous) => Object.entries(formerPartners(previous, identity))),
    );
    return { same, held, former };
  }

  /** Gives nothing if the session has just ended. */
  private async carryOn(
    request: NewSession,
    same: Opened,
    held: Opened[],
    former: Fields,
  ): Promise<Written | undefined> {
    const { site } = request;
    const { id, core, fields } = same;
    const grants = held.flatMap((opened) => (opened.id === id ? [opened.grant] : []));
    const login = loginOf(id, request, grants);
    // Before the record is written, so that there is never a session that logout cannot find.
    const indexes = indexesOf(site, login.core.identity, sessionOf(id, core, fields).partners);
    await Promise.all(indexes.map((index) => this.store.addMember(index, id, remaining(login.core))));
    const carriedOn = await this.store.updateRecord(keyOf(site, id), { ...former, ...login.fields }, lifetime(login));
    await this.revocations.announce(site, same);
    return carriedOn ? { id, issued: login.issued } : undefined;
  }

  private async begin(request: NewSession, former: Fields, marks: string[]): Promise<Written> {
    const { site, identity } = request;
    const id = randomText(16, 'base64url');
    const login = loginOf(id, request);
    const record = {
      key: keyOf(site, id),
      fields: { ...former, ...login.fields },
      lifetime: lifetime(login),
      sets: indexesOf(site, identity, []),
      member: id,
      listedFor: remaining(login.core),
    };
    return { id, issued: login.issued, loggedOutAt: await this.store.createListed(record, marks, 'at') };
  }
}
