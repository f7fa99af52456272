import { hash, type X509Certificate } from 'node:crypto';
import type { Element } from '@xmldom/xmldom';
import { allText, children, isElement, optionalChild, requiredAttribute } from '../reading/elements.js';
import { XmlError } from '../xml-error.js';
import { digestAlgorithm, DSIG } from './algorithms.js';
import { canonicalise } from './canonical.js';
import { type Pinned, readCertificates } from './certificates.js';
import { readSignature } from './shape.js';
import { type Trust, verifyBytes } from './trust.js';

const MAX_CERTIFICATE_LENGTH = 16 * 1024;

declare const verified: unique symbol;

/** An element that a trusted signature covers. Only this file makes one. */
export type VerifiedElement = Element & { readonly [verified]: true };

/** An element, and what vouches for it. */
export interface Cover {
  element: VerifiedElement;
  /** Whether the signature is the element's own. */
  own: boolean;
  /** Absent when a TLS connection vouches for it. */
  signer?: Pinned;
}

/** Verifies the signature that is a direct child of `element`. Gives nothing if there is none, and throws if it is bad. */
export function verifyEnveloped(element: Element, idAttribute: string, trust: Trust): Cover | undefined {
  const signature = optionalChild(element, DSIG, 'Signature');
  if (!signature) return undefined;
  const parts = readSignature(signature);
  requireReferenceTo(element, idAttribute, parts.referenceUri);
  const digest = digestAlgorithm(parts.digestAlgorithm, trust.allowLegacyCrypto);

  // SignedInfo first: it is small, so a forgery is refused before the content is canonicalised.
  const signer = verifyBytes(
    {
      data: Buffer.from(canonicalise(parts.signedInfo, parts.signedInfoMethod)),
      signature: parts.signatureValue,
      algorithm: parts.signatureAlgorithm,
      claimedSigner: () => claimedSignerOf(signature),
    },
    trust,
  );
  const content = canonicalise(element, parts.contentMethod, signature);
  if (hash(digest, content, 'base64') !== parts.digestValue.toString('base64')) {
    throw new XmlError('signature-invalid', {
      expected: `${element.tagName} as it was signed`,
      found: 'content that was changed after signing',
    });
  }
  return { element: element as VerifiedElement, own: true, signer };
}

/** A direct child of a covered element is covered too, unless it is the signature. */
export function coverOfChild({ element, signer }: Cover, child: Element): Cover {
  if (child.parentNode !== element || child.namespaceURI === DSIG) throw new Error(`${child.tagName} is not covered`);
  return { element: child as VerifiedElement, own: false, signer };
}

/** Whoever signed a ciphertext, with its key, signed what it decrypts to. */
export function coverOfPlaintext(parent: Cover, encrypted: Element, plaintext: Element): Cover {
  return { ...coverOfChild(parent, encrypted), element: plaintext as VerifiedElement };
}

/** Only for a reply that we fetched ourselves, from the partner's configured URL, over TLS that was verified. */
export function coverOfConnection(reply: Element): Cover {
  return { element: reply as VerifiedElement, own: false };
}

/** The base64 certificates in the KeyInfo that is a direct child of `parent`. */
export function keyInfoCertificates(parent: Element): string[] {
  return children(parent, DSIG, 'KeyInfo')
    .flatMap((keyInfo) => children(keyInfo, DSIG, 'X509Data'))
    .flatMap((data) => children(data, DSIG, 'X509Certificate'))
    .map(allText);
}

/** Anyone can write it, and one element can hold a thousand certificates in PEM, so a long one is not read. */
export function claimedSignerOf(signature: Element): X509Certificate | undefined {
  const [text = ''] = keyInfoCertificates(signature);
  return text.length <= MAX_CERTIFICATE_LENGTH ? readCertificates(text)[0] : undefined;
}

function requireReferenceTo(element: Element, idAttribute: string, uri: string | undefined): void {
  // An empty URI means the whole document, which is the parent only when the parent is the root.
  if (uri === '' && !isElement(element.parentNode)) return;
  const expected = `#${requiredAttribute(element, idAttribute)}`;
  if (uri !== expected) {
    throw new XmlError('signature-shape', {
      expected: `a reference to the signature's parent, ${expected}`,
      found: uri === undefined ? 'no URI' : `"${uri}"`,
    });
  }
}
