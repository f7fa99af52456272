import { setTimeout as sleep } from 'node:timers/promises';
import type { Applied, ResourceKey } from '#admin-api';
import { InvalidResources } from '../applying/batch.js';
import type { Writing } from '../applying/writing.js';
import type { Database } from '../database/database.js';
import { findResources } from '../resources/stored-resources.js';
import type { OpenHarvest } from './reader.js';
import { skipping } from './unusable.js';

/** Checking a writing is work on the event loop, which sign-ons share. */
const PARTNERSHIPS_PER_WRITING = 100;

/** Writes through the Applier, in the name of a refresh and for as long as that has the lease. */
export type WriteRefreshed = (
  writing: Pick<Writing, 'source' | 'resources' | 'deletions' | 'foreknown' | 'expected'>,
) => Promise<Applied>;

/** Between two pages it rests for as long as the first took, up to this. */
const LONGEST_REST_MS = 500;

async function* pagesOf<Item>(items: Item[]): AsyncGenerator<Item[]> {
  for (let at = 0, tookMs = 0; at < items.length; at += PARTNERSHIPS_PER_WRITING) {
    if (at > 0) await sleep(Math.min(tookMs, LONGEST_REST_MS));
    const began = performance.now();
    yield items.slice(at, at + PARTNERSHIPS_PER_WRITING);
    tookMs = performance.now() - began;
  }
}

/** Brings a feed's partnerships into line, a page at a time. One that the Applier refuses does not hold up the rest. */
export class FeedWriter {
  changed = 0;
  /** Why each partnership that could not be written was refused. */
  readonly refused: string[] = [];
  /** Why each that could not be deleted is still there. */
  readonly retained: string[] = [];

  constructor(
    private readonly database: Database,
    private readonly write: WriteRefreshed,
    private readonly site: string,
  ) {}

  async save(harvest: OpenHarvest, listing: OpenHarvest['listing']): Promise<void> {
    for await (const page of pagesOf(listing)) {
      const taken = await harvest.take(page.map(({ name }) => name));
      const refused = await this.writeMost(
        taken.map((yielded, at) => ({ ...yielded, entityId: page[at]?.entityId ?? '' })),
        (items) => ({
          resources: items.map(({ written }) => written),
          foreknown: () => Promise.resolve(new Map(items.map(({ resolution }, at) => [at, { resolution }]))),
        }),
      );
      for (const [{ entityId }, why] of refused) this.refused.push(skipping(entityId, why));
    }
  }

  /** One that something else refers to cannot go, and must not let its partner in either. */
  async remove(names: string[]): Promise<void> {
    for await (const page of pagesOf(names)) {
      const keys = page.map((name): ResourceKey => ({ kind: 'Partnership', site: this.site, name }));
      const needed = await this.writeMost(keys, (deletions) => ({ resources: [], deletions }));
      const stored = await this.database.run((manager) => findResources(manager, [...needed.keys()]));
      const stuck = await this.writeMost([...stored.values()], (items) => ({
        resources: items.map(({ resource }) => ({ ...resource, active: false })),
      }));
      for (const [{ name }, why] of needed)
        this.retained.push(`${name} has left the feed, and is kept inactive. ${why}`);
      for (const [{ name }, why] of stuck) this.retained.push(`${name} could not be made inactive. ${why}`);
    }
  }

  /** Gives those that were refused, each with the reason. */
  private async writeMost<Item>(
    all: Item[],
    writingOf: (items: Item[]) => Omit<Parameters<WriteRefreshed>[0], 'source'>,
  ): Promise<Map<Item, string>> {
    const refused = new Map<Item, string>();
    for (let items = all; items.length > 0; items = items.filter((item) => !refused.has(item))) {
      try {
        const { changes } = await this.write({ ...writingOf(items), source: 'feed' });
        this.changed += changes.filter(({ result }) => result !== 'unchanged').length;
        break;
      } catch (error) {
        const before = refused.size;
        for (const { resource, message } of (error instanceof InvalidResources && error.problems) || []) {
          const item = items[resource];
          if (item !== undefined) refused.set(item, message);
        }
        if (refused.size === before) throw error;
      }
    }
    return refused;
  }
}
