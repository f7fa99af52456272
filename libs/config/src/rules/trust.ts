import type { Partnership } from '#contracts';
import { readCertificates, type Trust } from '#xml';
import { pin } from './pinned.js';

const parsed = new WeakMap<Partnership, Trust>();

/** Parsed once for as long as the partnership stays in the cache. */
export function trustOf(partnership: Partnership): Trust {
  const trust = parsed.get(partnership) ?? {
    certificates: partnership.partner.signingCertificates.flatMap((pem) => readCertificates(pem).map(pin)),
    allowLegacyCrypto: partnership.allowLegacyCrypto,
  };
  parsed.set(partnership, trust);
  return trust;
}
