import type { ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { countShed, GATEWAY_CPU } from '#runtime';

/** A process that has not waited for anything for this long may have requests that it has not even read. */
const SATURATED_MS = 100;
/** A new connection takes one turn of the event loop to be accepted, and another to be read. */
const QUIET_TURNS = 3;
/** So that some work is done even if refusing cannot keep up. */
const LONGEST_GATHERING_MS = 5000;

const BUSY = Buffer.from('This service is busy. Please try again in a moment.\n');
const BUSY_HEADERS = {
  'retry-after': '2',
  'cache-control': 'no-store',
  'content-type': 'text/plain',
  'content-length': BUSY.length,
};

/**
 * Node.js accepts one connection in each turn of its event loop. A process that is short of CPU would work on a few
 * requests at a time, and never see the queue that grows in the kernel. So it then puts off new work until it has read
 * that whole queue, keeps as much of it as there is room for, and refuses the rest at the least possible cost.
 */
export class Entrance {
  private idleTime = 0;
  private busySince = 0;
  private quietTurns = 0;
  /** A connection has one place, however many requests it sends without waiting for an answer. */
  private gathered?: Map<Socket, () => void>;

  constructor(private readonly room: number) {}

  /** Whether a request has to go through `hold`. */
  isCrowded(): boolean {
    if (this.gathered) return true;
    const { idleTime } = performance.nodeTiming;
    if (idleTime === this.idleTime) return performance.now() - this.busySince >= SATURATED_MS;
    [this.idleTime, this.busySince] = [idleTime, performance.now()];
    return false;
  }

  /** Gives false if it has refused the request. Otherwise `proceed` is called later. */
  hold(response: ServerResponse, proceed: () => void): boolean {
    const { socket } = response.req;
    if (!this.gathered) void this.gather((this.gathered = new Map<Socket, () => void>()));
    if (!this.gathered.has(socket)) {
      this.quietTurns = 0;
      if (this.gathered.size < this.room) return this.gathered.set(socket, proceed).size > 0;
    }
    countShed(GATEWAY_CPU, 'too many requests waiting');
    response.writeHead(503, BUSY_HEADERS).end(BUSY);
    return false;
  }

  private async gather(gathered: Map<Socket, () => void>): Promise<void> {
    const deadline = performance.now() + LONGEST_GATHERING_MS;
    do await nextTurn();
    while (++this.quietTurns <= QUIET_TURNS && performance.now() < deadline);
    this.gathered = undefined;
    for (const proceed of gathered.values()) proceed();
  }
}
