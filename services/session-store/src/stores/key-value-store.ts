export interface Pool {
  name: string;
  quotaBytes: number;
  /** Taking an entry twice does no harm. Other pools' entries are void once the store may have forgotten a taking. */
  repeatable?: boolean;
}

export interface ListedRecord {
  key: string;
  fields: Record<string, string>;
  lifetime: number;
  /** The sets that get `member`, each for `listedFor`. */
  sets: string[];
  member: string;
  listedFor: number;
}

/** The seam between memory and Redis. Every operation is atomic, and lifetimes are in milliseconds. */
export abstract class KeyValueStore {
  abstract readRecord(key: string): Promise<Record<string, string> | undefined>;
  abstract createRecord(key: string, fields: Record<string, string>, lifetime: number): Promise<void>;
  /** `addMember` for each set and `createRecord`, as one step. Gives one field of some other records, as of that step. */
  abstract createListed(record: ListedRecord, others: string[], field: string): Promise<(string | undefined)[]>;
  /** Gives false, and creates nothing, if the record is gone: an ended session never comes back. */
  abstract updateRecord(key: string, fields: Record<string, string>, lifetime: number): Promise<boolean>;
  /** Sets a field that has no value yet, and gives the value that stands. Gives nothing if the record is gone. */
  abstract addField(key: string, field: string, value: string): Promise<string | undefined>;
  /** As `addField` for a session's field `ending`, which then stays set even if the store loses its latest writes. */
  abstract end(key: string, ender: string): Promise<string | undefined>;
  /** How many living records have a key that starts with `kind` and a colon. */
  abstract countRecords(kind: string): Promise<number>;

  /** Sets a key that has no value yet, and gives the value that stands. */
  abstract claim(key: string, value: string, lifetime: number): Promise<string>;
  /** `claim`, and `intactSince` as it was then or later. */
  abstract claimDated(key: string, value: string, lifetime: number): Promise<{ holder: string; since: number }>;
  /** The lifetime runs from the first increment. */
  abstract increment(key: string, lifetime: number): Promise<number>;
  abstract count(key: string): Promise<number>;
  abstract delete(key: string): Promise<void>;

  /** A set whose members each have a lifetime. Adding one again can lengthen it, and never shortens it. */
  abstract addMember(key: string, member: string, lifetime: number): Promise<void>;
  abstract removeMember(key: string, member: string): Promise<void>;
  /** Those that are nearest to their end come first. */
  abstract members(key: string): Promise<string[]>;

  /** Makes room within the pool's quota by dropping the entries that are nearest to their end. */
  abstract park(pool: Pool, key: string, value: string, lifetime: number): Promise<void>;
  abstract peek(pool: Pool, key: string): Promise<string | undefined>;
  /** Only the first taker gets the value. For `RETRY_WINDOW_MS` it gets it again. */
  abstract take(pool: Pool, key: string, taker: string): Promise<string | undefined>;

  /** The time since which nothing that was written can have been lost. */
  abstract intactSince(): Promise<number>;
  /** Tells that time now, if it is known, and whenever it changes. */
  abstract onLoss(listener: (since: number) => void): void;
  abstract close(): Promise<void>;
}

export const kindOf = (key: string) => key.slice(0, Math.max(0, key.indexOf(':')));

export const RETRY_WINDOW_MS = 10_000;

/** What an entry counts against its pool's quota: its bytes, and about what the bookkeeping takes. */
export function parkedSize(key: string, value: string): number {
  return 2 * key.length + Buffer.byteLength(value) + 200;
}
