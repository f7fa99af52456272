import type { NatsConnection } from '@nats-io/transport-node';
import { TurnQueue } from './turn-queue.js';

interface Outgoing {
  subject: string;
  /** Gives the JSON, or throws. */
  packet: () => string;
  reply?: string;
  failed: (error: unknown) => void;
}

/** The messages of one turn go in one write, which costs more than a message does, both here and in the NATS server. */
export class Outbox extends TurnQueue<Outgoing> {
  constructor(connection: NatsConnection) {
    super(({ subject, packet, reply, failed }) => {
      try {
        connection.publish(subject, Buffer.from(packet()), { reply });
      } catch (error) {
        failed(error);
      }
    });
  }
}
