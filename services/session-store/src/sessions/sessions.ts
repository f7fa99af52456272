import { Injectable } from '@nestjs/common';
import { readTokens } from '#config';
import type { Session, SessionPartner } from '#contracts';
import { NAME_ID_FORMATS } from '#protocols';
import { digest } from '../stores/digest.js';
import { KeyValueStore } from '../stores/key-value-store.js';
import { Openings, sessionIn } from './openings.js';
import { downstreamSubject, keyOf, PARTNER, remaining, sessionOf, subjectIndex } from './records.js';

/** Finds the sessions that there are, and adds partners to them. */
@Injectable()
export class Sessions {
  constructor(
    private readonly store: KeyValueStore,
    private readonly openings: Openings,
  ) {}

  /** Of several tokens, the first that opens a session counts. */
  async find(site: string, tokens: string): Promise<Session | undefined> {
    for (const token of readTokens(tokens)) {
      const opened = await this.openings.open(site, token);
      if (opened) return sessionIn(opened, await this.openings.touch(site, opened));
    }
    return undefined;
  }

  /** `renew` counts as activity in the persistent zones in which the session is still open. */
  async get(site: string, id: string, renew = false): Promise<Session | undefined> {
    const at = Date.now();
    const live = await this.openings.live(site, id);
    if (!live) return undefined;
    if (renew) await this.openings.keepAlive(site, live, at);
    return sessionOf(id, live.core, live.fields);
  }

  async isLive(site: string, id: string): Promise<boolean> {
    return (await this.openings.live(site, id)) !== undefined;
  }

  async join(site: string, id: string, partner: SessionPartner): Promise<SessionPartner | undefined> {
    const { format = '', value } = partner.nameId;
    // A session has one transient NameID for each partner, whichever tab proposes one first.
    const field =
      PARTNER +
      digest(partner.partnership, partner.entityId, format, format === NAME_ID_FORMATS.transient ? '' : value);
    const standing = await this.store.addField(keyOf(site, id), field, JSON.stringify(partner));
    // Read after the write: a logout that began before it may not have seen this partner.
    const core = standing && (await this.openings.live(site, id))?.core;
    if (!standing || !core) return undefined;
    const joined = JSON.parse(standing) as SessionPartner;
    await this.store.addMember(subjectIndex(site, downstreamSubject(joined)), id, remaining(core));
    return joined;
  }
}
