import { Injectable } from '@nestjs/common';
import { levelOf, loginUrl, type SignedIn } from '#config';
import type { User } from '#contracts';
import { type Delivery, Refusal } from '#protocols';
import { type Step, WaitingSignOns } from '../requests/sign-on.js';
import { type Demand, demandOf, meets, methodFor, unmet } from './demands.js';
import { Factors } from './factors.js';
import { requireAbleToAsk, upstreamUrl, Upstreams } from './upstreams.js';

const redirect = (url: string): Delivery => ({ kind: 'redirect', url });

/** Whether a login is good enough for a sign-on, and where to get one that is. */
@Injectable()
export class Challenges {
  constructor(
    private readonly waiting: WaitingSignOns,
    private readonly upstreams: Upstreams,
    private readonly factors: Factors,
  ) {}

  /** Refuses a demand that no login could meet, or that an enhanced client's password does not. */
  requireMeetable(step: Step): void {
    const { site, partnership, request, visit } = step;
    const method = methodFor(site, demandOf(step));
    if (request.enhancedClient && visit.credentials && method !== 'password') throw onlyPassword(demandOf(step));
    if (!method && partnership.upstream.length === 0) throw unmet(demandOf(step), 'no such way to log in');
  }

  /** A forced login counts for the one request for which it was made. */
  suffices({ session }: SignedIn, step: Step): boolean {
    const { site, request, handle } = step;
    const { at, forRequest } = session.authentication;
    if (!meets(site, demandOf(step), session)) return false;
    if (!request.forceLogin) return Date.now() - at <= (request.maxLoginAge ?? Infinity);
    return handle !== undefined && forRequest === handle;
  }

  /** Sends the user to where they can log in. `login` is the one that they have, which is not enough. */
  async challenge(original: Step, login: SignedIn | undefined): Promise<Delivery> {
    // A login that is too old has to be repeated, also when it has only just come from upstream.
    const tooOld = login && Date.now() - login.session.authentication.at > (original.request.maxLoginAge ?? Infinity);
    const forced = { ...original.request, forceLogin: true, maxLoginAge: undefined };
    const step = tooOld ? { ...original, request: forced, handle: undefined, backFromUpstream: false } : original;
    const { site, request } = step;
    const demand = demandOf(step);
    const method = methodFor(site, demand);
    const user = localUser(step, login);
    const possible = method === 'totp' ? await this.factors.withinReach(site, user) : method === 'password';
    const stepsUp = method === 'totp' && possible && user !== undefined;

    const upstream =
      request.enhancedClient || step.backFromUpstream || stepsUp
        ? undefined
        : await this.upstreams.insteadOfLoginPage(step, possible);
    if (upstream) {
      requireAbleToAsk(upstream, request);
      return redirect(upstreamUrl(site, upstream, step, await this.waiting.park(step)));
    }
    if (request.passive)
      throw new Refusal('login-required', {
        expected: 'a session that is enough for a passive request',
        found: undefined,
      });
    if (step.backFromUpstream) throw stillNotEnough(step, login);
    if (!method) throw unmet(demand, 'no such way to log in');
    if (request.enhancedClient) {
      throw method === 'totp'
        ? onlyPassword(demand)
        : new Refusal('credentials-refused', { expected: "a user's name and password", found: undefined });
    }
    // A partner that asked for a code is told. A minimum level is this site's own rule, which the login page explains.
    if (!possible && methodFor(site, { context: demand.context }) === 'totp')
      throw unmet(demand, 'no authenticator', 'Invite the user with entente totp invite.');
    return redirect(loginUrl(site, { handle: await this.waiting.park(step) }));
  }
}

/** The user whose password has been checked here. Before a forced login, that could still become anybody. */
function localUser({ request, handle }: Step, login: SignedIn | undefined): User | undefined {
  if (!login || login.session.asserted) return undefined;
  return !request.forceLogin || (handle && login.session.authentication.forRequest === handle) ? login.user : undefined;
}

function stillNotEnough(step: Step, login: SignedIn | undefined): Refusal {
  if (login && !meets(step.site, demandOf(step), login.session)) {
    const found = `level ${levelOf(login.session)} and ${login.session.authentication.context}`;
    return unmet(demandOf(step), found, "Check the upstream partnership's level and contextLevels.");
  }
  const expected = step.request.forceLogin ? 'a new login upstream' : 'a login upstream';
  return new Refusal('upstream-refused', { expected, found: undefined });
}

function onlyPassword(demand: Demand): Refusal {
  return unmet(demand, 'an enhanced client, which has only a password', 'Sign in with a browser.');
}
