import type { Delivery } from '../model/browser.js';
import { Refusal } from '../refusals/refusal.js';

const MAX_PARAMETERS = 100;
const MAX_STATE_BYTES = 4096;

export interface Parameter {
  /** As it was sent. */
  raw: string;
  value: string;
}

function decode(raw: string): string {
  try {
    const spaced = raw.replaceAll('+', ' ');
    // Nearly all of a message is base64, which has only these, and decodeURIComponent is slow for each character.
    const base64 = spaced.replaceAll('%2B', '+').replaceAll('%2F', '/').replaceAll('%3D', '=');
    const value = base64.includes('%') ? decodeURIComponent(spaced) : base64;
    if (!value.includes('\0')) return value;
  } catch {
    // Refused below.
  }
  throw new Refusal('request-malformed', { expected: 'percent-encoded UTF-8 without NUL', found: 'another encoding' });
}

/** Reads a query or a form body. A repeated name is refused: two readers could each take a different one. */
export function readParameters(encoded: string): Map<string, Parameter> {
  const pairs = encoded.split('&', MAX_PARAMETERS + 1);
  if (pairs.length > MAX_PARAMETERS) {
    throw new Refusal('request-too-large', { expected: `at most ${MAX_PARAMETERS} parameters`, found: 'more' });
  }
  const parameters = new Map<string, Parameter>();
  for (const pair of pairs.filter(Boolean)) {
    const equals = pair.includes('=') ? pair.indexOf('=') : pair.length;
    const name = decode(pair.slice(0, equals));
    const raw = pair.slice(equals + 1);
    if (parameters.has(name)) {
      throw new Refusal('request-malformed', { expected: 'each parameter once', found: `${name} twice` });
    }
    parameters.set(name, { raw, value: decode(raw) });
  }
  return parameters;
}

export function readFields(encoded: string): Record<string, string> {
  return Object.fromEntries([...readParameters(encoded)].map(([name, { value }]) => [name, value]));
}

/** Leaves only characters that no browser re-encodes, so that a signature over the query survives the trip. */
export function encodeParameter(value: string): string {
  return encodeURIComponent(value).replace(/[!'()*]/g, (found) => `%${found.charCodeAt(0).toString(16).toUpperCase()}`);
}

export function appendQuery(url: string, query: string): string {
  return `${url}${url.includes('?') ? '&' : '?'}${query}`;
}

export function boundedState(state: string | undefined): string | undefined {
  const size = Buffer.byteLength(state ?? '');
  if (size <= MAX_STATE_BYTES) return state;
  throw new Refusal('request-too-large', { expected: 'at most 4 KiB of RelayState or target', found: `${size} bytes` });
}

export function sendFields(url: string, fields: Record<string, string | undefined>, by: 'redirect' | 'form'): Delivery {
  const present = Object.entries(fields).filter((field): field is [string, string] => field[1] !== undefined);
  if (by === 'form') return { kind: 'form', url, fields: Object.fromEntries(present) };
  return {
    kind: 'redirect',
    url: appendQuery(url, present.map(([name, value]) => `${name}=${encodeParameter(value)}`).join('&')),
  };
}
