import { type ChildProcess, fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { setPriority } from 'node:os';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { Written } from '#config/resources';
import { describeError, environmentWithoutSettings, log } from '#runtime';
import type { Validators } from './reading/download.js';
import type { Harvest, Yielded } from './reading/harvest.js';
import type { Jobs, Order, Report } from './reading/jobs.js';
import { Unusable } from './unusable.js';

const HEAP_MB = 512;
const IDLE_MS = 30_000;
/** Below that of sign-ons, and not so low that a busy machine starves it. */
const NICENESS = 10;

/** A harvest whose partnerships are still in the reading process, until it is closed. */
export interface OpenHarvest extends Harvest {
  take(names: string[]): Promise<Yielded[]>;
  close(): void;
}

/** Fetches, verifies and parses metadata in a child process, so that no document can hold up or take down the server. */
@Injectable()
export class Reader implements OnModuleDestroy {
  stopped = false;
  private child?: ChildProcess;
  private readonly pending = new Map<number, (report: Omit<Report, 'number'>) => void>();
  private readonly open = new Set<string>();
  private orders = 0;
  private idle?: NodeJS.Timeout;

  async run<Job extends keyof Jobs>(
    job: Job,
    input: Parameters<Jobs[Job]>[0],
  ): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    if (this.stopped) throw new Unusable('The server is stopping.', 'Try again.');
    clearTimeout(this.idle);
    const order: Order = { number: ++this.orders, job, input };
    const { result, unusable, fault } = await new Promise<Omit<Report, 'number'>>((resolve) => {
      this.pending.set(order.number, resolve);
      (this.child ??= this.start()).send(order);
    });
    this.pending.delete(order.number);
    this.endWhenIdle();
    if (unusable) throw new Unusable(unusable.message, unusable.fix);
    if (fault !== undefined) throw new Error(`Reading metadata failed: ${fault}`);
    return result as Awaited<ReturnType<Jobs[Job]>>;
  }

  /** Gives nothing if the feed has not been modified. */
  async harvest(feed: Written, known?: Validators): Promise<OpenHarvest | undefined> {
    const id = randomUUID();
    const close = () => {
      if (this.open.delete(id) && this.child) this.run('forget', { id }).catch(() => undefined);
    };
    this.open.add(id);
    let harvest: Harvest | undefined;
    try {
      harvest = await this.run('harvest', { id, feed, known });
    } finally {
      if (!harvest) close();
    }
    return harvest && { ...harvest, close, take: (names) => this.run('take', { id, names }) };
  }

  onModuleDestroy(): void {
    this.stopped = true;
    this.child?.kill();
  }

  private start(): ChildProcess {
    const child = fork(new URL('reading/host.js', import.meta.url), {
      env: environmentWithoutSettings(),
      execArgv: [
        `--max-old-space-size=${HEAP_MB}`,
        '--max-semi-space-size=8',
        '--expose-gc',
        ...process.execArgv.filter((word) => /^--use-\w+-ca$/.test(word)),
      ],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    const ended = (how: string) => {
      if (this.child !== child) return;
      this.child = undefined;
      child.kill();
      const message = `The process that reads metadata ended with ${how}.`;
      const unusable = { message, fix: 'If that happens again, give the policy server more memory.' };
      for (const resolve of this.pending.values()) resolve({ unusable });
    };
    try {
      if (child.pid) setPriority(child.pid, NICENESS);
    } catch (error) {
      log.debug({ cause: describeError(error) }, 'Reading metadata at the priority of the server');
    }
    return child
      .on('message', (report: Report) => this.pending.get(report.number)?.(report))
      .on('error', (error) => ended(describeError(error)))
      .on('exit', (code, signal) => ended(signal ?? `code ${code ?? 0}`));
  }

  /** Ending it gives the memory back. */
  private endWhenIdle(): void {
    if (this.pending.size > 0 || this.open.size > 0) return;
    clearTimeout(this.idle);
    this.idle = setTimeout(() => {
      this.child?.kill();
      this.child = undefined;
    }, IDLE_MS).unref();
  }
}
