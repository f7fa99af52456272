import { BaseRpcContext, type CustomTransportStrategy, type MessageHandler, Server } from '@nestjs/microservices';
import { copyAsJson } from './copy.js';
import { InFlight } from './in-flight.js';
import { JsonText } from './json-text.js';
import {
  type CallEnvelope,
  type Client,
  NO_REPLICA,
  type ReplyEnvelope,
  type Transport,
  type Waiter,
} from './transport.js';
import { TurnQueue } from './turn-queue.js';

/** Messages are copied, so that no code comes to rely on shared objects or on values that the wire cannot carry. */
class InProcessServer extends Server implements CustomTransportStrategy {
  private readonly inFlight = new InFlight();

  constructor(private readonly listening: Set<InProcessServer>) {
    super();
  }

  listen(ready: () => void): void {
    this.listening.add(this);
    ready();
  }

  async close(): Promise<void> {
    this.listening.delete(this);
    await this.inFlight.finished();
  }

  /** Gives false if the subject is not this server's. */
  answer(subject: string, call: CallEnvelope, waiter: Waiter): boolean {
    const handler = this.messageHandlers.get(subject);
    if (handler) void this.run(handler, call, waiter);
    return handler !== undefined;
  }

  private async run(handler: MessageHandler, call: CallEnvelope, waiter: Waiter): Promise<void> {
    this.inFlight.begin();
    try {
      const request: unknown = call.request instanceof JsonText ? call.request.parse() : copyAsJson(call.request);
      const answer = (await handler({ ...call, request })) as ReplyEnvelope;
      // The notes were made for this call alone, and are handed over.
      const { notes } = answer;
      waiter.answered('refusal' in answer ? copyAsJson(answer) : { reply: copyAsJson(answer.reply), notes });
    } catch (error) {
      waiter.failed(error);
    } finally {
      this.inFlight.end();
    }
  }

  async notify(subject: string, data: unknown): Promise<void> {
    if (!this.messageHandlers.has(subject)) return;
    await this.handleEvent(subject, { pattern: subject, data: copyAsJson(data) }, new BaseRpcContext([subject]));
  }

  on(): void {
    // There is no connection, so there are no connection events.
  }

  unwrap(): never {
    throw new Error('The in-process transport has no driver');
  }
}

export function inProcessTransport(): Transport {
  const listening = new Set<InProcessServer>();
  // Requests that arrive together then take each step together, which finds its code in the processor's caches.
  const calls = new TurnQueue<Parameters<Client['ask']>>(([subject, call, waiter]) => {
    for (const server of listening) if (server.answer(subject, call, waiter)) return;
    waiter.failed(new Error(NO_REPLICA));
  });
  const client: Client = {
    ask: (...call) => calls.add(call),
    async broadcast(subject, payload) {
      await Promise.all([...listening].map((server) => server.notify(subject, payload)));
    },
    close: () => Promise.resolve(),
  };
  return { connect: () => Promise.resolve({ server: new InProcessServer(listening), client }) };
}
