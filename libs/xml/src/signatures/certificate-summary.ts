import { hash } from 'node:crypto';
import { childrenOf, contentOf, FIRST_FIELD } from '../files/der.js';
import { pemBlocks } from '../files/pem.js';
import { readCertificates } from './certificates.js';

export interface CertificateSummary {
  /** As Node.js writes it. */
  subject: string | undefined;
  fingerprint: string;
  expiresAt: number;
}

/** By the content of their object identifiers. */
const NAMES: Partial<Record<string, string>> = {
  '550403': 'CN',
  '550406': 'C',
  '550407': 'L',
  '550408': 'ST',
  '55040a': 'O',
  '55040b': 'OU',
  '2a864886f70d010901': 'emailAddress',
  '0992268993f22c640119': 'DC',
};

/** UTF8String, PrintableString and IA5String. */
const TEXT_TAGS = [0x0c, 0x13, 0x16];
const NEEDS_NO_ESCAPE = /^(?! )[\w .@:/()*'&-]+(?<! )$/;
const TIME = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)Z$/;

/**
 * For showing a stored certificate, never for trusting one. OpenSSL takes 0.3 ms for each, and leaves 7 kB until the next
 * garbage collection, which tells in a list of thousands. So it reads only those that are unusual.
 */
export function summariseCertificate(pem: string): CertificateSummary | undefined {
  const plain = plainSummary(pemBlocks(pem, /^CERTIFICATE$/)[0]);
  const [whole] = plain ? [] : readCertificates(pem);
  return whole
    ? { subject: whole.subject, fingerprint: whole.fingerprint256, expiresAt: Date.parse(whole.validTo) }
    : plain;
}

/** RFC 5280 4.1. */
function plainSummary(der: Buffer | undefined): CertificateSummary | undefined {
  const fields = childrenOf(childrenOf(der)[0]);
  const [validity, subject] = fields.slice(fields[0]?.[0] === FIRST_FIELD ? 4 : 3);
  const names = childrenOf(subject).map(plainName);
  const expiresAt = instantOf(childrenOf(validity)[1]);
  if (!der || names.length === 0 || names.includes(undefined) || Number.isNaN(expiresAt)) return undefined;
  const fingerprint = hash('sha256', der, 'hex')
    .toUpperCase()
    .replace(/..(?!$)/g, '$&:');
  return { subject: names.join('\n'), fingerprint, expiresAt };
}

function plainName(set: Buffer): string | undefined {
  const [only, second] = childrenOf(set);
  const [type, value] = childrenOf(only);
  const name = NAMES[contentOf(type)?.toString('hex') ?? ''];
  const text = contentOf(value)?.toString('latin1') ?? '';
  return name && !second && TEXT_TAGS.includes(value?.[0] ?? 0) && NEEDS_NO_ESCAPE.test(text)
    ? `${name}=${text}`
    : undefined;
}

/** RFC 5280 4.1.2.5: a year of two digits is from 1950 to 2049. */
function instantOf(time: Buffer | undefined): number {
  const text = contentOf(time)?.toString('latin1') ?? '';
  const whole = text.length === 13 ? (text < '50' ? '20' : '19') + text : text;
  return TIME.test(whole) ? Date.parse(whole.replace(TIME, '$1-$2-$3T$4:$5:$6Z')) : NaN;
}
