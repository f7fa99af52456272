import { createPublicKey, type JsonWebKey, type KeyObject, type X509Certificate } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Pinned } from '#xml';

const loaded = new LRUCache<JsonWebKey, KeyObject>({
  max: 500,
  memoMethod: (key) => createPublicKey({ key, format: 'jwk' }),
});

class PinnedRsa implements Pinned {
  constructor(
    private readonly numbers: JsonWebKey,
    readonly subject: string,
    readonly fingerprint256: string,
    readonly validFrom: string,
    readonly validTo: string,
  ) {}

  get publicKey(): KeyObject {
    return loaded.memo(this.numbers);
  }
}

/**
 * For a certificate that is kept for long. OpenSSL holds 7 kB for a whole one and 3 kB for its key, so an RSA key that has
 * not been used of late is kept as its numbers. Loading those takes a tenth of what reading a certificate does.
 */
export function pin({ publicKey, subject, fingerprint256, validFrom, validTo }: X509Certificate): Pinned {
  return publicKey.asymmetricKeyType === 'rsa'
    ? new PinnedRsa(publicKey.export({ format: 'jwk' }), subject, fingerprint256, validFrom, validTo)
    : { publicKey, subject, fingerprint256, validFrom, validTo };
}
