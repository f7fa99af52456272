import { Injectable } from '@nestjs/common';
import { Counter } from 'prom-client';
import type { NameIdStore } from '#config';
import { type AssertingPartnership, Directories, PolicyServer, type RequestOf, type User } from '#contracts';
import { randomText } from '#protocols';
import { audit, Bus, partnershipLabels } from '#runtime';

const created = new Counter({
  name: 'entente_name_ids_created_total',
  help: 'NameIDs that were generated and stored in a directory',
  labelNames: ['site', 'partnership'],
});

@Injectable()
export class StoredNameIds implements NameIdStore {
  constructor(private readonly bus: Bus) {}

  persistent(request: RequestOf<typeof PolicyServer.persistentId>): Promise<string | undefined> {
    return this.bus.call(PolicyServer.persistentId, request);
  }

  async createIn(attribute: string, user: User, partnership: AssertingPartnership): Promise<string> {
    const { site, name } = partnership;
    // Hexadecimal, because directories compare without regard to case.
    const proposed = randomText(20, 'hex');
    const value = await this.bus.call(Directories.ensureAttribute, {
      site,
      attribute,
      userId: user.id,
      value: proposed,
    });
    if (value === proposed) {
      created.inc(partnershipLabels(partnership));
      audit('name-id-created', { site, partnership: name, user: user.name, nameId: value }, 'Created a NameID');
    }
    return value;
  }
}
