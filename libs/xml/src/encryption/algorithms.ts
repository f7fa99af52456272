import { DIGEST_URIS, type Hash } from '../signatures/algorithms.js';
import { XmlError } from '../xml-error.js';

export const XENC = 'http://www.w3.org/2001/04/xmlenc#';
export const XENC11 = 'http://www.w3.org/2009/xmlenc11#';

const gcm = (bits: number) => ({
  uri: `${XENC11}aes${bits}-gcm`,
  cipher: `aes-${bits}-gcm`,
  keyBytes: bits / 8,
  ivBytes: 12,
  tagBytes: 16,
});
const cbc = (bits: number) => ({
  uri: `${XENC}aes${bits}-cbc`,
  cipher: `aes-${bits}-cbc`,
  keyBytes: bits / 8,
  ivBytes: 16,
  tagBytes: 0,
});

/** In order of preference. */
export const CONTENT_ALGORITHMS = {
  'aes256-gcm': gcm(256),
  'aes192-gcm': gcm(192),
  'aes128-gcm': gcm(128),
  'aes256-cbc': cbc(256),
  'aes192-cbc': cbc(192),
  'aes128-cbc': cbc(128),
  'tripledes-cbc': { uri: `${XENC}tripledes-cbc`, cipher: 'des-ede3-cbc', keyBytes: 24, ivBytes: 8, tagBytes: 0 },
};

/** In order of preference: every partner reads the first. */
export const KEY_ALGORITHMS = {
  'rsa-oaep-mgf1p': { uri: `${XENC}rsa-oaep-mgf1p` },
  'rsa-oaep': { uri: `${XENC11}rsa-oaep` },
  'rsa-1_5': { uri: `${XENC}rsa-1_5` },
};

export type ContentAlgorithm = keyof typeof CONTENT_ALGORITHMS;
export type KeyAlgorithm = keyof typeof KEY_ALGORITHMS;

/** How a content key is wrapped. SHA-1 is sound in OAEP, which needs no resistance to collisions. */
export interface KeyTransport {
  algorithm: KeyAlgorithm;
  digest: Hash;
  /** The hash of the mask generation function. `rsa-oaep-mgf1p` fixes it at SHA-1. */
  mgf: Hash;
}

export function isLegacyEncryption(algorithm: string): boolean {
  return algorithm === 'tripledes-cbc' || algorithm === 'rsa-1_5';
}

export const mgfUri = (hash: Hash) => `${XENC11}mgf1${hash}`;

function nameOfAlgorithm<Name extends string>(table: Record<Name, { uri: string }>, uri: string): Name | undefined {
  return (Object.keys(table) as Name[]).find((name) => table[name].uri === uri);
}

export function acceptedAlgorithm<Name extends ContentAlgorithm | KeyAlgorithm>(
  table: Record<Name, { uri: string }>,
  uri: string,
  allowLegacyCrypto: boolean,
): Name {
  const name = nameOfAlgorithm(table, uri);
  const expected = (Object.keys(table) as Name[]).filter((known) => !isLegacyEncryption(known)).join(', ');
  if (!name) throw new XmlError('algorithm-unsupported', { expected, found: uri });
  if (isLegacyEncryption(name) && !allowLegacyCrypto) throw new XmlError('algorithm-legacy', { expected, found: name });
  return name;
}

/** The hash that a DigestMethod or MGF names. Absent, it is SHA-1. */
export function hashNamed(uri: string | undefined): Hash | undefined {
  if (uri === undefined) return 'sha1';
  // XML Encryption has a name of its own for SHA-384.
  if (uri === `${XENC}sha384`) return 'sha384';
  return (Object.keys(DIGEST_URIS) as Hash[]).find((hash) => DIGEST_URIS[hash] === uri || mgfUri(hash) === uri);
}
