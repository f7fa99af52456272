import type { Written } from '#config/resources';
import type { Validators } from './download.js';
import { harvest, unpack } from './harvest.js';
import { inspect } from './inspect.js';
import { cutEntity, fetchEntity } from './one-entity.js';

const harvests = new Map<string, Map<string, Buffer>>();

/** What the reading process does. */
export const JOBS = {
  inspect,
  fetchEntity,
  cutEntity,
  harvest({ id, feed, known }: { id: string; feed: Written; known?: Validators }) {
    const kept = new Map<string, Buffer>();
    harvests.set(id, kept);
    // The document must be gone before the server's own memory grows, as it writes the partnerships.
    return harvest(feed, known, kept).finally(() => globalThis.gc?.());
  },
  take: ({ id, names }: { id: string; names: string[] }) =>
    names.map((name) => {
      const yielded = harvests.get(id)?.get(name);
      if (!yielded) throw new Error('The reading process has been restarted.');
      return unpack(yielded);
    }),
  forget: ({ id }: { id: string }) => void harvests.delete(id),
};

export type Jobs = typeof JOBS;

export interface Order {
  number: number;
  job: keyof Jobs;
  input: unknown;
}

export interface Report {
  number: number;
  result?: unknown;
  unusable?: { message: string; fix: string };
  fault?: string;
}
