import { randomUUID } from 'node:crypto';
import type { Leg, Tally, TraceBatch } from '#contracts';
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

const sizeOf = (leg: Leg) => Buffer.byteLength(JSON.stringify(leg));

/** What waits to be written. */
export class Backlog {
  private legs: { leg: Leg; size: number }[] = [];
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
    let size = sizeOf(leg);
    while (size > this.limits.batchBytes && leg.messages.pop()) size = sizeOf(leg);
    this.legs.push({ leg, size });
    this.bytes += size;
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
  take(): TraceBatch | undefined {
    const batch: TraceBatch = { id: randomUUID(), legs: [], tallies: [] };
    let room = this.limits.batchBytes;
    for (const { leg, size } of this.legs) {
      if (size > room && batch.legs.length > 0) break;
      batch.legs.push(leg);
      room -= size;
      this.bytes -= size;
    }
    this.legs.splice(0, batch.legs.length);
    for (const [key, tally] of this.tallies) {
      if (batch.tallies.length === this.limits.batchTallies) break;
      batch.tallies.push(tally);
      this.tallies.delete(key);
    }
    return batch.legs.length + batch.tallies.length > 0 ? batch : undefined;
  }

  /** Drops the oldest legs of whoever has the most. */
  private shed(): void {
    const claims = new Map<string, Claim>();
    const claimed = this.legs.map((entry) => {
      const { site = '', partnership, kind, outcome, cause } = entry.leg;
      const key = [site, partnership, kind, outcome, cause?.code].join('/');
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
