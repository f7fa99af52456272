import { randomUUID } from 'node:crypto';
import type { Msg, NatsConnection } from '@nats-io/transport-node';
import type { ClientNats } from '@nestjs/microservices';
import { firstValueFrom } from 'rxjs';
import { within } from '../process/within.js';
import { JsonText } from './json-text.js';
import type { Outbox } from './nats-outbox.js';
import { type ReplyAddress, ReplyAddresses } from './reply-addresses.js';
import { type CallEnvelope, type Client, NO_REPLICA, type ReplyEnvelope, type Waiter } from './transport.js';

export const FLUSH_TIMEOUT_MS = 2000;
/** A call that reached nobody is sent again, for about as long as a client takes to move to another node of a cluster. */
const RESENDS = { times: 6, everyMs: 100 };
/** A reply may still come over the next connection. After this, the call or its reply is taken to be lost. */
const LOST_AFTER_MS = 1500;

interface Pending {
  id: string;
  call: CallEnvelope;
  waiter: Waiter;
  address: ReplyAddress<Pending>;
  resends: number;
}

const isWaiting = (pending: Pending) => pending.address.call === pending;

function packetOf({ id, call, address: { subject: pattern } }: Pending): string {
  if (!(call.request instanceof JsonText)) return JSON.stringify({ pattern, id, data: call });
  const { request, ...envelope } = call;
  const open = JSON.stringify({ pattern, id, data: envelope }).slice(0, -'}}'.length);
  return `${open},"request":${request.text}}}`;
}

/** Calls in Nest's own packets. Its client would subscribe and unsubscribe for each; here one subscription takes every reply. */
export class NatsClient implements Client {
  reconnectedAt?: number;
  private readonly connection: NatsConnection;
  private readonly addresses: ReplyAddresses<Pending>;
  private connected = true;

  constructor(
    private readonly nest: ClientNats,
    private readonly outbox: Outbox,
    inboxPrefix: string,
  ) {
    this.connection = nest.unwrap();
    const inbox = `${inboxPrefix}.${randomUUID()}`;
    this.addresses = new ReplyAddresses(inbox);
    this.connection.subscribe(`${inbox}.*`, {
      callback: (error, message) => (error ? undefined : this.take(message)),
    });
    nest.status.subscribe((status) => this.follow((status as string) === 'connected'));
  }

  ask(subject: string, call: CallEnvelope, waiter: Waiter): void {
    const address = this.addresses.take(subject);
    // The other replicas of this service can see an address in a reply, and name it in a call. They cannot know this.
    const id = randomUUID();
    const pending = { id, call, waiter, address, resends: 0 };
    address.call = pending;
    waiter.onEnd = () => {
      if (isWaiting(pending)) this.addresses.discard(address);
    };
    this.send(pending);
  }

  async broadcast(subject: string, payload: unknown): Promise<void> {
    await firstValueFrom(this.nest.emit(subject, payload), { defaultValue: undefined });
  }

  async close(): Promise<void> {
    this.outbox.flush();
    await within(FLUSH_TIMEOUT_MS, this.connection.flush()).catch(() => undefined);
    await this.nest.close();
    this.giveUp(this.addresses.calls, 'closed');
  }

  private send(pending: Pending): void {
    const { address, waiter } = pending;
    if (!this.connected) return this.sendLater(pending, 'no connection to NATS');
    this.outbox.add({
      subject: address.subject,
      reply: address.name,
      packet: () => packetOf(pending),
      failed: waiter.failed,
    });
  }

  private sendLater(pending: Pending, cause: string): void {
    if (pending.resends++ === RESENDS.times) pending.waiter.failed(new Error(cause));
    else setTimeout(() => isWaiting(pending) && this.send(pending), RESENDS.everyMs);
  }

  private follow(connected: boolean): void {
    if (connected === this.connected) return;
    this.connected = connected;
    if (connected) this.reconnectedAt = Date.now();
    else setTimeout((calls) => this.giveUp(calls, 'lost'), LOST_AFTER_MS, this.addresses.calls).unref();
  }

  private giveUp(calls: Pending[], fate: string): void {
    for (const { waiter } of calls.filter(isWaiting)) waiter.failed(new Error(`the connection to NATS was ${fate}`));
  }

  private take(message: Msg): void {
    const pending = this.addresses.find(message.subject)?.call;
    if (!pending) return;
    const { waiter } = pending;
    // This is how NATS says "no responders".
    if (message.data.length === 0) return this.sendLater(pending, NO_REPLICA);
    try {
      const { id, response, err } = message.json<{ id?: string; response?: ReplyEnvelope; err?: unknown }>();
      // A second reply to an earlier call at this address, or the reply to somebody else's.
      if (id !== pending.id) return;
      // A call that was sent again may have another reply to come.
      if (pending.resends === 0) this.addresses.reuse(pending.address);
      if (response) waiter.answered(response);
      else waiter.failed(err);
    } catch (error) {
      waiter.failed(error);
    }
  }
}
