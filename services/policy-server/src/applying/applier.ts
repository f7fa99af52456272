import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import type { Applied, Change, ResourceKey } from '#admin-api';
import type { FeedPage, Problem } from '#contracts';
import { Refusal } from '#protocols';
import { audit } from '#runtime';
import { AdminRefusal } from '../admin/admin-refusal.js';
import { Revisions } from '../configuration/revisions.js';
import { Database, LOCKS } from '../database/database.js';
import { Fetching } from '../feeds/fetching.js';
import { displacedBy } from '../feeds/members.js';
import { diffOf } from '../history/diffs.js';
import { type Entry, History } from '../history/history.js';
import { nameIdsAtStake } from '../history/name-ids.js';
import { remainsOf } from '../history/remains.js';
import { Undoing } from '../history/undoing.js';
import { twinsWithSecrets } from '../legacy/stored.js';
import { findResources, removeResources, setSources, type Stored } from '../resources/stored-resources.js';
import { StoredSecrets } from '../resources/stored-secrets.js';
import { idOf } from '../resources/tables.js';
import { type Batch, type Foreknown, isFeedPage, readBatch, requireNone, without } from './batch.js';
import { foreignProblem, isForeign, saysTheSame } from './keepers.js';
import { Saver } from './saver.js';
import { deletionsOf, keyOfWritten, requireCurrent, type Writing } from './writing.js';

const SUMMARIES = {
  file: 'Applied from files',
  api: 'Changed in the console or by the API',
  feed: 'Read from a metadata feed',
  legacy: 'Compiled from a legacy resource',
  import: 'Imported',
  runtime: 'Changed by Entente',
};

/** One resource that a writing names, and what became of it. */
interface Touch {
  key: ResourceKey;
  before?: Stored;
  after?: Stored;
  result: Change['result'];
  entry?: Entry;
  /** It is a feed's, and goes as a consequence of the writing. */
  displaced?: boolean;
}

/** `versions` is by `idOf`. */
type Written = Applied & { versions: Map<string, string | undefined>; page?: FeedPage };

/** Ends the transaction of a dry run. */
class Rehearsed extends Error {
  constructor(readonly written: Written) {
    super('Nothing was changed.');
  }
}

/** The one way in which resources change. */
@Injectable()
export class Applier {
  constructor(
    private readonly database: Database,
    private readonly revisions: Revisions,
    private readonly storedSecrets: StoredSecrets,
    private readonly saver: Saver,
    private readonly history: History,
    private readonly undoing: Undoing,
    private readonly fetching: Fetching,
  ) {}

  async apply(writing: Writing): Promise<Applied> {
    const { changes, warnings, changeId } = await this.write(writing);
    return { changes, warnings, changeId };
  }

  /** All or nothing, and in force on every live replica when it returns. */
  write(writing: Writing): Promise<Written> {
    return this.fetching.around(writing, (fetched) => this.commit(fetched));
  }

  private async commit(writing: Writing): Promise<Written> {
    let written: Written;
    try {
      written = await this.database.run((manager) =>
        manager.transaction((transaction) => this.change(transaction, writing)),
      );
    } catch (error) {
      if (error instanceof Rehearsed) return error.written;
      throw error;
    }
    for (const { result, site, ...change } of written.changes) {
      if (result === 'unchanged' || result === 'skipped') continue;
      audit(
        'resource-changed',
        { site: site ?? change.name, ...change, result, author: writing.author, change: written.changeId },
        'Applied a resource',
      );
    }
    const behind = await this.revisions.bringIntoForce(written.page);
    if (behind.length === 0) return written;
    throw new Refusal('unavailable', {
      expected: 'every replica to confirm the change',
      found: `no word from ${behind.join(', ')}`,
      fix: 'The change is stored. Apply again to wait for those replicas.',
    });
  }

