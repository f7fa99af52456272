import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { Applied } from '#admin-api';
import { type FeedResource, feedSchema } from '#config/resources';
import type { Writing } from '../applying/writing.js';
import { Database } from '../database/database.js';
import { hastenFeeds, recordSources, withStoredCopies } from './applied-sources.js';
import { declarationIn } from './declarations.js';
import { planFeed } from './feed-plan.js';
import { type Fetch, fetchNew } from './first-fetch.js';
import { cutLargeFiles } from './large-files.js';
import { seizeLease } from './leases.js';
import { holdingsOf } from './members.js';
import { type OpenHarvest, Reader } from './reader.js';
import { Refresher } from './refresher.js';
import { findSource } from './sources.js';

const WARNINGS_SHOWN = 10;

/** What an apply does about metadata by URL: it fetches before its transaction, and fills feeds after it. */
@Injectable()
export class Fetching {
  constructor(
    private readonly database: Database,
    private readonly reader: Reader,
    private readonly refresher: Refresher,
  ) {}

  async around<Result extends Applied>(
    writing: Writing,
    commit: (writing: Writing) => Promise<Result>,
  ): Promise<Result> {
    if (writing.automatic) return commit(writing);
    const fetches = writing.resources.flatMap((written, index): Fetch[] => {
      const declared = declarationIn(written);
      return declared ? [{ index, declared }] : [];
    });
    try {
      await fetchNew(this.database, this.reader, writing, fetches);
      const { resources, failed } = await cutLargeFiles(this.reader, writing.resources);
      const result = await commit({
        ...writing,
        resources,
        foreknown: async (manager) => new Map([...failed, ...(await withStoredCopies(manager, fetches))]),
        finish: (manager, batch) => recordSources(manager, batch, fetches),
      });
      if (!writing.dryRun) await this.database.run((manager) => hastenFeeds(manager, result));
      for (const { index, declared, stored, harvest } of fetches) {
        if (!harvest || declared.kind !== 'MetadataFeed') continue;
        const before = feedSchema.safeParse(stored?.resource).data;
        const messages = await (writing.dryRun
          ? this.foretell(declared, harvest)
          : this.fill(declared, before, harvest, writing.author, commit));
        const more = messages.length > WARNINGS_SHOWN ? ['There is more in entente metadata status.'] : [];
        for (const message of [...messages.slice(0, WARNINGS_SHOWN), ...more])
          result.warnings.push({ resource: index, path: [], message });
      }
      return result;
    } finally {
      for (const { harvest } of fetches) harvest?.close();
    }
  }

  private async foretell(feed: FeedResource, harvest: OpenHarvest): Promise<string[]> {
    const plan = planFeed(feed, harvest, await this.database.run((manager) => holdingsOf(manager, feed.site)));
    const summary = `The feed would yield ${plan.listing.length} partnerships, and lose ${plan.losses.length} of its ${plan.members}.`;
    return [summary, ...harvest.warnings, ...plan.warnings];
  }

  private async fill(
    feed: FeedResource,
    before: FeedResource | undefined,
    harvest: OpenHarvest,
    author: string,
    commit: (writing: Writing) => Promise<Applied>,
  ): Promise<string[]> {
    // Whoever narrows a filter means the losses, unless nothing at all is left.
    const acceptLosses = !isDeepStrictEqual(before?.filter, feed.filter) && harvest.listing.length > 0;
    const leased = await this.database.run((manager) => seizeLease(manager, feed));
    if (leased) await this.refresher.refresh(leased, commit, { author, harvest, acceptLosses });
    const source = await this.database.run((manager) => findSource(manager, feed));
    return source?.problem ? [source.problem] : (source?.copy?.warnings ?? []);
  }
}
