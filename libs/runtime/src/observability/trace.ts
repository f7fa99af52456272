import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import type { ServiceName, TraceNotes } from '#contracts';
import { PromiseContext } from './promise-context.js';

export interface Trace {
  service: ServiceName;
  traceId: string;
  /** On the clock of `performance.now()`. After it, nobody is waiting for the result. */
  deadline?: number;
  /** Absent where nobody would read them. */
  notes?: TraceNotes;
  /** The site has a capture switched on. */
  capturing?: boolean;
}

const storage: Pick<PromiseContext<Trace>, 'run' | 'getStore'> = parseInt(process.versions.node) < 24
  ? new PromiseContext()
  : new AsyncLocalStorage();

export function newTraceId(): string {
  return randomUUID().replaceAll('-', '');
}

export function withTrace<T>(trace: Trace, work: () => T): T {
  return storage.run(trace, work);
}

export function currentTrace(): Trace | undefined {
  return storage.getStore();
}

export function currentTraceId(): string {
  return currentTrace()?.traceId ?? newTraceId();
}
