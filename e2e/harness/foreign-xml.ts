// XML as another vendor's product would handle it. Nothing here comes from Entente's own libraries.
import { randomBytes, verify } from 'node:crypto';
import { DOMParser } from '@xmldom/xmldom';
import { SignedXml } from 'xml-crypto';
import { generateIdentity, type Identity } from './keys.js';

export const SAML = 'urn:oasis:names:tc:SAML:2.0:';
export const NAMESPACES = `xmlns:samlp="${SAML}protocol" xmlns:saml="${SAML}assertion"`;
export const SAML1 = 'urn:oasis:names:tc:SAML:1.0:';
export const RSA_SHA256 = 'http://www.w3.org/2001/04/xmldsig-more#rsa-sha256';
export const RSA_SHA1 = 'http://www.w3.org/2000/09/xmldsig#rsa-sha1';
export const ECDSA_SHA256 = 'http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256';
const EXCLUSIVE = 'http://www.w3.org/2001/10/xml-exc-c14n#';

export const FORMATS = {
  email: 'urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress',
  unspecified: 'urn:oasis:names:tc:SAML:1.1:nameid-format:unspecified',
  persistent: `${SAML}nameid-format:persistent`,
  transient: `${SAML}nameid-format:transient`,
};

/** Foreign partners share a key, as the tenants of one vendor do. No partnership trusts the stranger's. */
export const [partnerKey, strangerKey] = await Promise.all([generateIdentity(), generateIdentity()]);

export const newId = () => `_${randomBytes(16).toString('hex')}`;
export const inSeconds = (seconds: number) => new Date(Date.now() + seconds * 1000).toISOString();
export const base64 = (content: string | Buffer) => Buffer.from(content).toString('base64');
export const escapeXml = (text) => String(text).replace(/[&<>"\r\n\t]/g, (found) => `&#${found.charCodeAt(0)};`);

/** Those without a value are left out. */
export const xmlAttributes = (attributes: object) =>
  Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${escapeXml(value)}"`)
    .join('');

/** xml-crypto, ready to sign the element at `xpath`. */
export function envelopedSigner(xpath: string, key: Identity, options = {}) {
  const signer = new SignedXml({
    privateKey: key.privateKey,
    publicCert: key.certificate,
    signatureAlgorithm: RSA_SHA256,
    canonicalizationAlgorithm: EXCLUSIVE,
    ...options,
  });
  signer.addReference({
    xpath,
    transforms: ['http://www.w3.org/2000/09/xmldsig#enveloped-signature', EXCLUSIVE],
    digestAlgorithm: 'http://www.w3.org/2001/04/xmlenc#sha256',
  });
  return signer;
}

/** Signs the element of that local name, at the place that its version of SAML has for a signature. */
export function signElement(xml: string, name: string, key: Identity, signatureAlgorithm = RSA_SHA256) {
  const xpath = `//*[local-name()='${name}']`;
  const isSaml1 = xml.includes(` ${name}ID=`);
  const signer = envelopedSigner(xpath, key, { idAttribute: isSaml1 ? `${name}ID` : undefined, signatureAlgorithm });
  const location = isSaml1
    ? { reference: xpath, action: name === 'Assertion' ? 'append' : 'prepend' }
    : { reference: `${xpath}/*[local-name()='Issuer']`, action: 'after' };
  signer.computeSignature(xml, { location });
  return signer.getSignedXml();
}

class Ecdsa {
  verifySignature = (signed, key, value) =>
    verify('sha256', Buffer.from(signed), { key, dsaEncoding: 'ieee-p1363' }, Buffer.from(value, 'base64'));
}

/** Reads a document by local names. */
export function readXml(xml: string) {
  const document = new DOMParser().parseFromString(xml, 'text/xml');
  const all = (name: string, parent = document) => [...parent.getElementsByTagNameNS('*', name)];
  return {
    xml,
    all,
    text: (name: string) => all(name)[0]?.textContent,
    attributesOf: (name: string) =>
      Object.fromEntries(
        [...(all(name)[0]?.attributes ?? [])].filter(({ prefix }) => !prefix).map(({ name, value }) => [name, value]),
      ),
    /** The names of the elements that are signed. A signature that does not verify is an error. */
    signedBy: (certificate: string) =>
      all('Signature').map((signature) => {
        const verifier = new SignedXml({ publicCert: certificate, idAttribute: `${signature.parentNode.localName}ID` });
        verifier.SignatureAlgorithms[ECDSA_SHA256] = Ecdsa;
        verifier.loadSignature(signature.toString());
        if (!verifier.checkSignature(xml)) throw new Error(`A signature does not verify: ${xml}`);
        return signature.parentNode.localName;
      }),
  };
}
