import 'reflect-metadata';
import { X509Certificate } from 'node:crypto';
import { rootCertificates } from 'node:tls';
import { expect, it } from 'vitest';
import { summariseCertificate } from './certificate-summary.js';
import { newKey } from './signing.fixture.js';

function byOpenSsl(pem) {
  const { subject, fingerprint256, validTo } = new X509Certificate(pem);
  return { subject, fingerprint: fingerprint256, expiresAt: Date.parse(validTo) };
}

it("says what OpenSSL does of Node.js's root certificates", () => {
  expect(rootCertificates.map(summariseCertificate)).toEqual(rootCertificates.map(byOpenSsl));
});

it.each([
  { name: 'idp.example, O=R & D (North), OU=*, DC=example, E=it@idp.example' },
  { name: '"Acme, Inc."' },
  { name: 'one+O=set' },
  { name: 'Zürich' },
  { from: '1990', until: '1999-12-31T23:59:59Z' },
  { until: '2049-12-31T23:59:59Z' },
  { until: '2050-01-01T00:00:01Z' },
])('says what OpenSSL does of %o, at the head of a chain', async (fields) => {
  const pem = (await newKey(fields)).certificate.toString();
  expect(summariseCertificate(pem + rootCertificates[0])).toEqual(byOpenSsl(pem));
});

it.each(['', 'AAAA', rootCertificates[0].replace(/\n.+\n/, '\n')])(
  'has nothing for what is no certificate (%#)',
  (text) => {
    expect(summariseCertificate(text)).toBeUndefined();
  },
);
