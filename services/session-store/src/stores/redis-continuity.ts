import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Redis } from 'ioredis';
import { Refusal } from '#protocols';
import { reportChange } from './redis-changes.js';
import { PREFIX, runScript } from './redis-connection.js';
import { MEMORY, type Standing, WITNESSES } from './redis-continuity-scripts.js';

/** Dates a loss of memory promptly, so that assertions issued just after it are not refused. */
const CHECK_INTERVAL_MS = 1000;
const WAITING_INTERVAL_MS = 50;
/** Endings are kept in batches, and the oldest batch goes whole. */
const JOURNAL = { batches: 11, endingsEach: 1000 };

type Ending = [number: number, key: string, ender: string];
type CheckIn = [standing: Standing, since: string, endings: number, beats: number, witnesses: string[]];

interface Server {
  run: string;
  /** The policy, if it is one that may drop a key. */
  evictsBy?: string;
}

/**
 * After a restart or a failover, Redis may be without its latest writes, so what was ended or used could come back.
 * Such a server has another run ID, or has counted less than it had before. It is closed until it has been brought up to date:
 *
 * - Redis numbers the endings of sessions. Each replica remembers its own, and does them again on the new server.
 * - If some number that a replica has seen is then still missing, nobody knows which session it was, so all of them end.
 * - A new era makes the parked values void, and a new `since` says how far back the replay marks can be trusted.
 */
export class Continuity {
  /** Whether the server at the other end of this very connection may be used. */
  isChecked = false;
  private readonly witness = randomUUID();
  private readonly timer = setInterval(() => this.checkQuietly(), CHECK_INTERVAL_MS).unref();
  private readonly journal: Ending[][] = [];
  private highestEnding = 0;
  private witnesses: string[] = [];
  private connection = 0;
  private server?: Server;
  /** What the last check that succeeded found. */
  private seen?: { run: string; beats: number };
  private checking?: Promise<number>;
  private since?: number;
  private lossListener?: (since: number) => void;

  constructor(private readonly redis: Redis) {
    redis.on('ready', () => this.checkQuietly());
    redis.on('close', () => {
      this.connection++;
      this.isChecked = false;
      this.server = undefined;
    });
  }

  async end(key: string, ender: string): Promise<string | undefined> {
    const ended = await runScript<[string, number] | null>(this.redis, 'endSession', [key, MEMORY], [ender]);
    if (!ended) return undefined;
    const [standing, number] = ended;
    if ((this.journal.at(-1)?.length ?? Infinity) >= JOURNAL.endingsEach) this.journal.push([]);
    if (this.journal.length > JOURNAL.batches) this.journal.shift();
    this.journal.at(-1)?.push([number, PREFIX + key, standing]);
    this.highestEnding = Math.max(this.highestEnding, number);
    return standing;
  }

  /** A Redis that evicts could drop a replay mark unseen, so it is not trusted with any. A script may have `read` the time. */
  async intactSince(read?: string | null): Promise<number> {
    const evictsBy = this.server?.evictsBy;
    if (evictsBy === undefined)
      return Number(read ?? (await this.redis.hget(PREFIX + MEMORY, 'since')) ?? (await this.check()));
    throw new Refusal('unavailable', {
      expected: 'a Redis that never evicts',
      found: `maxmemory-policy ${evictsBy}`,
      fix: 'Set maxmemory-policy to noeviction.',
    });
  }

  /** Returns once the server is open, with the time since which it has lost nothing. */
  check(): Promise<number> {
    return (this.checking ??= this.checkUntilOpen().finally(() => (this.checking = undefined)));
  }

  onLoss(listener: (since: number) => void): void {
    this.lossListener = listener;
    if (this.since !== undefined) listener(this.since);
  }

  /** So that the next server does not wait for this replica. */
  async leave(): Promise<void> {
    clearInterval(this.timer);
    await this.redis.zrem(PREFIX + WITNESSES, this.witness).catch(() => undefined);
  }

  private checkQuietly(): void {
    this.check().catch(() => undefined);
  }

  private async checkUntilOpen(): Promise<number> {
    const { connection } = this;
    const onSameConnection = async <Reply>(command: () => Promise<Reply>) => {
      if (this.connection !== connection) throw new Error('the connection was lost');
      return command();
    };
    const known = this.server?.evictsBy === undefined ? this.server : undefined;
    const server = known ?? serverIn(await this.redis.info());
    const { run } = server;
    const redone = `redone:${run}`;

    let hasRedone = false;
    const redo = async () => {
      this.isChecked = false;
      for (const batch of [...this.journal])
        await onSameConnection(() => runScript(this.redis, 'redoEndings', [MEMORY, redone], batch.flat()));
      hasRedone = true;
    };
    const beatsSeen = this.seen?.run === run ? this.seen.beats : 0;
    if (beatsSeen === 0) await redo();
    const keys = [MEMORY, WITNESSES, `recovery:${run}`, redone, 'records:session'];
    for (;;) {
      const values = [
        run,
        Date.now(),
        this.witness,
        this.highestEnding,
        beatsSeen,
        Number(hasRedone),
        ...this.witnesses,
      ];
      const [standing, since, endings, beats, witnesses] = await onSameConnection(() =>
        runScript<CheckIn>(this.redis, 'checkIn', keys, values),
      );
      if (standing === 'redo-first') await redo();
      if (standing === 'waiting') await sleep(WAITING_INTERVAL_MS);
      if (standing === 'redo-first' || standing === 'waiting' || standing === 'ending-sessions') continue;
      if (standing !== 'unchanged') reportChange(standing === 'sessions-kept' ? 'kept' : 'ended');
      this.highestEnding = Math.max(this.highestEnding, endings);
      this.witnesses = witnesses;
      this.seen = { run, beats };
      this.isChecked = this.connection === connection;
      this.server = this.isChecked ? server : undefined;
      if (this.since !== Number(since)) this.lossListener?.(Number(since));
      return (this.since = Number(since));
    }
  }
}

function serverIn(info: string): Server {
  const field = (name: string) => new RegExp(`^${name}:(\\S+)`, 'm').exec(info)?.[1];
  const policy = field('maxmemory_policy') ?? 'noeviction';
  const evicts = policy !== 'noeviction' && field('maxmemory') !== '0';
  return { run: field('run_id') ?? '', evictsBy: evicts ? policy : undefined };
}
