import { Counter } from 'prom-client';
import type { Subject } from '#contracts';
import { Refusal } from '#protocols';
import { log } from '../observability/log.js';
import { alreadyReported } from '../observability/refusals.js';
import { DEFAULT_PENDING_CALLS } from '../settings/settings.js';
import { Bus, type Sendable } from '../transport/bus.js';
import { Allowance } from './allowance.js';

/** A service works for several gateways, and what it refuses has had work spent on it already. */
const SERVICE_FACTOR = 4;
/** Of a subject's timeout. A call that would wait longer is refused, since its answer might come too late to be used. */
const PATIENCE = 2 / 3;
const WARNING_INTERVAL_MS = 10_000;
const FIX = 'Add replicas or CPU to the service that is behind.';

const shed = new Counter({
  name: 'entente_shed_total',
  help: 'Requests and calls that were refused for overload, by NATS subject',
  labelNames: ['subject'],
});
/** In place of a subject, for requests that a gateway refuses before it has read them. */
export const GATEWAY_CPU = '(gateway CPU)';
shed.inc({ subject: GATEWAY_CPU }, 0);

let pendingCalls = DEFAULT_PENDING_CALLS;
let warnedAt = -Infinity;

export function limitPendingCalls(most: number): void {
  pendingCalls = most;
}

/** A line and a trace for each refusal would take the CPU that is lacking. */
export function countShed(subject: string, found: string): void {
  shed.inc({ subject });
  if (performance.now() - warnedAt < WARNING_INTERVAL_MS) return;
  warnedAt = performance.now();
  log.warn({ subject, found, fix: FIX }, 'Shedding load');
}

/** It has the code `unavailable`, so that whatever copes with an outage copes with this. */
export class Overload extends Refusal {
  constructor(subject: string, found: string) {
    super('unavailable', { expected: `room for ${subject}`, found, fix: FIX });
    countShed(subject, found);
    alreadyReported(this);
  }
}

/**
 * The gateway's bus, which makes a call only if there is room. A call begins when its request has been read, and ends
 * before an answer is sent or an application is asked, so neither a slow client nor a slow application takes up any.
 */
export class SheddingBus extends Bus {
  private readonly allowances = new Map<string, Allowance>();

  override async call<Request, Reply>(subject: Subject<Request, Reply>, request: Sendable<Request>): Promise<Reply> {
    const { name, timeoutMs } = subject;
    let allowance = this.allowances.get(name);
    if (!allowance) this.allowances.set(name, (allowance = new Allowance(() => pendingCalls, PATIENCE * timeoutMs)));
    const reason = allowance.take();
    if (reason) throw new Overload(name, reason);
    try {
      return await super.call(subject, request);
    } finally {
      allowance.giveBack();
    }
  }
}

export function handlerAllowance({ timeoutMs }: Subject): Allowance {
  return new Allowance(() => SERVICE_FACTOR * pendingCalls, PATIENCE * timeoutMs);
}
