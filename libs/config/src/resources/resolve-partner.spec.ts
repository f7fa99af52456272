import { expect, it } from 'vitest';
import { writeMetadata } from '#protocols';
import { newKey } from '../../../xml/src/signatures/signing.fixture.js';
import { partnershipSchema } from './partnership.js';
import { asserting, faultyFields, relying } from './partnerships.fixture.js';
import { resolvePartner } from './resolve-partner.js';

const authority = await newKey({ name: 'Authority' });
const { certificate } = await newKey({ name: 'Partner', issuer: authority });
const certificates = [certificate, authority.certificate];
const xml = writeMetadata({
  entityId: 'urn:idp',
  certificates,
  baseUrl: 'https://a.example',
});

it.each([
  ['metadata', { metadata: { xml } }],
  ['a PEM file', { entityId: 'urn:idp', signingCertificates: [certificates.join('')] }],
])('does not trust the issuer of a chain that comes in %s', (_source, partner) => {
  const resource = {
    kind: 'Partnership',
    site: 'a',
    name: 'b',
    protocol: 'saml2',
    role: 'relying',
    allowUnsolicited: true,
    partner,
  };
  expect(resolvePartner(partnershipSchema.parse(resource), 0).partner.signingCertificates).toEqual([
    certificate.toString(),
  ]);
});

it.each([
  ['partner.signingCertificates', relying('saml2', {}, { signingCertificates: undefined })],
  ['partner.encryptionCertificate', asserting('saml2', { encrypt: true })],
])('lets only an inactive partnership lack %s, with a warning', (field, resource) => {
  const { warnings } = resolvePartner(partnershipSchema.parse({ ...resource, active: false }), 0);
  expect(warnings.map(({ path }) => path.join('.'))).toEqual([field]);
  expect(faultyFields(resource)).toEqual([field]);
});

it('warns of a signing certificate that has expired, and trusts it', () => {
  const resource = partnershipSchema.parse(relying('saml2'));
  const { partner, warnings } = resolvePartner(resource, Date.parse('9000-01-01'));
  expect([partner.signingCertificates.length, warnings]).toMatchObject([
    1,
    [{ message: expect.stringContaining('expired on') }],
  ]);
  expect(resolvePartner(resource, 0).warnings).toEqual([]);
});
