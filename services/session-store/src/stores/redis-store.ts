import { Redis } from 'ioredis';
import { Refusal } from '#protocols';
import { describeError, log, within } from '#runtime';
import { KeyValueStore, kindOf, type ListedRecord, parkedSize, type Pool, RETRY_WINDOW_MS } from './key-value-store.js';
import { connectionTo, PREFIX, type RedisAccess, runScript } from './redis-connection.js';
import { Continuity } from './redis-continuity.js';
import { CONTINUITY_SCRIPTS, MEMORY } from './redis-continuity-scripts.js';
import { type ScriptName, SCRIPTS } from './redis-scripts.js';

const CHECK_PATIENCE_MS = 2000;

const indexOf = (kind: string) => `records:${kind}`;
const withIndex = (key: string) => [key, indexOf(kindOf(key))];

export class RedisStore extends KeyValueStore {
  private readonly redis: Redis;
  private readonly continuity: Continuity;
  private complained = false;

  constructor(url: string, access: RedisAccess = {}) {
    super();
    // A command fails at once while Redis is away, so that sign-ons are refused rather than left to pile up.
    this.redis = new Redis(url, {
      ...connectionTo(url, access),
      scripts: Object.fromEntries(
        Object.entries({ ...SCRIPTS, ...CONTINUITY_SCRIPTS }).map(([name, lua]) => [name, { lua }]),
      ),
      enableOfflineQueue: false,
      autoResendUnfulfilledCommands: false,
      maxRetriesPerRequest: 0,
      commandTimeout: 2000,
      // A server whose machine has gone closes no connection.
      socketTimeout: 10_000,
      retryStrategy: () => 250,
    });
    this.continuity = new Continuity(this.redis);
    this.redis.on('ready', () => (this.complained = false));
    this.redis.on('error', (error) => {
      if (!this.complained) log.warn({ service: 'session-store', cause: describeError(error) }, 'Waiting for Redis');
      this.complained = true;
    });
  }

  /** Waits for the first connection, however long that takes. */
  async connected(): Promise<this> {
    if (this.redis.status !== 'ready') await new Promise((resolve) => this.redis.once('ready', resolve));
    await this.continuity.check().catch(() => undefined);
    return this;
  }

  async readRecord(key: string): Promise<Record<string, string> | undefined> {
    const fields = await this.ask(() => this.redis.hgetall(PREFIX + key));
    return Object.keys(fields).length > 0 ? fields : undefined;
  }

  async createRecord(key: string, fields: Record<string, string>, lifetime: number): Promise<void> {
    await this.run('createRecord', withIndex(key), lifetime, ...Object.entries(fields).flat());
  }

  async createListed(
    { key, fields, lifetime, sets, member, listedFor }: ListedRecord,
    others: string[],
    field: string,
  ): Promise<(string | undefined)[]> {
    const keys = [...withIndex(key), ...sets, ...others];
    const values = [lifetime, sets.length, member, listedFor, field, ...Object.entries(fields).flat()];
    const read = await this.ask(() => runScript<(string | null)[]>(this.redis, 'createListed', keys, values));
    return read.map((value) => value ?? undefined);
  }

  async updateRecord(key: string, fields: Record<string, string>, lifetime: number): Promise<boolean> {
    return (await this.run('updateRecord', withIndex(key), lifetime, ...Object.entries(fields).flat())) === '1';
  }

  addField(key: string, field: string, value: string): Promise<string | undefined> {
    return this.run('addField', [key], field, value);
  }

  end(key: string, ender: string): Promise<string | undefined> {
    return this.ask(() => this.continuity.end(key, ender));
  }

  async countRecords(kind: string): Promise<number> {
    return Number(await this.run('countRecords', [indexOf(kind)]));
  }

  async claim(key: string, value: string, lifetime: number): Promise<string> {
    return String(await this.run('claim', [key], value, lifetime));
  }

  claimDated(key: string, value: string, lifetime: number): Promise<{ holder: string; since: number }> {
    return this.ask(async () => {
      const keys = [key, MEMORY];
      const [holder, since] = await runScript<[string, string | null]>(this.redis, 'claimDated', keys, [
        value,
        lifetime,
      ]);
      return { holder, since: await this.continuity.intactSince(since) };
    });
  }

  async increment(key: string, lifetime: number): Promise<number> {
    return Number(await this.run('increment', [key], lifetime));
  }

  async count(key: string): Promise<number> {
    return Number(await this.ask(() => this.redis.get(PREFIX + key)));
  }

  async delete(key: string): Promise<void> {
    await this.run('remove', withIndex(key));
  }

  async addMember(key: string, member: string, lifetime: number): Promise<void> {
    await this.run('addMember', [key], member, lifetime);
  }

  async removeMember(key: string, member: string): Promise<void> {
    await this.ask(() => this.redis.zrem(PREFIX + key, member));
  }

  members(key: string): Promise<string[]> {
    return this.ask(() => this.redis.zrangebyscore(PREFIX + key, Date.now(), '+inf'));
  }

  async park({ name, quotaBytes, repeatable }: Pool, key: string, value: string, lifetime: number): Promise<void> {
    const keys = [`parked:${name}:${key}`, `pool:${name}`, `pool-bytes:${name}`, MEMORY];
    await this.run('park', keys, value, parkedSize(key, value), quotaBytes, lifetime, repeatable ? 'again' : 'once');
  }

  peek({ name }: Pool, key: string): Promise<string | undefined> {
    return this.run('peek', [`parked:${name}:${key}`, MEMORY]);
  }

  take({ name }: Pool, key: string, taker: string): Promise<string | undefined> {
    return this.run('take', [`parked:${name}:${key}`, MEMORY, `pool:${name}`], taker, RETRY_WINDOW_MS);
  }

  intactSince(): Promise<number> {
    return this.ask(() => this.continuity.intactSince());
  }

  onLoss(listener: (since: number) => void): void {
    this.continuity.onLoss(listener);
  }

  async close(): Promise<void> {
    await this.continuity.leave();
    this.redis.disconnect();
  }

  private async run(script: ScriptName, keys: string[], ...values: (string | number)[]): Promise<string | undefined> {
    return (await this.ask(() => runScript<string | number | null>(this.redis, script, keys, values)))?.toString();
  }

  /** The commands of one turn of the event loop leave in one write, in their order. */
  private gatherWrites(): void {
    const { stream } = this.redis;
    if (stream.writableCorked > 0) return;
    stream.cork();
    setImmediate(() => stream.uncork());
  }

  /** Every command goes through here, so none reaches a server that may still hold what was ended or used. */
  private async ask<Reply>(command: () => Promise<Reply>): Promise<Reply> {
    try {
      while (!this.continuity.isChecked) await within(CHECK_PATIENCE_MS, this.continuity.check());
      this.gatherWrites();
      return await command();
    } catch (error) {
      if (error instanceof Refusal) throw error;
      const found = this.redis.status === 'ready' ? describeError(error) : 'no connection';
      throw new Refusal('unavailable', {
        expected: 'an answer from Redis',
        found,
        fix: 'Check Redis and ENTENTE_REDIS_URL.',
      });
    }
  }
}
