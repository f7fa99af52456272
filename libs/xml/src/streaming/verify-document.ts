import { createHash, type X509Certificate } from 'node:crypto';
import type { Element } from '@xmldom/xmldom';
import { formatBytes, MESSAGE_LIMITS } from '../reading/limits.js';
import { parseXml } from '../reading/parse.js';
import { digestAlgorithm } from '../signatures/algorithms.js';
import { canonicalise } from '../signatures/canonical.js';
import { readSignature, type SignatureParts } from '../signatures/shape.js';
import type { Pinned } from '../signatures/certificates.js';
import { type Trust, verifyBytes } from '../signatures/trust.js';
import { claimedSignerOf } from '../signatures/verify.js';
import { XmlError } from '../xml-error.js';
import { CanonicalWriter } from './canonical-writer.js';
import { attributeOf, eventsOf, type Tag } from './events.js';
import { isSignature } from './parts.js';

export interface DocumentSignature {
  root: Tag;
  element: Element;
  /** The certificate that the signature names. Nothing vouches for it. */
  claimedSigner?: X509Certificate;
}

/** The signature that is a direct child of the root. It reads no further than that. */
export async function findDocumentSignature(bytes: Uint8Array): Promise<DocumentSignature | undefined> {
  // Inclusive, so that SignedInfo keeps every namespace that was in force around it.
  const writer = new CanonicalWriter({ exclusive: false, prefixes: [] });
  let root: Tag | undefined;
  let xml: string | undefined;
  for await (const events of eventsOf(bytes)) {
    for (const event of events) {
      if (event.type === 'open') root ??= event;
      if (!root) continue;
      if (event.type === 'open' && event.depth === 1 && isSignature(event)) xml = writer.write(inheriting(event, root));
      else if (xml === undefined) continue;
      // A comment in SignedInfo is refused, so it has to be seen.
      else xml += event.type === 'comment' ? '<!---->' : writer.write(event);
      if (xml.length > MESSAGE_LIMITS.bytes) {
        const expected = `a signature of at most ${formatBytes(MESSAGE_LIMITS.bytes)}`;
        throw new XmlError('xml-limit', { expected, found: 'a larger one' });
      }
      if (event.type !== 'close' || event.depth !== 1) continue;
      const element = parseXml(xml);
      return { root, element, claimedSigner: claimedSignerOf(element) };
    }
  }
  return undefined;
}

/** Canonical XML 2.4: an inclusive SignedInfo takes on the xml:lang, xml:space and so on of its ancestors. */
function inheriting(tag: Tag, { attributes }: Tag): Tag {
  const isOwn = (name: string) => attributeOf(tag, name) !== undefined;
  const inherited = attributes.filter(({ prefix, name }) => prefix === 'xml' && !isOwn(name));
  return { ...tag, attributes: [...tag.attributes, ...inherited] };
}

/** As `verifyEnveloped` on the root, for a document too large for a tree. Gives the trusted certificate that signed it. */
export async function verifyDocument<Certificate extends Pinned>(
  bytes: Uint8Array,
  { root, element, claimedSigner }: DocumentSignature,
  idAttribute: string,
  trust: Trust<Certificate>,
): Promise<Certificate> {
  const parts = readSignature(element);
  const id = attributeOf(root, idAttribute);
  if (parts.referenceUri !== '' && (!id || parts.referenceUri !== `#${id}`)) {
    throw new XmlError('signature-shape', {
      expected: `a reference to the whole document${id ? `, #${id}` : ''}`,
      found: parts.referenceUri === undefined ? 'no URI' : `"${parts.referenceUri}"`,
    });
  }
  const hash = digestAlgorithm(parts.digestAlgorithm, trust.allowLegacyCrypto);
  const signer = verifyBytes(
    {
      data: Buffer.from(canonicalise(parts.signedInfo, parts.signedInfoMethod)),
      signature: parts.signatureValue,
      algorithm: parts.signatureAlgorithm,
      claimedSigner: () => claimedSigner,
    },
    trust,
  );
  if ((await digestOf(bytes, parts, hash)).equals(parts.digestValue)) return signer;
  throw new XmlError('signature-invalid', {
    expected: `${root.name} as it was signed`,
    found: 'content that was changed after signing',
  });
}

async function digestOf(bytes: Uint8Array, parts: SignatureParts, algorithm: string): Promise<Buffer> {
  const hash = createHash(algorithm);
  const writer = new CanonicalWriter(parts.contentMethod);
  let [signatures, inSignature, inRoot] = [0, false, false];
  for await (const events of eventsOf(bytes)) {
    let output = '';
    for (const event of events) {
      if (event.type === 'open') inRoot = true;
      if (event.type === 'open' && event.depth === 1 && isSignature(event)) {
        if (++signatures > 1) throw new XmlError('xml-structure', { expected: 'one Signature', found: 'a second' });
        inSignature = true;
      }
      // Only an empty URI takes in the processing instructions around the root.
      if (!inSignature && (inRoot || parts.referenceUri === '')) output += writer.write(event);
      if (event.type === 'close' && event.depth === 1) inSignature = false;
      if (event.type === 'close' && event.depth === 0) inRoot = false;
    }
    hash.update(output);
  }
  return hash.digest();
}
