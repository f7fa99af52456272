import { Injectable } from '@nestjs/common';
import { Counter } from 'prom-client';
import { endpointUrl, type SignedIn } from '#config';
import type { WebApplication } from '#contracts';
import { appendQuery, type Attributes, type Delivery, encodeParameter, Refusal } from '#protocols';
import { Bus, Parking, partnershipLabels } from '#runtime';
import { gone, type SignOn, signOnOf, type Step } from '../requests/sign-on.js';
import { declaredFields, requireOrigin } from './posts.js';

const steps = new Counter({
  name: 'entente_application_steps_total',
  help: "Users sent to a partnership's web application, and posts that came from one",
  labelNames: ['site', 'partnership', 'step'],
});

/** A sign-on whose user is at the application. Its handle is the SMPORTALSTATE. */
interface Errand {
  signOn: SignOn;
  sessionId: string;
  expiresAt: number;
  /** It stands for a fresh login, which is good for one assertion. */
  once: boolean;
}

/** What an application posted. It waits for the GET that shows the session, and after a direct post for the login. */
interface Post {
  fields: Attributes;
  browserMark: string;
  state?: string;
}

export interface Posted {
  fields: Attributes;
  /** The SMPORTALSTATE, if it is good for one assertion. */
  once?: string;
}

/** The most that `application.timeoutSeconds` can be. */
const WAIT_SECONDS = 3600;

const invalid = (found: string) =>
  new Refusal('application-state-invalid', { expected: 'an SMPORTALSTATE that was given to this session', found });

/** Collects the fields that a partnership's web application adds to a sign-on. */
@Injectable()
export class ApplicationFields {
  private readonly parked: Parking<{ errand?: Errand; post?: Post }>;

  constructor(bus: Bus) {
    this.parked = new Parking(bus, 'application-fields', WAIT_SECONDS);
  }

  /** Sends a user whose login suffices to the application. */
  async ask(step: Step, { url = '', timeoutSeconds }: WebApplication, { session }: SignedIn): Promise<Delivery> {
    const { site, partnership, request } = step;
    if (request.passive) {
      throw new Refusal('login-required', { expected: "a visit to the partnership's application", found: 'IsPassive' });
    }
    const errand = {
      // The time spent at the application must not make the login too old again.
      signOn: signOnOf({ ...step, request: { ...request, forceLogin: false, maxLoginAge: undefined } }),
      sessionId: session.id,
      expiresAt: Date.now() + timeoutSeconds * 1000,
      once: request.forceLogin || request.maxLoginAge !== undefined,
    };
    const state = await this.parked.put(site.name, { errand });
    const back = encodeParameter(endpointUrl(site, partnership.protocol, 'signOn'));
    count(step, 'sent');
    return { kind: 'redirect', url: appendQuery(url, `SMPORTALSTATE=${state}&SMPORTALURL=${back}`) };
  }

  async errand(site: string, state: string): Promise<Errand> {
    const errand = (await this.parked.peek(site, state))?.errand;
    if (!errand) throw invalid('one that is unknown, used or too old');
    if (errand.expiresAt <= Date.now()) throw invalid('one that has expired');
    return errand;
  }

  /** Gives the handle of the fields. Without a `state`, the application has posted unasked. */
  async receive(step: Step, state?: string): Promise<string> {
    const { site, partnership, request, visit } = step;
    const { application } = partnership;
    if (!application) throw gone();
    if (state === undefined && (!application.allowPost || request.message)) {
      throw new Refusal('application-post-refused', {
        expected: 'SMPORTALSTATE',
        found: `AllowApplicationPost${request.message ? " beside a partner's request" : ''}`,
        fix: 'Set application.allowPost: true, and post it only with a sign-on that starts at this site.',
      });
    }
    // A client that names no origin is no browser, and the state and the browser's mark are enough to hold it to its own session.
    if (state === undefined || visit.origin !== undefined) requireOrigin(application, visit.origin);
    const post = { fields: declaredFields(application, visit), browserMark: visit.ownMark, state };
    count(step, state === undefined ? 'posted' : 'returned');
    return this.parked.put(site.name, { post });
  }

  /** Any program can post with any Origin. Its fields count only in that same client, not for a user whom it sends here. */
  async posted({ site, visit, posted }: Step, login: SignedIn | undefined): Promise<Posted | undefined> {
    if (posted === undefined) return undefined;
    const post = (await this.parked.peek(site.name, posted))?.post;
    if (!post) throw gone();
    if (!visit.browserMarks.includes(post.browserMark)) {
      throw new Refusal('browser-mismatch', { expected: 'the browser that posted the fields', found: 'another' });
    }
    if (post.state === undefined) return { fields: post.fields };
    const { sessionId, once } = await this.errand(site.name, post.state);
    if (sessionId !== login?.session.id) throw invalid(login ? 'that of another session' : 'no session');
    return { fields: post.fields, once: once ? post.state : undefined };
  }

  async useUp({ site }: Step, posted: Posted | undefined): Promise<void> {
    if (posted?.once && !(await this.parked.take(site.name, posted.once))) throw invalid('one that has been used');
  }
}

function count({ partnership }: Step, step: string): void {
  steps.inc({ ...partnershipLabels(partnership), step });
}
