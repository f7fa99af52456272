import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { UserKey } from '#contracts';
import { randomText, Refusal } from '#protocols';
import { Database } from '../database/database.js';
import { digestOf } from './codes.js';

/** A user has one invitation at most, so a new one ends the last. */
@Injectable()
export class Invitations {
  constructor(private readonly database: Database) {}

  async issue(user: UserKey, expiresAt: number): Promise<string> {
    const token = randomText(24, 'base64url');
    await this.database.query(
      `INSERT INTO totp_invitations (site, user_id, digest, expires_at) VALUES ($1, $2, $3, $4)
       ON CONFLICT (site, user_id) DO UPDATE SET digest = excluded.digest, expires_at = excluded.expires_at`,
      [user.site, user.userId, digestOf(user, token), new Date(expiresAt)],
    );
    return token;
  }

  /** In a transaction, the invitation stays locked until its end. */
  async require(manager: EntityManager, user: UserKey, token: string): Promise<void> {
    const [found] = await manager.query<{ expires_at: Date }[]>(
      'SELECT expires_at FROM totp_invitations WHERE site = $1 AND user_id = $2 AND digest = $3 FOR UPDATE',
      [user.site, user.userId, digestOf(user, token)],
    );
    if (found && found.expires_at.getTime() > Date.now()) return;
    throw new Refusal('invitation-invalid', {
      expected: "the signed-in user's latest invitation",
      found: found ? 'one that has expired' : "one that is used, replaced or another user's",
    });
  }

  async withdraw(manager: EntityManager, { site, userId }: UserKey): Promise<void> {
    await manager.query('DELETE FROM totp_invitations WHERE site = $1 AND user_id = $2', [site, userId]);
  }
}
