import { Controller } from '@nestjs/common';
import { type RequestOf, SessionStore } from '#contracts';
import { Handles } from '#runtime';
import { digest } from '../stores/digest.js';
import { KeyValueStore, RETRY_WINDOW_MS } from '../stores/key-value-store.js';

@Controller()
export class ReplayController {
  constructor(private readonly store: KeyValueStore) {}

  /** The mark holds the operation that made it, so a retry of that operation is not taken for a replay. */
  @Handles(SessionStore.markUsed)
  async markUsed({ site, issuer, id, until }: RequestOf<typeof SessionStore.markUsed>, operationId: string) {
    const lifetime = Math.max(until - Date.now(), RETRY_WINDOW_MS);
    const { holder, since } = await this.store.claimDated(`used:${site}:${digest(issuer, id)}`, operationId, lifetime);
    return { first: holder === operationId, since };
  }
}
