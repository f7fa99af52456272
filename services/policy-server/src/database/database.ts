import { setTimeout as sleep } from 'node:timers/promises';
import type { OnApplicationShutdown } from '@nestjs/common';
import { DataSource, type EntityManager } from 'typeorm';
import { Refusal } from '#protocols';
import { describeError, log } from '#runtime';
import type { PolicyFeature } from '../policy-feature.js';
import { DeclaredRow } from './declared-row.js';
import { Initial1797724800000 } from './migrations/1797724800000-initial.js';
import { DeclaredResources1797730000000 } from './migrations/1797730000000-declared-resources.js';
import { HangWatch } from './hang-watch.js';
import { PartnershipRow, PersistentIdRow, SiteKeyRow, SiteRow, UserRow } from './rows.js';

/** Advisory lock numbers. */
export const LOCKS = { migrating: 0x656e7401, applying: 0x656e7402 };

/** Network errors, and the SQLSTATE classes for a lost connection, exhausted resources and a server going down. */
const OUTAGE_CODE = /^(E[A-Z_]+$|08|53|57)/;
const OUTAGE_MESSAGE = /connection terminated|timeout exceeded|not queryable|already released/i;

function isOutage(error: unknown): boolean {
  const { code, message } = error as { code?: unknown; message?: unknown };
  return !(error instanceof Refusal) && (OUTAGE_CODE.test(String(code)) || OUTAGE_MESSAGE.test(String(message)));
}

export class Database implements OnApplicationShutdown {
  private readonly source: DataSource;
  private readonly watch: HangWatch;

  constructor(url: string, features: PolicyFeature[] = [], watchPeriodMs = 5000) {
    this.watch = new HangWatch(url, watchPeriodMs);
    this.source = new DataSource({
      type: 'postgres',
      url,
      applicationName: 'entente',
      connectTimeoutMS: 5000,
      extra: { Client: this.watch.Client, keepAlive: true, keepAliveInitialDelayMillis: 30_000 },
      installExtensions: false,
      entities: [
        SiteRow,
        SiteKeyRow,
        PartnershipRow,
        UserRow,
        PersistentIdRow,
        DeclaredRow,
        ...features.flatMap(({ entities = [] }) => entities),
      ],
      migrations: [
        Initial1797724800000,
        DeclaredResources1797730000000,
        ...features.flatMap(({ migrations = [] }) => migrations),
      ],
      migrationsTableName: 'schema_migrations',
      poolErrorHandler: (error: unknown) =>
        log.debug({ cause: describeError(error) }, 'Lost an idle Postgres connection'),
    });
  }

  /** Waits for Postgres for as long as it takes, and then brings the schema up to date. */
  async open(): Promise<this> {
    for (let attempt = 0; !this.source.isInitialized; attempt++) {
      await this.source.initialize().catch(async (error: unknown) => {
        if (attempt % 20 === 0)
          log.warn({ service: 'policy-server', cause: describeError(error) }, 'Waiting for Postgres');
        await sleep(500);
      });
    }
    await this.migrate();
    const migrations = await this.newerMigrations();
    if (migrations.length > 0)
      log.warn({ service: 'policy-server', migrations }, 'A newer Entente has migrated the database');
    return this;
  }

  /** Those that this version does not know. A migration only adds, so this version serves on beside the one that ran it. */
  async newerMigrations(): Promise<string[]> {
    const known = this.source.migrations.map((migration) => migration.name ?? migration.constructor.name);
    const sql = 'SELECT name FROM schema_migrations WHERE name <> ALL($1) ORDER BY timestamp';
    return (await this.query<{ name: string }>(sql, [known])).map(({ name }) => name);
  }

  /** Postgres being away is the refusal `unavailable`, and never looks like "no such row". */
  async run<Result>(work: (manager: EntityManager) => Promise<Result>): Promise<Result> {
    try {
      return await work(this.source.manager);
    } catch (error) {
      if (!isOutage(error)) throw error;
      throw new Refusal('unavailable', {
        expected: 'an answer from Postgres',
        found: describeError(error),
        fix: 'Check Postgres and ENTENTE_DATABASE_URL.',
      });
    }
  }

  query<Row>(sql: string, parameters: unknown[] = []): Promise<Row[]> {
    return this.run((manager) => manager.query<Row[]>(sql, parameters));
  }

  async onApplicationShutdown(): Promise<void> {
    if (this.source.isInitialized) await this.source.destroy();
    this.watch.stop();
  }

  /** Replicas start together. The lock lets one migrate while the others wait, and then find nothing to do. */
  private async migrate(): Promise<void> {
    await this.source.transaction(async (holder) => {
      await holder.query('SELECT pg_advisory_xact_lock($1)', [LOCKS.migrating]);
      for (const { name } of await this.source.runMigrations({ transaction: 'all' })) {
        log.info({ service: 'policy-server', migration: name }, 'Migrated the database');
      }
    });
  }
}
