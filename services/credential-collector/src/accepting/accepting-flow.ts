import { Injectable } from '@nestjs/common';
import { ConfigReader, endpointUrl, localEntityId, pageUrl, trustOf } from '#config';
import {
  AssertionGenerator,
  type Outcome,
  PATHS,
  type ProtocolVisit,
  type RelyingPartnership,
  type ReturnVisit,
  type Site,
  type Visit,
} from '#contracts';
import { accept, type Arriving, CODECS, type Expectation, type Protocol, Refusal } from '#protocols';
import { Bus, concerning, continueThread, log, note, noteChecks } from '#runtime';
import { Resolver } from '../artifacts/resolver.js';
import { LinkingFlow } from '../linking/linking-flow.js';
import { postedBackHandle } from '../linking/post-back.js';
import { SentRequests } from '../requests/sent-requests.js';
import { Admission } from './admission.js';
import { type Arrival, caseOf, ParkedArrivals } from './arrival.js';
import { type Case, judge, redirect } from './judgement.js';

interface Received {
  subject: Case;
  arrival: Arrival;
}

/** The one accepting flow, for every protocol and binding. */
@Injectable()
export class AcceptingFlow {
  constructor(
    private readonly bus: Bus,
    private readonly config: ConfigReader,
    private readonly sent: SentRequests,
    private readonly resolver: Resolver,
    private readonly arrivals: ParkedArrivals,
    private readonly admission: Admission,
    private readonly linking: LinkingFlow,
  ) {}

  async consume({ visit, protocol }: ProtocolVisit): Promise<Outcome> {
    const site = await this.config.site(visit.site);
    const handle = postedBackHandle(visit.message);
    if (handle !== undefined) return this.linking.postedBack(site, { visit, handle });
    const received = await this.receive(site, protocol, visit);
    if ('view' in received) return received;
    const { subject, arrival } = received;
    return judge(subject, async () => {
      // A POST from another site comes without cookies, so only a GET can tell which browser this is, and replace its session.
      if (visit.message.method === 'POST' && (arrival.request ? visit.browserMarks.length === 0 : visit.crossSite)) {
        return redirect(pageUrl(site, PATHS.resumeAcceptance, { handle: await this.arrivals.put(site.name, arrival) }));
      }
      return this.admission.admit(site, subject.partnership, arrival, visit);
    });
  }

  /** All that needs the XML. Its tree is large, and is let go before the store is waited for. */
  private async receive(site: Site, protocol: Protocol, visit: Visit): Promise<Received | Outcome> {
    const arriving = CODECS[protocol].readResponse(visit.message);
    const { binding } = arriving;
    const partnership = await this.claimedPartnership(site, protocol, arriving);
    const subject: Case = { site, partnership, binding };
    note('response-received', 'Received a response', {
      partnership: partnership.name,
      protocol: partnership.protocol,
      binding,
    });
    return judge(subject, () => this.examine(subject, arriving, visit));
  }

  private async examine(subject: Case, arriving: Arriving, visit: Visit): Promise<Received | Outcome> {
    const { site, partnership, binding } = subject;
    if (!partnership.replyBindings.includes(binding)) {
      throw new Refusal('binding-unsupported', { expected: partnership.replyBindings.join(' or '), found: binding });
    }
    const response =
      arriving.binding === 'artifact'
        ? await this.resolver.resolve(site, partnership, arriving.artifact)
        : arriving.response;
    const request = (subject.request = await this.sent.sentTo(partnership, response.claimedRequestId));
    // Anyone who has seen a request can name it. Its trace takes only its browser, or what its partner has signed.
    if (request && visit.browserMarks.includes(request.browser)) continueThread(request.thread);
    // The expected answer to a passive request when the user is not signed in there: carry on without a session.
    if (request?.passive && response.claimedStatus?.outcome === 'login-required') {
      note('not-signed-in', 'The partner says that the user is not signed in there');
      return redirect(request.target ?? pageUrl(site, '/'));
    }

    const result = await accept(response, this.expectation(subject));
    noteChecks(...result.checks);
    const signed = result.accepted ? result.assertion : result.refused;
    concerning({ nameId: signed?.nameId?.value });
    if (signed) continueThread(request?.thread);
    else if (request) note('request-named', 'The response names a waiting request', { trace: request.thread?.id });
    if (!result.accepted) throw result.refusal;
    for (const warning of result.warnings) {
      log.warn({ site: site.name, partnership: partnership.name }, warning);
      note('warning', warning);
    }

    const xpath = partnership.identify.mode === 'local' ? partnership.identify.xpath : undefined;
    const arrival = {
      partnership: partnership.name,
      binding,
      assertion: (subject.assertion = result.assertion),
      selected: xpath === undefined ? undefined : [...new Set(result.select(xpath))].slice(0, 2),
      use: result.use,
      request,
      state: arriving.state,
    };
    return { subject, arrival };
  }

  /** The arrival is taken before the browser is checked. If a victim was made to post it, that visit destroys it. */
  async resume({ visit, handle }: ReturnVisit): Promise<Outcome> {
    const arrival = await this.arrivals.take(visit.site, handle);
    if (!arrival)
      throw new Refusal('transaction-expired', {
        expected: 'a response from the last minute',
        found: 'one that is used or older',
      });
    const subject = await caseOf(this.config, visit.site, arrival);
    return judge(subject, () => this.admission.admit(subject.site, subject.partnership, arrival, visit));
  }

  /** Whose keys to check the message with. An encrypted token hides its issuer, so there the waiting request tells. */
  private async claimedPartnership(
    { name: site }: Site,
    protocol: Protocol,
    arriving: Arriving,
  ): Promise<RelyingPartnership> {
    if (arriving.binding === 'artifact')
      return this.config.activePartnership(site, 'relying', { protocol, sourceId: arriving.artifact.sourceId });
    const { claimedIssuer, claimedRequestId } = arriving.response;
    if (claimedIssuer !== undefined)
      return this.config.partnership(site, 'relying', { protocol, entityId: claimedIssuer });
    const request = claimedRequestId === undefined ? undefined : await this.sent.peek(site, claimedRequestId);
    if (request) return this.config.partnership(site, 'relying', { protocol, entityId: request.partnerEntityId });
    const sole = await this.config.solePartnership(site, protocol);
    if (sole) return sole;
    throw new Refusal('partner-unknown', {
      expected: 'a message that names its issuer, or answers a request',
      found: 'neither',
    });
  }

  private expectation({ site, partnership, binding, request }: Case): Expectation {
    const { protocol, active, allowUnsolicited, requireEncryption, skewSeconds } = partnership;
    const { dispatcher, traits } = CODECS[protocol];
    const { requireSigned = binding === 'post' && traits.signsPostedResponses ? 'response' : 'either' } = partnership;
    return {
      ...{ active, allowUnsolicited, requireSigned, requireEncryption, skewSeconds, request },
      partnerEntityId: partnership.partner.entityId,
      localEntityId: localEntityId(site, partnership),
      recipient: endpointUrl(site, protocol, 'consumer'),
      alsoRecipient: dispatcher && site.url + site.contextRoot + dispatcher.path,
      trust: trustOf(partnership),
      unwrapKey: (wrapped) =>
        this.bus.call(AssertionGenerator.unwrapKey, { site: site.name, partnership: partnership.name, wrapped }),
      now: Date.now(),
    };
  }
}
