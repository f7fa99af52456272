import { randomUUID } from 'node:crypto';
import type { Leg, Tally, TraceBatch } from '#contracts';
import { JsonText } from '../transport/json-text.js';
import { type Claim, fairShares } from './fair-shares.js';
import type { Verdict } from './legs.js';

export interface BacklogLimits {
  bytes: number;
  tallies: number;
  batchBytes: number;
  batchTallies: number;
}

/** A batch stays below the 1 MiB that NATS allows by default. */
const LIMITS: BacklogLimits = { bytes: 8 << 20, tallies: 50_000, batchBytes: 512 << 10, batchTallies: 1000 };

/** So that dropping, which reads the whole backlog, is not needed for each new leg. */
const SHED_TO = 0.75;

/** A leg waits as its JSON, which is written only once, and is far less for the garbage collector to move. */
interface WrittenLeg extends Pick<Leg, 'site' | 'partnership' | 'kind' | 'outcome'> {
  code?: string;
  text: string;
  size: number;
}

function written(leg: Leg): WrittenLeg {
  const { site, partnership, kind, outcome, cause } = leg;
  const text = JSON.stringify(leg);
  return { site, partnership, kind, outcome, code: cause?.code, text, size: Buffer.byteLength(text) };
}

export interface Batch {
  json: JsonText<TraceBatch>;
  /** What is lost with it. */
  requests: number;
  counts: number;
}

/** What waits to be written. */
export class Backlog {
  private legs: WrittenLeg[] = [];
  private bytes = 0;
  private readonly tallies = new Map<string, Tally>();

  constructor(
    private readonly onDrop: (what: 'requests' | 'counts', count: number) => void,
    private readonly limits = LIMITS,
  ) {}

  get length(): number {
    return this.legs.length;
  }

  get fillsBatch(): boolean {
    return this.bytes >= this.limits.batchBytes || this.tallies.size >= this.limits.batchTallies;
  }

  add(leg: Leg): void {
    let entry = written(leg);
    while (entry.size > this.limits.batchBytes && leg.messages.pop()) entry = written(leg);
    this.legs.push(entry);
    this.bytes += entry.size;
    if (this.bytes > this.limits.bytes) this.shed();
  }

  count(verdict: Verdict, at: number): void {
    const minute = at - (at % 60_000);
    const key = [minute, verdict.site, verdict.partnership, verdict.kind, verdict.code].join('/');
    const count = (this.tallies.get(key)?.count ?? 0) + 1;
    if (count === 1 && this.tallies.size >= this.limits.tallies) this.onDrop('counts', 1);
    else this.tallies.set(key, { ...verdict, minute, count, lastAt: at });
  }

  /** The oldest, or nothing if nothing waits. */
  take(): Batch | undefined {
    const [legs, tallies] = [this.takeLegs(), this.takeTallies()];
    if (legs.length + tallies.length === 0) return undefined;
    return {
      json: new JsonText(`{"id":"${randomUUID()}","legs":[${legs.join()}],"tallies":${JSON.stringify(tallies)}}`),
      requests: legs.length,
      counts: tallies.reduce((sum, { count }) => sum + count, 0),
    };
  }

  private takeLegs(): string[] {
    const texts: string[] = [];
    let room = this.limits.batchBytes;
    for (const { text, size } of this.legs) {
      if (size > room && texts.length > 0) break;
      texts.push(text);
      room -= size;
      this.bytes -= size;
    }
    this.legs.splice(0, texts.length);
    return texts;
  }

  private takeTallies(): Tally[] {
    const tallies: Tally[] = [];
    for (const [key, tally] of this.tallies) {
      if (tallies.length === this.limits.batchTallies) break;
      tallies.push(tally);
      this.tallies.delete(key);
    }
    return tallies;
  }

  /** Drops the oldest legs of whoever has the most. */
  private shed(): void {
    const claims = new Map<string, Claim>();
    const claimed = this.legs.map((entry) => {
      const { site = '', partnership, kind, outcome, code } = entry;
      const key = [site, partnership, kind, outcome, code].join('/');
      const claim = claims.get(key) ?? { site, size: 0 };
      claims.set(key, claim);
      claim.size += entry.size;
      return { ...entry, claim };
    });
    const shares = fairShares([...claims.values()], this.limits.bytes * SHED_TO);
    this.legs = claimed.filter(({ claim, size }) => {
      if (claim.size <= (shares.get(claim) ?? 0)) return true;
      claim.size -= size;
      this.bytes -= size;
      return false;
    });
    this.onDrop('requests', claimed.length - this.legs.length);
  }
}
