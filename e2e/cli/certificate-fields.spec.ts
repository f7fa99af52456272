import { beforeAll, expect, it } from 'vitest';
import { partnershipSchema, readStored } from '#config/resources';
import { newKey, pem, relying, rsaKey } from '../../libs/config/src/resources/partnerships.fixture.js';
import { createSite, tryApply } from '../harness/sites.js';

let site;
beforeAll(async () => void (site = await createSite('pins')));

const partnership = (partner, fields = {}) => relying('saml2', { site: site.name, ...fields }, partner);
const wrapped = Buffer.from(pem + rsaKey.privateKey.export({ type: 'pkcs8', format: 'pem' })).toString('base64');

it.each([
  ['partner.signingCertificates.1', { signingCertificates: [pem, wrapped] }, {}],
  ['partner.encryptionCertificate', { encryptionCertificate: wrapped }, {}],
  ['backChannel.outgoing.trustedCertificates.0', {}, { backChannel: { outgoing: { trustedCertificates: [wrapped] } } }],
])(
  'refuses the base64 of a file with a private key in %s, and still reads one that is stored',
  async (field, ...parts) => {
    const { problems } = await tryApply([partnership(...parts)]);
    expect(problems).toMatchObject([{ message: expect.stringContaining('private key') }]);
    expect(problems[0].path.join('.')).toBe(field);
    expect(readStored(partnershipSchema, partnership(...parts)).name).toBe('partner');
  },
);

it('warns of an issuer that is an item of its own, and of no other certificate', async () => {
  const authority = await newKey({ name: 'Authority' });
  const [issuer, issued] = [authority, await newKey({ name: 'Issued', issuer: authority })].map(({ certificate }) =>
    String(certificate),
  );
  const warningsOf = async (...signingCertificates) =>
    (await tryApply([partnership({ signingCertificates })])).warnings;
  expect(await warningsOf(issued, issuer, pem)).toMatchObject([
    { path: ['partner', 'signingCertificates', 1], message: expect.stringMatching(/CN=Authority .* issued another/) },
  ]);
  expect(await warningsOf(issued + issuer, btoa(pem))).toEqual([]);
  expect(await warningsOf(issuer, pem)).toEqual([]);
});
