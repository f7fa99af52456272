import 'reflect-metadata';
import { generateKeyPairSync } from 'node:crypto';
import { expect, it } from 'vitest';
import { newKey } from '../../../xml/src/signatures/signing.fixture.js';
import { pin } from './pinned.js';

it.each([{ bits: 1024 }, { curve: 'P-384' }])('keeps the key, the name and the dates of %o', async (kind) => {
  const { certificate } = await newKey(kind);
  const { subject, fingerprint256, validFrom, validTo, publicKey } = certificate;
  const pinned = pin(certificate);
  expect(pinned).toMatchObject({ subject, fingerprint256, validFrom, validTo });
  expect(pinned.publicKey.equals(publicKey)).toBe(true);
  expect(pinned.publicKey.asymmetricKeyDetails).toEqual(publicKey.asymmetricKeyDetails);
});

it('lets go of a key while many others are used, and then loads that same key again', () => {
  const [own, other] = [1, 2].map(() => generateKeyPairSync('rsa', { modulusLength: 512 }));
  const pinned = pin(own);
  const first = pinned.publicKey;
  expect(pinned.publicKey).toBe(first);
  for (let count = 0; count < 500; count++) expect(pin(other).publicKey.equals(first)).toBe(false);
  expect(pinned.publicKey).not.toBe(first);
  expect(pinned.publicKey.equals(own.publicKey)).toBe(true);
});
