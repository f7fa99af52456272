import type { Msg, NatsConnection, Subscription } from '@nats-io/transport-node';
import { ServerNats } from '@nestjs/microservices';
import { describeError } from '../observability/log.js';
import { within } from '../process/within.js';
import { InFlight } from './in-flight.js';
import { FLUSH_TIMEOUT_MS } from './nats-client.js';
import type { Outbox } from './nats-outbox.js';
import type { CallEnvelope } from './transport.js';

/** Nest's NATS server, on the connection that the service also calls over. A call has one reply, so it needs no stream. */
export class NatsServer extends ServerNats {
  private readonly inFlight = new InFlight();

  constructor(
    private readonly connection: NatsConnection,
    private readonly outbox: Outbox,
  ) {
    super({});
  }

  override createNatsClient(): Promise<NatsConnection> {
    return Promise.resolve(this.connection);
  }

  override handleStatusUpdates(): Promise<void> {
    // The client reports them.
    return Promise.resolve();
  }

  /** Reports that it listens only once NATS has the subscriptions. */
  override start(ready: (error?: unknown) => void): void {
    super.start(() => void this.connection.flush().then(() => ready(), ready));
  }

  override getMessageHandler(subject: string) {
    const handler = this.messageHandlers.get(subject);
    if (!handler || handler.isEventHandler) return super.getMessageHandler(subject);
    return async (error: Error | null, message: Msg) => {
      this.inFlight.begin();
      try {
        if (error) throw error;
        const { id, data } = message.json<{ id?: string; data?: CallEnvelope }>();
        // A caller names the address for its reply, so what arrives here may be another service's reply.
        if (data && message.reply) this.reply(message.reply, id, await handler(data));
      } catch (fault) {
        this.logger.error(fault);
      } finally {
        this.inFlight.end();
      }
    };
  }

  private reply(subject: string, id: string | undefined, response: unknown): void {
    const failed = (error: unknown) => {
      const packet = () => JSON.stringify({ id, err: describeError(error), isDisposed: true });
      this.outbox.add({ subject, packet, failed: (again) => void this.logger.error(again) });
    };
    this.outbox.add({ subject, packet: () => JSON.stringify({ id, response, isDisposed: true }), failed });
  }

  /** Nest would unsubscribe at once and lose the calls that NATS has already sent this way. The client closes the connection. */
  override async close(): Promise<void> {
    const { subscriptions } = this as unknown as { subscriptions: Subscription[] };
    const drained = Promise.all(subscriptions.splice(0).map((subscription) => subscription.drain()));
    await within(FLUSH_TIMEOUT_MS, drained).catch(() => undefined);
    await this.inFlight.finished();
  }
}
