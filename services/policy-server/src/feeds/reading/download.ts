import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { Agent, type Dispatcher } from 'undici';
import { guardedLookup, isLinkLocal } from '#config';
import { describeError } from '#runtime';
import { DOCUMENT_LIMITS, formatBytes } from '#xml';
import { Unusable } from '../unusable.js';

/** Most documents fit into this. */
const SMALL_BYTES = 1024 * 1024;
const MAX_REDIRECTS = 5;
const REDIRECTS = [301, 302, 303, 307, 308];

export interface Address {
  url: string;
  timeoutSeconds: number;
  trustedCertificates?: string[];
}

/** What lets a server answer that nothing has changed. */
export interface Validators {
  etag?: string;
  lastModified?: string;
}

/** Where a redirect leads, if that is as safe as the URL that was configured. */
export function redirectTarget(from: URL, location: string): URL {
  const to = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  const refuse = (what: string) =>
    new Unusable(`${from.href} redirects to ${what}.`, 'Give the final URL of the metadata.');
  if (!to || !['http:', 'https:'].includes(to.protocol) || to.username || to.password)
    throw refuse('something other than a plain http or https URL');
  if (from.protocol === 'https:' && to.protocol === 'http:') throw refuse('plain http');
  if (isLinkLocal(to.hostname)) throw refuse('a link-local address');
  return to;
}

/** Gives nothing if the server says that the document is still the one that `known` describes. */
export async function download(
  { url, timeoutSeconds, trustedCertificates }: Address,
  known: Validators = {},
  maxBytes = DOCUMENT_LIMITS.bytes,
): Promise<{ bytes: Buffer; validators: Validators } | undefined> {
  const signal = AbortSignal.timeout(timeoutSeconds * 1000);
  const agent = new Agent({
    maxResponseSize: maxBytes,
    // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn it off: unsigned metadata is trusted for it.
    connect: {
      lookup: guardedLookup,
      rejectUnauthorized: true,
      ca: trustedCertificates,
      timeout: timeoutSeconds * 1000,
    },
  });
  try {
    const { statusCode, headers, body } = await follow(agent, new URL(url), known, signal);
    body.on('error', () => undefined);
    if (statusCode === 304 && (known.etag ?? known.lastModified)) return undefined;
    if (statusCode !== 200)
      throw new Unusable(`${url} answered HTTP ${statusCode}.`, 'Check the URL with whoever publishes it.');
    const header = (name: string) => [headers[name]].flat()[0];
    return {
      bytes: await readAll(body, /^(x-)?gzip$/i.test(header('content-encoding') ?? ''), maxBytes),
      validators: { etag: header('etag'), lastModified: header('last-modified') },
    };
  } catch (error) {
    if (error instanceof Unusable) throw error;
    const { code = '' } = error as { code?: string };
    if (code === 'UND_ERR_RES_EXCEEDED_MAX_SIZE') throw tooLarge(maxBytes);
    if (signal.aborted)
      throw new Unusable(
        `${url} did not answer in full within ${timeoutSeconds} s.`,
        'Try again, or raise timeoutSeconds.',
      );
    const fix = /CERT|SIGNATURE/.test(code)
      ? "If the server's certificate is from a private CA, give that in trustedCertificates."
      : 'Check the URL, and that the policy server can reach it.';
    throw new Unusable(`Could not fetch ${url}: ${describeError(error).trim()}.`, fix);
  } finally {
    await agent.destroy();
  }
}

async function follow(
  agent: Agent,
  start: URL,
  known: Validators,
  signal: AbortSignal,
): Promise<Dispatcher.ResponseData> {
  const headers = {
    accept: 'application/samlmetadata+xml, application/xml, text/xml, */*;q=0.1',
    'accept-encoding': 'gzip',
    'user-agent': 'Entente',
    'if-none-match': known.etag,
    'if-modified-since': known.lastModified,
  };
  for (let [url, redirects] = [start, 0]; redirects <= MAX_REDIRECTS; redirects++) {
    const path = url.pathname + url.search;
    const response = await agent.request({ origin: url.origin, path, method: 'GET', headers, signal });
    const { location } = response.headers;
    if (!REDIRECTS.includes(response.statusCode) || typeof location !== 'string') return response;
    await response.body.dump();
    url = redirectTarget(url, location);
  }
  throw new Unusable(
    `${start.href} redirects more than ${MAX_REDIRECTS} times.`,
    'Give the final URL of the metadata.',
  );
}

const tooLarge = (maxBytes: number) =>
  new Unusable(`The metadata is larger than the limit of ${formatBytes(maxBytes)}.`, 'Ask for a smaller aggregate.');

async function readAll(body: Readable, isGzipped: boolean, maxBytes: number): Promise<Buffer> {
  let bytes = Buffer.allocUnsafe(SMALL_BYTES);
  let size = 0;
  const collect = async (source: AsyncIterable<Buffer>) => {
    for await (const chunk of source) {
      const at = size;
      if ((size += chunk.length) > maxBytes) return;
      if (size > bytes.length) {
        // Its pages take memory only once they are written. Joining chunks would hold the document twice.
        const largest = Buffer.allocUnsafe(maxBytes);
        bytes.copy(largest, 0, 0, at);
        bytes = largest;
      }
      chunk.copy(bytes, at);
    }
  };
  await (isGzipped ? pipeline(body, createGunzip(), collect) : collect(body)).catch((error: unknown) => {
    if (size <= maxBytes) throw error;
  });
  if (size > maxBytes) throw tooLarge(maxBytes);
  return bytes.subarray(0, size);
}
