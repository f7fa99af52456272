import type { Socket } from 'node:net';
import pg from 'pg';
import { log, within } from '#runtime';

/** In a row, so that a pause of this process or a slow moment of Postgres ends nothing. */
const MISSES = 3;

type Connection = pg.Client & { readyForQuery?: boolean; processID?: number };

const socketOf = ({ connection }: Connection) => connection.stream as Socket;

/**
 * A timeout cannot tell a Postgres that hangs from a migration, a restore or a wait for a lock. So while a query has had
 * no answer for a period, this asks on a connection of its own. The query may go on for as long as Postgres answers
 * there and is at work for the query's connection. Otherwise that is closed, which fails the query and frees its place.
 */
export class HangWatch {
  /** For the pool, whose connections are then watched. */
  readonly Client: typeof pg.Client;
  private readonly connections = new Map<Connection, { bytesRead: number; misses: number }>();
  private timer?: NodeJS.Timeout;
  private stopped = false;

  constructor(
    private readonly url: string,
    private readonly periodMs: number,
  ) {
    const { connections } = this;
    this.Client = class extends pg.Client {
      constructor(config?: string | pg.ClientConfig) {
        super(config);
        this.once('connect', () => connections.set(this, { bytesRead: -1, misses: 0 }));
        this.once('end', () => connections.delete(this));
      }
    };
    this.lookIn(periodMs);
  }

  stop(): void {
    this.stopped = true;
    clearTimeout(this.timer);
  }

  private lookIn(milliseconds: number): void {
    if (!this.stopped) this.timer = setTimeout(() => void this.look(), Math.max(0, milliseconds)).unref();
  }

  private async look(): Promise<void> {
    const next = performance.now() + this.periodMs;
    const silent = [...this.connections].filter(([connection, state]) => {
      const { bytesRead } = socketOf(connection);
      if (!connection.readyForQuery && bytesRead === state.bytesRead) return true;
      Object.assign(state, { bytesRead, misses: 0 });
      return false;
    });
    const isServed = silent.length > 0 ? await this.ask() : () => true;
    for (const [connection, state] of silent) {
      const socket = socketOf(connection);
      state.misses = isServed(connection) || socket.bytesRead !== state.bytesRead ? 0 : state.misses + 1;
      if (state.misses < MISSES) continue;
      log.warn({ service: 'policy-server' }, 'Closed a connection on which Postgres had stopped answering');
      socket.destroy(Object.assign(new Error('Postgres has stopped answering'), { code: 'ETIMEDOUT' }));
    }
    this.lookIn(next - performance.now());
  }

  private async ask(): Promise<(connection: Connection) => boolean> {
    const probe: Connection = new pg.Client({ connectionString: this.url, application_name: 'entente' });
    probe.on('error', () => undefined);
    const sql = `SELECT pg_backend_pid() AS own, json_object_agg(pid, coalesce(state, '')) AS states FROM pg_stat_activity`;
    try {
      const asked = probe
        .connect()
        .then(() => probe.query<{ own: number; states: Partial<Record<number, string>> }>(sql));
      const [row] = (await within(this.periodMs, asked)).rows;
      void probe.end();
      // A pooler such as PgBouncer makes up the process IDs that it gives its clients.
      if (!row || row.own !== probe.processID) return () => true;
      return (connection) => {
        const state = row.states[connection.processID ?? 0];
        // It is idle until a large query has arrived whole.
        return state !== undefined && (!state.startsWith('idle') || socketOf(connection).writableLength > 0);
      };
    } catch (error) {
      socketOf(probe).destroy();
      // "Too many connections" is an answer too.
      return () => error instanceof pg.DatabaseError;
    }
  }
}
