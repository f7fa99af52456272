import { Injectable } from '@nestjs/common';
import { summariseCertificate } from '#xml';
import { Database } from '../database/database.js';
import type { Expiry } from './expiry.js';
import { metadataExpiries } from './metadata-expiries.js';
import { ownExpiries } from './own-expiries.js';
import { partnerExpiries } from './partner-expiries.js';

/** A switch on a date changes which keys are in use, and no revision. */
const STATE = `SELECT revision || ' ' || (SELECT count(*) FROM key_choices WHERE next_at <= $1) AS state FROM config_revision`;

const dateOf = (certificate: string) => summariseCertificate(certificate)?.expiresAt ?? NaN;

const earliestFirst = (left: Expiry, right: Expiry) => left.at - right.at;

/** When each key and certificate that is in use runs out. */
@Injectable()
export class Expiries {
  /** The earliest first. */
  known?: Expiry[];
  private state?: string;
  private reading?: Promise<void>;

  constructor(private readonly database: Database) {}

  /** Costs one small query, unless the configuration has changed. */
  refresh(): Promise<void> {
    return (this.reading ??= this.readIfChanged().finally(() => (this.reading = undefined)));
  }

  /** With metadata. A reading that is under way may have begun before the caller's last change. */
  async current(): Promise<Expiry[]> {
    await this.reading;
    await this.refresh();
    return [...(this.known ?? []), ...(await metadataExpiries(this.database))].sort(earliestFirst);
  }

  private async readIfChanged(): Promise<void> {
    const [current] = await this.database.query<{ state: string }>(STATE, [new Date()]);
    if (current?.state === this.state) return;
    const all = [...(await ownExpiries(this.database, dateOf)), ...(await partnerExpiries(this.database, dateOf))];
    this.known = all.sort(earliestFirst);
    this.state = current?.state;
  }
}
