import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { envelopedSigner, newId, partnerKey, SAML, xmlAttributes } from './foreign-xml.js';
import { generateIdentity, type Identity } from './keys.js';

const NAMESPACES = [
  `xmlns="${SAML}metadata" xmlns:saml="${SAML}assertion" xmlns:ds="http://www.w3.org/2000/09/xmldsig#"`,
  ...Object.entries({ mdui: 'ui', mdrpi: 'rpi', mdattr: 'attribute' }).map(
    ([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:SAML:metadata:${name}"`,
  ),
].join(' ');

export const publisherKey = await generateIdentity();

export const labels = ({ authority = undefined, category = undefined }) =>
  `<Extensions>${authority ? `<mdrpi:RegistrationInfo registrationAuthority="${authority}"/>` : ''}${
    category
      ? `<mdattr:EntityAttributes><saml:Attribute Name="http://macedir.org/entity-category">
          <saml:AttributeValue>${category}</saml:AttributeValue></saml:Attribute></mdattr:EntityAttributes>`
      : ''
  }</Extensions>`;

/** An identity provider that `foreignIdp` can speak for. */
export function idpEntity(entityId: string, options = {}) {
  const { keys = [partnerKey], displayName, validUntil, cacheDuration, roleValidUntil } = options;
  const descriptors = keys.map(
    ({ certificate }) => `<KeyDescriptor use="signing"><ds:KeyInfo><ds:X509Data>
      <ds:X509Certificate>${certificate.replace(/-----.*-----/g, '')}</ds:X509Certificate></ds:X509Data></ds:KeyInfo></KeyDescriptor>`,
  );
  return `<EntityDescriptor ${NAMESPACES} ${xmlAttributes({ entityID: entityId, validUntil, cacheDuration })}>${labels(options)}
    <IDPSSODescriptor protocolSupportEnumeration="${SAML}protocol" ${xmlAttributes({ validUntil: roleValidUntil })}>
      ${displayName ? `<Extensions><mdui:UIInfo><mdui:DisplayName xml:lang="en">${displayName}</mdui:DisplayName></mdui:UIInfo></Extensions>` : ''}
      ${descriptors.join('')}
      <SingleSignOnService Binding="${SAML}bindings:HTTP-Redirect" Location="${entityId}/sso"/>
    </IDPSSODescriptor></EntityDescriptor>`;
}

export const aggregate = (entities: string[], attributes = {}) =>
  `<EntitiesDescriptor ${NAMESPACES} ${xmlAttributes(attributes)}>\n${entities.join('\n')}\n</EntitiesDescriptor>`;

/** By xml-crypto, over the whole document. */
export function signed(xml: string, key: Identity = publisherKey) {
  const signer = envelopedSigner('/*', key);
  signer.computeSignature(xml.replace(/^<\w+/, `$& ID="${newId()}"`), {
    prefix: 'ds',
    location: { reference: '/*', action: 'prepend' },
  });
  return signer.getSignedXml();
}

/** A web server on loopback. What is published is a document, a status, or a handler. */
export async function metadataPublisher(tls?: Identity) {
  const published = new Map();
  const handle = (request, response) => {
    const { content, statuses } = published.get(request.url);
    if (typeof content === 'function') return content(request, response);
    const etag = `"${createHash('sha256').update(String(content)).digest('hex')}"`;
    const status = typeof content === 'number' ? content : request.headers['if-none-match'] === etag ? 304 : 200;
    statuses.push(status);
    response.writeHead(status, { etag }).end(status === 200 ? content : undefined);
  };
  const server = tls ? createTlsServer({ key: tls.privateKey, cert: tls.certificate }, handle) : createServer(handle);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `${tls ? 'https://localhost' : 'http://127.0.0.1'}:${server.address().port}`;
  return {
    publish(content) {
      const path = `/${published.size}.xml`;
      const document = { url: origin + path, content, statuses: [] };
      published.set(path, document);
      return document;
    },
    close: () => void server.close().closeAllConnections(),
  };
}
