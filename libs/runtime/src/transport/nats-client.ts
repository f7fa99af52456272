import { randomUUID } from 'node:crypto';
import type { Msg, NatsConnection } from '@nats-io/transport-node';
import type { ClientNats } from '@nestjs/microservices';
import { firstValueFrom } from 'rxjs';
import { within } from '../process/within.js';
import type { Outbox } from './nats-outbox.js';
import { type CallEnvelope, type Client, NO_REPLICA, type ReplyEnvelope, type Waiter } from './transport.js';

export const FLUSH_TIMEOUT_MS = 2000;
/** A call that reached nobody is sent again, for about as long as a client takes to move to another node of a cluster. */
const RESENDS = { times: 6, everyMs: 100 };
/** A reply may still come over the next connection. After this, the call or its reply is taken to be lost. */
const LOST_AFTER_MS = 1500;

interface Pending {
  waiter: Waiter;
  subject: string;
  packet: object;
  resends: number;
}

/** Calls in Nest's own packets. Its client would subscribe and unsubscribe for each; here one subscription takes every reply. */
export class NatsClient implements Client {
  reconnectedAt?: number;
  private readonly connection: NatsConnection;
  private readonly inbox: string;
  /**
   * By the address of each reply. A Map's outgrown tables keep what they held until a full collection, and a call holds its
   * whole request, so each is in a slot that is emptied.
   */
  private readonly pending = new Map<string, { call?: Pending }>();
  private connected = true;

  constructor(
    private readonly nest: ClientNats,
    private readonly outbox: Outbox,
    inboxPrefix: string,
  ) {
    this.connection = nest.unwrap();
    this.inbox = `${inboxPrefix}.${randomUUID()}`;
    this.connection.subscribe(`${this.inbox}.*`, {
      callback: (error, message) => (error ? undefined : this.take(message)),
    });
    nest.status.subscribe((status) => this.follow((status as string) === 'connected'));
  }

  ask(subject: string, call: CallEnvelope, waiter: Waiter): void {
    // Every service that this one calls may publish to its inbox, so none must be able to guess another's address.
    const id = randomUUID();
    const reply = `${this.inbox}.${id}`;
    const pending = { waiter, subject, packet: { pattern: subject, data: call, id }, resends: 0 };
    const slot: { call?: Pending } = { call: pending };
    this.pending.set(reply, slot);
    waiter.onEnd = () => {
      this.pending.delete(reply);
      slot.call = undefined;
    };
    this.send(reply, pending);
  }

  async broadcast(subject: string, payload: unknown): Promise<void> {
    await firstValueFrom(this.nest.emit(subject, payload), { defaultValue: undefined });
  }

  async close(): Promise<void> {
    this.outbox.flush();
    await within(FLUSH_TIMEOUT_MS, this.connection.flush()).catch(() => undefined);
    await this.nest.close();
    for (const { call } of this.pending.values()) call?.waiter.failed(new Error('the connection to NATS was closed'));
  }

  private send(reply: string, pending: Pending): void {
    const { subject, packet, waiter } = pending;
    if (this.connected) this.outbox.add({ subject, reply, packet, failed: waiter.failed });
    else this.sendLater(reply, pending, 'no connection to NATS');
  }

  private sendLater(reply: string, pending: Pending, cause: string): void {
    if (pending.resends++ === RESENDS.times) pending.waiter.failed(new Error(cause));
    else setTimeout(() => this.pending.has(reply) && this.send(reply, pending), RESENDS.everyMs);
  }

  private follow(connected: boolean): void {
    if (connected === this.connected) return;
    this.connected = connected;
    if (connected) this.reconnectedAt = Date.now();
    else setTimeout((replies) => this.giveUp(replies), LOST_AFTER_MS, [...this.pending.keys()]).unref();
  }

  private giveUp(replies: string[]): void {
    for (const reply of replies)
      this.pending.get(reply)?.call?.waiter.failed(new Error('the connection to NATS was lost'));
  }

  private take(message: Msg): void {
    const pending = this.pending.get(message.subject)?.call;
    if (!pending) return;
    const { waiter } = pending;
    // This is how NATS says "no responders".
    if (message.data.length === 0) return this.sendLater(message.subject, pending, NO_REPLICA);
    try {
      const { response, err } = message.json<{ response?: ReplyEnvelope; err?: unknown }>();
      if (response) waiter.answered(response);
      else waiter.failed(err);
    } catch (error) {
      waiter.failed(error);
    }
  }
}
