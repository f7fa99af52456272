import { setTimeout as sleep } from 'node:timers/promises';
import { Counter } from 'prom-client';
import { type Leg, Traces } from '#contracts';
import { Refusal } from '#protocols';
import { describeError, log } from '../observability/log.js';
import type { Bus } from '../transport/bus.js';
import { Backlog, type Batch } from './backlog.js';
import { verdictsOf } from './legs.js';

const INTERVAL_MS = 250;
/** A batch costs as much as 30 legs do, so under a steady load they are gathered for longer. */
const STEADY = { legs: 20, intervalMs: 1000 };
const BUSY_INTERVAL_MS = 25;
const RETRY_MS = 2000;
const SHUTDOWN_MS = 5000;

const dropped = new Counter({
  name: 'entente_traces_dropped_total',
  help: 'What was never written to the traces or their figures, for want of room or of a policy server',
  labelNames: ['what'],
});
for (const what of ['requests', 'counts']) dropped.inc({ what }, 0);

/** Sends legs to the policy server in batches, one batch at a time. No request ever waits for it. */
export class TraceWriter {
  private readonly backlog = new Backlog((what, count) => dropped.inc({ what }, count));
  private readonly stopping = new AbortController();
  private unsent?: Batch;
  private running?: Promise<void>;
  private away = false;
  /** An affiliate agent has nowhere to keep traces. */
  private unwanted = false;

  constructor(private readonly bus: Bus) {}

  /** Adds a leg to the figures, which outlast it. */
  count(leg: Leg): void {
    if (!this.unwanted) for (const verdict of verdictsOf(leg)) this.backlog.count(verdict, leg.at);
  }

  write(leg: Leg): void {
    this.count(leg);
    if (!this.unwanted) this.backlog.add(leg);
  }

  start(): void {
    if (Traces.write.callers.includes(this.bus.service)) this.running = this.run();
  }

  /** After the service has stopped taking work. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await this.running;
    const deadline = performance.now() + SHUTDOWN_MS;
    while (performance.now() < deadline && (await this.sendOne()) === 'sent');
    for (let batch = this.unsent; batch; batch = this.backlog.take()) drop(batch);
  }

  private async run(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      const isSteady = this.backlog.length >= STEADY.legs;
      const result = await this.sendOne();
      // Also when more is waiting: the pause bounds what a flood can make Postgres write.
      const usual = this.backlog.fillsBatch ? BUSY_INTERVAL_MS : isSteady ? STEADY.intervalMs : INTERVAL_MS;
      const pause = result === 'failed' ? RETRY_MS : usual;
      await sleep(pause, undefined, { signal, ref: false }).catch(() => undefined);
    }
  }

  private async sendOne(): Promise<'sent' | 'failed' | 'idle'> {
    const batch = (this.unsent ??= this.backlog.take());
    if (!batch) return 'idle';
    try {
      await this.bus.call(Traces.write, batch.json);
      this.away = false;
    } catch (error) {
      const code = Refusal.from(error)?.code;
      if (code === 'unavailable') {
        const context = { service: this.bus.service, cause: describeError(error) };
        if (!this.away) log.warn(context, 'Cannot write traces; keeping as many as there is room for');
        this.away = true;
        return 'failed';
      }
      if (code === 'not-found') this.unwanted = true;
      // It would be refused again, and hold up all the others.
      else drop(batch);
    }
    this.unsent = undefined;
    return 'sent';
  }
}

function drop({ requests, counts }: Batch): void {
  dropped.inc({ what: 'requests' }, requests);
  dropped.inc({ what: 'counts' }, counts);
}