  private async change(manager: EntityManager, writing: Writing): Promise<Written> {
    await manager.query('SELECT pg_advisory_xact_lock($1)', [LOCKS.applying]);
    const keys = writing.resources.map(keyOfWritten);
    const valid = keys.filter((key) => key !== undefined);
    const deletions = await deletionsOf(manager, writing, valid);
    const stored = await findResources(manager, [...valid, ...deletions, ...(writing.expected ?? [])]);
    const before = (key: ResourceKey | undefined) => key && stored.get(idOf(key));
    const twins = await twinsWithSecrets(manager, writing.resources, stored);
    const batch = await this.read(writing, keys.map(before), twins, await writing.foreknown?.(manager));
    requireCurrent(writing, stored);

    const displaced = await displacedBy(manager, writing, batch, deletions);
    const deleted = [
      ...deletions.filter((key) => !displaced.has(idOf(key))).flatMap((key) => before(key) ?? []),
      ...displaced.values(),
    ];
    const [remains, hashes, nameIds] = [
      await remainsOf(manager, deleted),
      await this.undoing.passwordHashes(manager, [...stored.values()]),
      await nameIdsAtStake(
        manager,
        batch.users.map(({ resource }) => resource),
        deleted,
      ),
    ];
    await removeResources(manager, deleted);
    await writing.prepare?.(manager);
    await this.saver.check(manager, batch, deleted, keys.length, writing.source);
    const results = await this.saver.save(manager, batch);
    await writing.finish?.(manager, batch);

    const after = await findResources(
      manager,
      valid.filter((_key, index) => results.get(index) !== 'unchanged' || !before(valid[index])),
    );
    const touches: Touch[] = [
      ...valid.map((key, index): Touch => {
        // A rollback restores a deleted row before it is saved, so that saving may find nothing to do.
        const result = before(key) ? (results.get(index) ?? 'skipped') : 'created';
        return { key, before: before(key), after: after.get(idOf(key)) ?? before(key), result };
      }),
      ...deleted.map((key): Touch => ({ key, before: key, result: 'deleted', displaced: displaced.has(idOf(key)) })),
    ];
    for (const touch of touches.filter(({ result }) => result !== 'unchanged' && result !== 'skipped')) {
      const id = idOf(touch.key);
      touch.entry = this.undoing.entryFor(touch.key, touch.before, touch.after, {
        remains: remains.get(id),
        stamp: hashes.get(id),
        nameIds: nameIds.get(id),
      });
    }
    return this.conclude(manager, writing, touches, batch);
  }

  /** `stored` is what each resource would replace, and `twins` where else a secret that it keeps may be. */
  private async read(
    { resources, source, foreign }: Writing,
    stored: (Stored | undefined)[],
    twins: (Stored | undefined)[],
    foreknown?: Map<number, Foreknown>,
  ): Promise<Batch> {
    const unkept: Problem[] = [];
    const filled = resources.map((written, resource) =>
      this.storedSecrets.fill(written, twins[resource] ?? stored[resource], (problem) =>
        unkept.push({ ...problem, resource }),
      ),
    );
    requireNone(unkept);
    const batch = await readBatch(filled, Date.now(), foreknown);
    const skipped = stored.flatMap((one, index) =>
      foreign === 'skip' && isForeign(one, source) && !saysTheSame(resources[index], one)
        ? [foreignProblem(one, index)]
        : [],
    );
    return without(batch, skipped);
  }

  private async conclude(manager: EntityManager, writing: Writing, touches: Touch[], batch: Batch): Promise<Written> {
    const { author, source, sources, dryRun, summary = SUMMARIES[source] } = writing;
    const trespasses = touches.flatMap(({ before, entry, displaced }, index) =>
      entry && !displaced && writing.foreign !== 'overwrite' && isForeign(before, source)
        ? [foreignProblem(before, index)]
        : [],
    );
    if (trespasses.length > 0)
      throw new AdminRefusal(409, 'kept-elsewhere', 'Another source keeps this, and nothing was changed.', trespasses);

    const changes = touches.map(({ key: { kind, site, name }, result, entry }) => ({
      ...{ kind, site: kind === 'Site' ? undefined : site, name, result },
      diff: dryRun && entry ? diffOf(entry.before, entry.after) : undefined,
    }));
    const written = {
      changes,
      warnings: batch.warnings,
      versions: new Map(touches.map(({ key, after }) => [idOf(key), after?.version])),
    };
    if (dryRun) throw new Rehearsed(written);

    // A file that says what is already so takes the resource over, which is how a console's change goes into files.
    const adopted = ({ result, before }: Touch) =>
      result === 'unchanged' && source === 'file' && before?.source !== 'file' && before?.source !== 'feed';
    const kept = touches.filter((touch) => touch.after && (touch.entry ?? adopted(touch)));
    await setSources(
      manager,
      kept.map(({ key }) => ({ ...key, source: sources?.get(idOf(key)) ?? source })),
      author,
    );
    const entries = touches.flatMap(({ entry }) => entry ?? []);
    if (entries.length === 0) return written;
    const follows = await this.revisions.advance(manager);
    const deleted = touches.filter(({ result }) => result === 'deleted');
    const members = batch.partnerships.map(({ resource: { name }, partner: { entityId } }) => ({ name, entityId }));
    return {
      ...written,
      page: source === 'feed' && isFeedPage(batch, deleted) ? { follows, members } : undefined,
      changeId: await this.history.record(manager, { author, summary, reversible: !writing.automatic, entries }),
    };
  }
}
