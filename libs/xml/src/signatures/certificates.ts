import { X509Certificate } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { certificatesInPkcs7, SEQUENCE } from '../files/der.js';
import { pemBlocks } from '../files/pem.js';

const BEGIN = '-----BEGIN ';

/** Node.js looks for PEM anywhere in its input before it tries DER, and would take a certificate that this one quotes. */
function unambiguous(der: Buffer): Buffer | string {
  if (!der.includes(BEGIN)) return der;
  return `${BEGIN}CERTIFICATE-----\n${der.toString('base64').replace(/.{1,64}/g, '$&\n')}-----END CERTIFICATE-----\n`;
}

/** OpenSSL takes 0.3 ms to read one, and the checks of a partnership ask for the same few in a row. By their bytes. */
const recent = new LRUCache<string, X509Certificate>({
  max: 16,
  memoMethod: (bytes) => new X509Certificate(unambiguous(Buffer.from(bytes, 'latin1'))),
});

function fromDer(der: Buffer | undefined): X509Certificate | undefined {
  try {
    const certificate = der && recent.memo(der.toString('latin1'));
    // Reading the key throws if it is damaged or of a kind that OpenSSL does not know.
    return certificate?.publicKey && certificate;
  } catch {
    return undefined;
  }
}

/** Other labels count only in a text that has no plain certificate. */
function blocksIn(text: string): (Buffer | undefined)[] {
  const plain = pemBlocks(text, /^CERTIFICATE$/);
  return plain.length > 0 ? plain : pemBlocks(text, /^((X509|TRUSTED) CERTIFICATE|PKCS ?#?7.*)$/);
}

/** A Kubernetes Secret shows a whole PEM file in base64. */
const unwrapped = (bytes: Buffer | undefined) =>
  bytes?.includes(BEGIN) && bytes[0] !== SEQUENCE ? blocksIn(bytes.toString('latin1')) : [bytes];

/** Reads PEM (one or several, wrapped or on one line), bare base64, DER or PKCS #7. Gives none if any is damaged. */
export function readCertificates(input: string | Uint8Array): X509Certificate[] {
  const certificates = (typeof input === 'string' ? blocksIn(input) : [Buffer.from(input)])
    .flatMap(unwrapped)
    .flatMap((der) => (der && certificatesInPkcs7(der)) ?? [der])
    .map(fromDer);
  return certificates.every((certificate) => certificate !== undefined) ? certificates : [];
}

/** Of a chain, only the end certificate signs messages. Trusting its issuers too would let them sign users in. */
export function withoutIssuers(certificates: X509Certificate[]): X509Certificate[] {
  const issued = (issuer: X509Certificate, other: X509Certificate) =>
    !other.publicKey.equals(issuer.publicKey) && other.verify(issuer.publicKey);
  return certificates.filter((candidate) => !certificates.some((other) => issued(candidate, other)));
}

/** What is needed of a certificate to check signatures with it, and to name it. */
export type Pinned = Pick<X509Certificate, 'publicKey' | 'subject' | 'fingerprint256' | 'validFrom' | 'validTo'>;

export function subjectOf(certificate: Pinned): string {
  return (certificate.subject as string | undefined)?.replaceAll('\n', ', ') ?? 'no subject';
}

export function describeCertificate(certificate: Pinned): string {
  return `${subjectOf(certificate)} (SHA-256 ${certificate.fingerprint256})`;
}
