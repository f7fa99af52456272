import { Injectable } from '@nestjs/common';
import { localEntityId, loginUrl, pageUrl } from '#config';
import type { Credentials, LoginProblem, LoginView, LoginVisit, Outcome, Session } from '#contracts';
import { boundedState } from '#protocols';
import { byWayOfCommonDomain } from '../discovery/common-domain.js';
import { customPageFor } from './custom-pages.js';
import { meets } from './demands.js';
import { destinationOf, type Errand, Errands, headingOf, redirectTo } from './errands.js';
import { asLocal, Logins } from './logins.js';
import { Passwords } from './passwords.js';
import { StepUp } from './step-up.js';
import { upstreamUrl, Upstreams } from './upstreams.js';

/** The login page. It asks for whatever the session still lacks: the password, a code, or nothing. */
@Injectable()
export class LoginFlow {
  constructor(
    private readonly errands: Errands,
    private readonly logins: Logins,
    private readonly passwords: Passwords,
    private readonly stepUp: StepUp,
    private readonly upstreams: Upstreams,
  ) {}

  show(call: LoginVisit): Promise<Outcome> {
    // Only here: the form carries the target back percent-encoded, which may make it longer.
    boundedState(call.target);
    return this.advance(call);
  }

  async logIn({ username, password, ...call }: LoginVisit & Credentials): Promise<Outcome> {
    const errand = await this.errands.of(call);
    const verdict = await this.passwords.check(errand.site, { username, password, address: call.visit.address });
    return typeof verdict === 'string' ? this.askAgain(errand, username, verdict) : this.admit(errand, verdict.id);
  }

  /** `code` is what the user has answered, if the page asked for one. */
  async advance(call: LoginVisit, code?: string): Promise<Outcome> {
    const errand = await this.errands.of(call);
    const { site, purpose, waiting } = errand;
    const login = await this.logins.headingFor(headingOf(errand), waiting?.partnership.upstream);
    if (!login || mustRepeat(errand, login.session)) return this.askForPassword(errand);
    if (meets(site, errand.demand, login.session)) {
      // The back button. The partner has had its answer, and would refuse a second.
      const answered =
        !waiting && purpose.handle && !purpose.returned && login.session.authentication.forRequest === purpose.handle;
      return { view: redirectTo(answered ? pageUrl(site, '/') : destinationOf(errand)) };
    }
    const local = asLocal(login);
    if (!local || errand.method === 'password') return this.askForPassword(errand);
    return code === undefined ? this.stepUp.ask(errand, local) : this.stepUp.answer(errand, local, code);
  }

  /** Begins the session of a user whose password was right. */
  async admit(errand: Errand, userId: string): Promise<Outcome> {
    const { site, purpose, waiting, method } = errand;
    const sessionToken = await this.logins.begin(headingOf(errand), userId, waiting?.handle ?? purpose.forRequest);
    // A waiting sign-on sees for itself that a code is due, and tells its partner if there can be none.
    const next =
      waiting || method === 'password'
        ? destinationOf(errand)
        : loginUrl(site, { target: purpose.target, level: purpose.level });
    const url = byWayOfCommonDomain(site, localEntityId(site, waiting?.partnership), next);
    return { view: redirectTo(url), sessionToken };
  }

  async askAgain(errand: Errand, username: string, problem: LoginProblem): Promise<Outcome> {
    return { view: { ...(await this.form(errand)), username, problem }, markBrowser: true };
  }

  private async askForPassword(errand: Errand): Promise<Outcome> {
    const custom = errand.purpose.returned ? undefined : customPageFor(errand);
    return custom ? { view: redirectTo(custom) } : { view: await this.form(errand), markBrowser: true };
  }

  private async form({ site, purpose, waiting }: Errand): Promise<LoginView> {
    if (!waiting) return { kind: 'login', ...purpose, handle: undefined };
    const { handle, partnership } = waiting;
    const alternatives = (await this.upstreams.of(partnership)).map((upstream) => ({
      text: upstream.displayName,
      url: upstreamUrl(site, upstream, waiting, handle),
    }));
    return { kind: 'login', handle, partner: partnership.displayName, alternatives };
  }
}

/** With no purpose at all, as from a bookmark, the user may want to sign in as somebody else. */
function mustRepeat({ purpose, waiting }: Errand, { authentication: { forRequest } }: Session): boolean {
  if (waiting) return waiting.request.forceLogin && forRequest !== waiting.handle;
  if (purpose.force) return forRequest === undefined || forRequest !== purpose.forRequest;
  return (purpose.handle ?? purpose.target ?? purpose.level) === undefined;
}
