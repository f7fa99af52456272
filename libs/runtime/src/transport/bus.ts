import { randomUUID } from 'node:crypto';
import { Histogram } from 'prom-client';
import type { Broadcast, ServiceName, Subject } from '#contracts';
import { Refusal } from '#protocols';
import { describeError } from '../observability/log.js';
import { LATENCY_BUCKETS } from '../observability/metrics.js';
import { alreadyReported } from '../observability/refusals.js';
import { currentTrace, newTraceId } from '../observability/trace.js';
import { absorb } from '../traces/notes.js';
import type { JsonText } from './json-text.js';
import type { CallEnvelope, Client, ReplyEnvelope, Waiter } from './transport.js';

const callDuration = new Histogram({
  name: 'entente_call_duration_seconds',
  help: 'Time that a caller waited for another service, by NATS subject',
  labelNames: ['subject', 'outcome'],
  buckets: LATENCY_BUCKETS,
});

export type Sendable<Request> = NoInfer<Request | JsonText<Request>>;

/** A service's typed way to call the others. A refusal there is thrown here; no answer is the refusal `unavailable`. */
export class Bus {
  constructor(
    readonly service: ServiceName,
    private readonly client: Client,
  ) {}

  /** Broadcasts from before this may have been missed. */
  get reconnectedAt(): number {
    return this.client.reconnectedAt ?? 0;
  }

  async call<Request, Reply>(subject: Subject<Request, Reply>, request: Sendable<Request>): Promise<Reply> {
    // NATS enforces this too. Here it also fails standalone, where the mistake would otherwise go unseen.
    if (!subject.callers.includes(this.service)) throw new Error(`${this.service} may not call ${subject.name}`);
    const start = performance.now();
    const observe = (outcome: string) =>
      callDuration.observe({ subject: subject.name, outcome }, (performance.now() - start) / 1000);
    const { traceId = newTraceId(), notes, capturing, deadline = Infinity } = currentTrace() ?? {};
    const call = { traceId, operationId: randomUUID(), tracing: notes && { capturing }, request };
    let answer: ReplyEnvelope<Reply> | undefined;
    for (let retries = subject.retry ? 1 : 0; !answer; retries--) {
      try {
        answer = (await this.attempt(subject, call, deadline)) as ReplyEnvelope<Reply>;
      } catch (error) {
        if (retries > 0) continue;
        observe('unanswered');
        throw unanswered(subject, error);
      }
    }
    observe('refusal' in answer ? 'refused' : 'ok');
    if (answer.notes) absorb(answer.notes);
    if ('refusal' in answer) throw alreadyReported(new Refusal(answer.refusal.code, answer.refusal));
    return answer.reply;
  }

  broadcast<Payload>(subject: Broadcast<Payload>, payload: NoInfer<Payload>): Promise<void> {
    return this.client.broadcast(subject.name, payload);
  }

  private attempt(
    { name, timeoutMs }: Subject,
    { traceId, operationId, tracing, request }: Omit<CallEnvelope, 'budgetMs'>,
    deadline: number,
  ): Promise<ReplyEnvelope> {
    return new Promise((resolve, reject) => {
      const budgetMs = Math.floor(Math.min(timeoutMs, deadline - performance.now()));
      if (budgetMs <= 0) throw new Error('no time left to ask');
      const ending =
        <Value>(settle: (value: Value) => void) =>
        (value: Value) => {
          clearTimeout(timer);
          waiter.onEnd?.();
          settle(value);
        };
      const waiter: Waiter = { answered: ending(resolve), failed: ending(reject) };
      const timer = setTimeout(() => waiter.failed(new Error('none before the deadline')), budgetMs);
      this.client.ask(name, { traceId, operationId, budgetMs, tracing, request }, waiter);
    });
  }
}

function unanswered({ name, owner }: Subject, error: unknown): Refusal {
  const found = describeError(error);
  if (found.includes('max_payload')) {
    return new Refusal('request-too-large', {
      expected: "a message within the NATS server's max_payload",
      found: `a larger one for ${name}`,
      fix: 'Set max_payload to 8MB on the NATS server.',
    });
  }
  return new Refusal('unavailable', { expected: `an answer from ${owner} to ${name}`, found });
}
