import { Injectable } from '@nestjs/common';
import {
  checkNameIdPolicy,
  chooseConsumer,
  ConfigReader,
  endpointUrl,
  localEntityId,
  nameOf,
  pageUrl,
  requireAllowed,
  requireOpen,
  requireSupported,
  type SignedIn,
} from '#config';
import { type Outcome, PATHS, type ProtocolVisit, type ReturnVisit, type Visit } from '#contracts';
import { CODECS, type Delivery, familyOf, readFields, Refusal } from '#protocols';
import { check, concerning, note } from '#runtime';
import { ApplicationFields, type Posted } from '../applications/application-fields.js';
import { portalStateOf, postsDirectly } from '../applications/posts.js';
import { Challenges } from '../login/challenges.js';
import { EnhancedClients } from '../login/enhanced-clients.js';
import { Logins } from '../login/logins.js';
import { BACK_FROM_UPSTREAM } from '../login/upstreams.js';
import { checkedRequest } from '../requests/checks.js';
import { gone, type SignOn, type Step, WaitingSignOns } from '../requests/sign-on.js';
import { type Exchange, Issuer } from './issuer.js';

/** A login that is good enough for the sign-on. */
interface Admitted {
  login: SignedIn;
  posted?: Posted;
  sessionToken?: string;
}

/** The one issuing flow, for every protocol and for sign-ons started at either side. */
@Injectable()
export class IssuingFlow {
  constructor(
    private readonly config: ConfigReader,
    private readonly waiting: WaitingSignOns,
    private readonly logins: Logins,
    private readonly challenges: Challenges,
    private readonly enhancedClients: EnhancedClients,
    private readonly applications: ApplicationFields,
    private readonly issuer: Issuer,
  ) {}

  async begin({ visit, protocol }: ProtocolVisit): Promise<Outcome> {
    const state = portalStateOf(visit);
    if (state !== undefined) {
      const { signOn } = await this.applications.errand(visit.site, state);
      return this.takeFields(await this.stepOf(signOn, visit), state);
    }
    const site = await this.config.site(visit.site);
    const unverified = CODECS[protocol].readRequest(visit.message);
    const partnership = await this.config.activePartnership(site.name, 'asserting', {
      protocol,
      ...unverified.claimedPartner,
    });
    if (!familyOf(protocol).includes(partnership.protocol)) {
      throw new Refusal('partner-unknown', {
        expected: `a partnership of ${protocol}`,
        found: `${partnership.name}, of ${partnership.protocol}`,
      });
    }
    note('request-received', 'Received a sign-on request', {
      partnership: partnership.name,
      protocol: partnership.protocol,
    });
    const request = checkedRequest(unverified, partnership, endpointUrl(site, protocol, 'signOn'));
    const step = { site, partnership, request, visit };
    return partnership.application && postsDirectly(visit) ? this.takeFields(step) : this.proceed(step);
  }

  async resume({ visit, handle }: ReturnVisit): Promise<Outcome> {
    const signOn = await this.waiting.peek(visit.site, handle);
    if (!signOn) throw gone();
    const backFromUpstream = readFields(visit.message.query).from === BACK_FROM_UPSTREAM;
    return this.proceed({ ...(await this.stepOf(signOn, visit)), handle, backFromUpstream });
  }

  private async stepOf({ partnership: name, partnerEntityId, request, posted }: SignOn, visit: Visit): Promise<Step> {
    const [site, partnership] = await Promise.all([
      this.config.site(visit.site),
      this.config.activePartnership(visit.site, 'asserting', { name }),
    ]);
    if (partnership.partner.entityId !== partnerEntityId) throw gone();
    return { site, partnership, request, visit, posted };
  }

  private async takeFields(step: Step, state?: string): Promise<Outcome> {
    const posted = await this.applications.receive(step, state);
    return { view: await this.continueByGet({ ...step, posted }), markBrowser: true };
  }

  /** A POST from another site comes without cookies, so only a GET can tell whether there is a session. */
  private async continueByGet(step: Step): Promise<Delivery> {
    return { kind: 'redirect', url: pageUrl(step.site, PATHS.resumeSignOn, { handle: await this.waiting.park(step) }) };
  }

  private async proceed(step: Step): Promise<Outcome> {
    const { site, partnership, request, visit } = step;
    const { unsupportedBinding, ...address } = check('consumer', () => chooseConsumer(partnership, request));
    const reply = {
      ...address,
      issuer: localEntityId(site, partnership),
      requestId: request.message?.id,
      state: request.state,
    };
    const exchange = { site, partnership, request, reply };
    const partner = partnership.displayName;
    let admitted: Admitted | undefined;
    try {
      // What no login could mend is refused before the user is asked for one.
      check('binding', () => requireSupported(partnership, unsupportedBinding));
      check('restrictions', () => requireOpen(partnership, visit));
      check('name-id-policy', () => checkNameIdPolicy(request.nameIdPolicy, partnership));
      check('authentication-context', () => this.challenges.requireMeetable(step));

      const sessionToken = request.enhancedClient ? await this.enhancedClients.logIn(site, visit) : undefined;
      if (visit.message.method === 'POST' && !visit.sessionToken && !request.enhancedClient) {
        return { view: await this.continueByGet(step) };
      }
      const login = await this.logins.of(
        { site: site.name, sessionToken: sessionToken ?? visit.sessionToken },
        partnership.upstream,
      );
      concerning({ user: login && nameOf(login) });
      const posted = await this.applications.posted(step, login);
      if (!login || !(sessionToken || this.challenges.suffices(login, step))) {
        const view = await this.challenges.challenge(step, login);
        note('login-needed', login ? 'Asked for a new or stronger login' : 'Sent the user to log in');
        return { view };
      }
      admitted = { login, posted, sessionToken };
    } catch (error) {
      return { view: await this.issuer.refuse(exchange, error), partner };
    }
    const view = await this.answer(step, exchange, admitted).catch((error: unknown) =>
      this.issuer.refuse(exchange, error),
    );
    // Only now, so that the browser can try again after an outage. If another request came first, this answer is dropped.
    await this.applications.useUp(step, admitted.posted);
    await this.waiting.finish(step, admitted.login);
    return { view, partner, sessionToken: admitted.sessionToken };
  }

  private async answer(step: Step, exchange: Exchange, { login, posted }: Admitted): Promise<Delivery> {
    const { application } = step.partnership;
    check('user-allowed', () => requireAllowed(step.partnership, login));
    return application?.url && !posted
      ? this.applications.ask(step, application, login)
      : this.issuer.assert(exchange, login, posted?.fields);
  }
}
