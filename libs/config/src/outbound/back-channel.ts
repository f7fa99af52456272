import { Injectable } from '@nestjs/common';
import { Histogram } from 'prom-client';
import { Agent } from 'undici';
import type { BackChannelSecret, Connection, OutgoingAuth } from '#contracts';
import { captureSoap, Refusal, SOAP_CONTENT_TYPE } from '#protocols';
import { Allowance, describeError, LATENCY_BUCKETS, note, noteMessage, Settings } from '#runtime';
import { formatBytes, MESSAGE_LIMITS, privateKeyAsPem } from '#xml';
import { guardedLookup } from '../rules/outbound.js';

const SOAP_ACTION = '"http://www.oasis-open.org/committees/security"';
/** Of the calls that a gateway may have under way, so that a partner that hangs leaves room for the others. */
const SHARE = 1 / 4;

const duration = new Histogram({
  name: 'entente_back_channel_duration_seconds',
  help: "Time that a partner's server took to answer",
  labelNames: ['outcome'],
  buckets: LATENCY_BUCKETS,
});

type Channel = OutgoingAuth | (Connection & { auth?: undefined });

/** Calls a partner's server: at a configured URL, over verified TLS if it is https, within a deadline and a size, with no redirect. */
@Injectable()
export class BackChannel {
  /** Each lives as long as its partnership stays cached, and its idle connections close by themselves. */
  private readonly agents = new WeakMap<Channel, Agent>();
  /** By URL, while calls are under way. */
  private readonly allowances = new Map<string, Allowance>();

  constructor(private readonly settings: Settings) {}

  async exchange<Answer>(
    channel: Channel,
    url: string,
    request: string,
    read: (xml: Buffer) => Answer,
    secret: BackChannelSecret = {},
    /** For the trace, where one request calls several partners. */
    partnership?: string,
  ): Promise<Answer> {
    const giveBack = this.takeRoom(channel, url);
    const finish = duration.startTimer();
    let outcome = 'ok';
    try {
      noteMessage('sent', () => captureSoap(request, url), partnership);
      const { status, body } = await this.post(channel, url, request, secret);
      noteMessage('received', () => captureSoap(body), partnership);
      note('back-channel', "Called the partner's server", { partnership, url, status });
      return readAnswer(url, status, () => read(body));
    } catch (error) {
      // The status does not tell: some partners send their error pages with 200.
      if (Refusal.from(error)?.code === 'back-channel-failed') outcome = 'failed';
      throw error;
    } finally {
      giveBack();
      finish({ outcome });
    }
  }

  private takeRoom({ timeoutSeconds }: Channel, url: string): () => void {
    const allowance =
      this.allowances.get(url) ?? new Allowance(() => SHARE * this.settings.pendingCalls, timeoutSeconds * 1000);
    const found = allowance.take();
    if (found)
      throw new Refusal('unavailable', { expected: `room to ask ${url}`, found, fix: "Check the partner's server." });
    this.allowances.set(url, allowance);
    return () => {
      allowance.giveBack();
      if (allowance.isUnused) this.allowances.delete(url);
    };
  }

  private async post(channel: Channel, url: string, body: string, { password = '', privateKey }: BackChannelSecret) {
    const headers = {
      'content-type': SOAP_CONTENT_TYPE,
      soapaction: SOAP_ACTION,
      ...(channel.auth === 'basic' && {
        authorization: `Basic ${Buffer.from(`${channel.username}:${password}`).toString('base64')}`,
      }),
    };
    const { origin, pathname, search } = new URL(url);
    const signal = AbortSignal.timeout(channel.timeoutSeconds * 1000);
    try {
      const response = await this.agentFor(channel, privateKey).request({
        origin,
        path: pathname + search,
        method: 'POST',
        headers,
        body,
        signal,
      });
      return { status: response.statusCode, body: Buffer.from(await response.body.arrayBuffer()) };
    } catch (error) {
      const tooLarge = (error as { code?: string }).code === 'UND_ERR_RES_EXCEEDED_MAX_SIZE';
      const cause = tooLarge ? `one over ${formatBytes(MESSAGE_LIMITS.bytes)}` : describeError(error);
      throw new Refusal('back-channel-failed', {
        expected: `an answer from ${url}`,
        found: signal.aborted ? `none within ${channel.timeoutSeconds} s` : cause,
      });
    }
  }

  private agentFor(channel: Channel, key: string | undefined): Agent {
    const agent =
      this.agents.get(channel) ??
      new Agent({
        maxResponseSize: MESSAGE_LIMITS.bytes,
        connect: {
          lookup: guardedLookup,
          timeout: channel.timeoutSeconds * 1000,
          // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn it off: a reply may be trusted for it.
          rejectUnauthorized: true,
          ca: channel.trustedCertificates,
          ...(channel.auth === 'certificate' && { cert: channel.certificate, key: key && privateKeyAsPem(key) }),
        },
      });
    this.agents.set(channel, agent);
    return agent;
  }
}

/** An answer that cannot be read is the partner's fault, and not the user's. */
function readAnswer<Answer>(url: string, status: number, read: () => Answer): Answer {
  let cause = '';
  try {
    const response = read();
    if (status === 200) return response;
  } catch (error) {
    const refusal = Refusal.from(error);
    if (!refusal || (status === 200 && refusal.code !== 'soap-fault' && !refusal.code.startsWith('xml-'))) throw error;
    if (refusal.code === 'soap-fault') cause = ` with the SOAP fault ${refusal.found}`;
    else if (status === 200) cause = `. ${refusal.message}`;
  }
  throw new Refusal('back-channel-failed', { expected: `a SAML message from ${url}`, found: `HTTP ${status}${cause}` });
}
