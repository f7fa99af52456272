/* eslint-disable @typescript-eslint/require-await -- The seam is asynchronous, and memory is not. */
import { KeyValueStore, kindOf, type ListedRecord, parkedSize, type Pool, RETRY_WINDOW_MS } from './key-value-store.js';

const SWEEP_INTERVAL_MS = 30_000;

interface Entry<Value> {
  value: Value;
  endsAt: number;
}

interface Parked extends Entry<string> {
  size: number;
  taker?: string;
}

class MemoryPool {
  /** A pool's entries share one lifetime, so the order of insertion is the order in which they end. */
  readonly entries = new Map<string, Parked>();
  bytes = 0;

  remove(key: string): void {
    this.bytes -= this.entries.get(key)?.size ?? 0;
    this.entries.delete(key);
  }
}

const living = <E extends Entry<unknown>>(entry: E | undefined) =>
  entry && entry.endsAt > Date.now() ? entry : undefined;

export class MemoryStore extends KeyValueStore {
  private readonly records = new Map<string, Entry<Map<string, string>>>();
  private readonly values = new Map<string, Entry<string>>();
  private readonly sets = new Map<string, Map<string, number>>();
  private readonly pools = new Map<string, MemoryPool>();
  private readonly startedAt = Date.now();
  private readonly sweeper = setInterval(() => this.sweep(), SWEEP_INTERVAL_MS).unref();

  async readRecord(key: string): Promise<Record<string, string> | undefined> {
    const record = living(this.records.get(key));
    return record && Object.fromEntries(record.value);
  }

  async createRecord(key: string, fields: Record<string, string>, lifetime: number): Promise<void> {
    this.records.set(key, { value: new Map(Object.entries(fields)), endsAt: Date.now() + lifetime });
  }

  async createListed(
    { key, fields, lifetime, sets, member, listedFor }: ListedRecord,
    others: string[],
    field: string,
  ): Promise<(string | undefined)[]> {
    for (const set of sets) void this.addMember(set, member, listedFor);
    void this.createRecord(key, fields, lifetime);
    return others.map((other) => living(this.records.get(other))?.value.get(field));
  }

  async updateRecord(key: string, fields: Record<string, string>, lifetime: number): Promise<boolean> {
    const record = living(this.records.get(key));
    if (!record) return false;
    for (const [field, value] of Object.entries(fields)) record.value.set(field, value);
    record.endsAt = Date.now() + lifetime;
    return true;
  }

  async addField(key: string, field: string, value: string): Promise<string | undefined> {
    const fields = living(this.records.get(key))?.value;
    if (fields && !fields.has(field)) fields.set(field, value);
    return fields?.get(field);
  }

  end(key: string, ender: string): Promise<string | undefined> {
    return this.addField(key, 'ending', ender);
  }

  async countRecords(kind: string): Promise<number> {
    let count = 0;
    for (const [key, record] of this.records) if (kindOf(key) === kind && living(record)) count++;
    return count;
  }

  async claim(key: string, value: string, lifetime: number): Promise<string> {
    return this.valueOrNew(key, value, lifetime).value;
  }

  async claimDated(key: string, value: string, lifetime: number): Promise<{ holder: string; since: number }> {
    return { holder: this.valueOrNew(key, value, lifetime).value, since: this.startedAt };
  }

  async increment(key: string, lifetime: number): Promise<number> {
    const counter = this.valueOrNew(key, '0', lifetime);
    counter.value = String(Number(counter.value) + 1);
    return Number(counter.value);
  }

  async count(key: string): Promise<number> {
    return Number(living(this.values.get(key))?.value ?? 0);
  }

  async delete(key: string): Promise<void> {
    this.records.delete(key);
    this.values.delete(key);
  }

  async addMember(key: string, member: string, lifetime: number): Promise<void> {
    const set = this.sets.get(key) ?? new Map<string, number>();
    this.sets.set(key, set.set(member, Math.max(set.get(member) ?? 0, Date.now() + lifetime)));
  }

  async removeMember(key: string, member: string): Promise<void> {
    this.sets.get(key)?.delete(member);
  }

  async members(key: string): Promise<string[]> {
    const current = [...(this.sets.get(key) ?? [])].filter(([, endsAt]) => endsAt > Date.now());
    return current.sort(([, left], [, right]) => left - right).map(([member]) => member);
  }

  async park({ name, quotaBytes }: Pool, key: string, value: string, lifetime: number): Promise<void> {
    const pool = this.pools.get(name) ?? new MemoryPool();
    this.pools.set(name, pool);
    if (living(pool.entries.get(key))) return;
    pool.remove(key);
    const size = parkedSize(key, value);
    for (const oldest of pool.entries.keys()) {
      if (pool.bytes + size <= quotaBytes) break;
      pool.remove(oldest);
    }
    pool.entries.set(key, { value, size, endsAt: Date.now() + lifetime });
    pool.bytes += size;
  }

  async peek(pool: Pool, key: string): Promise<string | undefined> {
    const entry = living(this.pools.get(pool.name)?.entries.get(key));
    return entry?.taker === undefined ? entry?.value : undefined;
  }

  async take(pool: Pool, key: string, taker: string): Promise<string | undefined> {
    const entry = living(this.pools.get(pool.name)?.entries.get(key));
    if (entry && entry.taker === undefined) Object.assign(entry, { taker, endsAt: Date.now() + RETRY_WINDOW_MS });
    return entry?.taker === taker ? entry.value : undefined;
  }

  onLoss(): void {
    // Memory is lost only with the process, and so with the gateway that would be told.
  }

  async intactSince(): Promise<number> {
    return this.startedAt;
  }

  async close(): Promise<void> {
    clearInterval(this.sweeper);
  }

  private valueOrNew(key: string, value: string, lifetime: number): Entry<string> {
    const entry = living(this.values.get(key)) ?? { value, endsAt: Date.now() + lifetime };
    this.values.set(key, entry);
    return entry;
  }

  private sweep(): void {
    for (const entries of [this.records, this.values]) {
      for (const [key, entry] of entries) if (!living(entry)) entries.delete(key);
    }
    for (const [key, set] of this.sets) {
      for (const [member, endsAt] of set) if (endsAt <= Date.now()) set.delete(member);
      if (set.size === 0) this.sets.delete(key);
    }
    for (const pool of this.pools.values()) {
      for (const [key, entry] of pool.entries) if (!living(entry)) pool.remove(key);
    }
  }
}
