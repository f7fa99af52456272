import { ResourceApi } from '#admin-api';
import { admin, tryAdmin } from './admin.js';
import { partnerKey } from './foreign-xml.js';
import { resolveAsLegacy } from './legacy.js';
import { createSite, tryApply, withQuery } from './sites.js';

export const KEEP = { keep: true };

const consumers = (binding) => [{ binding, url: 'https://partner.example/acs' }];
/** Each test has names of its own, and a partner's entity ID is its name. */
export const provider = (name, fields = {}) => ({
  [name]: {
    ...{ spId: `urn:${name}`, nameId: { format: 'unspecified' } },
    assertionConsumerServices: consumers(fields.backChannel ? 'artifact' : 'post'),
    ...fields,
  },
});
export const withPassword = (password, fields = {}) => ({ backChannel: { auth: 'basic', password }, ...fields });
export const problemsOf = async (resources) =>
  ((await tryApply(resources)).problems ?? []).map(
    ({ resource, path, message }) => `${resource} ${path.join('.')}: ${message}`,
  );

/** A site at which ada is signed in, with the means to write its legacy resources and their twins. */
export async function legacySite(label: string) {
  const site = await createSite(label);
  await site.addUser('ada');
  const ada = await site.signedIn('ada');

  const domain = (name, serviceProviders, fields = {}) => ({
    ...{ kind: 'AffiliateDomain', site: site.name, name, serviceProviders },
    ...fields,
  });
  const scheme = (name, fields = {}) => ({
    ...{ kind: 'AuthenticationScheme', site: site.name, name, type: 'saml1-artifact', issuer: `urn:${name}` },
    ...{ assertionRetrievalUrl: 'https://partner.example/ars', signingCertificates: [partnerKey.certificate] },
    ...fields,
  });
  const twin = (name, fields = {}) => ({
    ...{ kind: 'Partnership', site: site.name, name, protocol: 'saml2', role: 'asserting' },
    partner: { entityId: `urn:${name}`, assertionConsumers: consumers('post') },
    ...fields,
  });
  const keyOf = (kind, name) => ({ kind, site: site.name, name });
  const read = (kind, name) => admin(ResourceApi.get, { params: keyOf(kind, name) });
  const remove = (kind, name) => tryAdmin(ResourceApi.delete, { params: keyOf(kind, name), query: { force: true } });
  const signOn = (name) => ada.get(withQuery(site.signOnUrl, { SPID: `urn:${name}` }));

  /** Whether the partner gets its assertion from the legacy URL with this password. */
  const resolves = async (name, password) => (await resolveAsLegacy(site, ada, name, password)).body.includes('>ada<');

  return { site, domain, scheme, twin, keyOf, read, remove, signOn, resolves };
}
