import { Injectable } from '@nestjs/common';
import type { PolicyServer, RequestOf } from '#contracts';
import { randomText } from '#protocols';
import { Database } from '../database/database.js';
import { PersistentIdRow } from '../database/rows.js';

@Injectable()
export class PersistentIds {
  constructor(private readonly database: Database) {}

  /** Random, so that partners cannot match their users with each other. Of simultaneous first logins, one insert wins. */
  valueFor({
    create,
    site,
    partnerEntityId,
    userId,
  }: RequestOf<typeof PolicyServer.persistentId>): Promise<string | undefined> {
    const key = { site, partnerEntityId, userId };
    return this.database.run(async (manager) => {
      const existing = await manager.findOneBy(PersistentIdRow, key);
      if (existing || !create) return existing?.value;
      // Hexadecimal, because many applications compare identifiers without regard to case.
      const value = randomText(20, 'hex');
      await manager
        .createQueryBuilder()
        .insert()
        .into(PersistentIdRow)
        .values({ ...key, value })
        .orIgnore()
        .execute();
      return (await manager.findOneByOrFail(PersistentIdRow, key)).value;
    });
  }
}
