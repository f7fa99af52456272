import { verify, type X509Certificate } from 'node:crypto';
import { XmlError } from '../xml-error.js';
import { signatureAlgorithm } from './algorithms.js';
import { describeCertificate, type Pinned, subjectOf } from './certificates.js';

const STRONG_CURVES = ['prime256v1', 'secp384r1', 'secp521r1'];

/** The keys that may have signed something. They come from configuration, never from a message. */
export interface Trust<Certificate extends Pinned = Pinned> {
  certificates: readonly Certificate[];
  allowLegacyCrypto: boolean;
}

export interface SignedBytes {
  data: Uint8Array;
  signature: Uint8Array;
  /** An XML Signature algorithm identifier. */
  algorithm: string;
  /** The certificate that the message names. It only explains a failure. */
  claimedSigner?: () => X509Certificate | undefined;
  /** XML Signature fixes the form of ECDSA values. Elsewhere some senders use DER. */
  allowDerEcdsa?: boolean;
}

/** Returns the trusted certificate whose key made the signature. Its dates play no part: it is pinned. */
export function verifyBytes<Certificate extends Pinned>(signed: SignedBytes, trust: Trust<Certificate>): Certificate {
  const { keyType, hash } = signatureAlgorithm(signed.algorithm, trust.allowLegacyCrypto);
  const encodings =
    keyType === 'ec' && signed.allowDerEcdsa ? (['ieee-p1363', 'der'] as const) : (['ieee-p1363'] as const);
  const signer = trust.certificates.find(
    ({ publicKey: key }) =>
      key.asymmetricKeyType === keyType &&
      encodings.some((dsaEncoding) => verify(hash, signed.data, { key, dsaEncoding }, signed.signature)),
  );
  if (!signer) throw explainFailure(signed, trust);
  requireStrongKey(signer, trust);
  return signer;
}

function explainFailure(signed: SignedBytes, { certificates }: Trust): XmlError {
  const expected = `a signature by ${certificates.map(describeCertificate).join(' or ') || 'a configured certificate'}`;
  const claimed = signed.claimedSigner?.();
  if (claimed && !certificates.some(({ fingerprint256 }) => fingerprint256 === claimed.fingerprint256)) {
    return new XmlError('signature-untrusted', {
      expected,
      found: `one signed by a certificate that is not configured: fingerprint ${claimed.fingerprint256} (SHA-256), ${subjectOf(claimed)}`,
    });
  }
  const found = claimed
    ? 'one that no such key made over this content'
    : 'one that no such key made over this content, and that names no certificate: the partner has another key, or the message was changed on its way';
  return new XmlError('signature-invalid', { expected, found });
}

function requireStrongKey({ publicKey }: Pinned, { allowLegacyCrypto }: Trust): void {
  const { modulusLength = 0, namedCurve } = publicKey.asymmetricKeyDetails ?? {};
  if (namedCurve ? STRONG_CURVES.includes(namedCurve) : modulusLength >= 2048) return;
  const detail = {
    expected: 'RSA of 2048 bits or more, or P-256, P-384 or P-521',
    found: namedCurve ?? `RSA of ${modulusLength} bits`,
  };
  if (modulusLength < 1024) throw new XmlError('algorithm-unsupported', detail);
  if (!allowLegacyCrypto) throw new XmlError('algorithm-legacy', detail);
}
