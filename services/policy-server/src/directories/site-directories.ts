import { setImmediate as endOfTurn } from 'node:timers/promises';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { BUILT_IN_DIRECTORY } from '#contracts';
import { Declared } from '../configuration/declared.js';
import { Database } from '../database/database.js';
import { BuiltInDirectory } from '../users/built-in-directory.js';
import { type Directory, outage } from './directory.js';
import { openDirectory } from './open-directory.js';

/** Longer than any call that may still be using a directory whose resource has changed. */
const RETIREMENT_MS = 30_000;

interface Open {
  settings: string;
  directory: Directory;
}

interface Listing {
  names: string[] | null;
  revision: string;
}

/** The directories that each site lists, with connections that last until their resource changes. */
@Injectable()
export class SiteDirectories implements OnApplicationShutdown {
  private readonly sites = new Map<string, { revision: string; open: Map<string, Open> }>();
  private readonly unasked = new Map<string, Promise<Listing | undefined>>();

  constructor(
    private readonly database: Database,
    private readonly declared: Declared,
  ) {}

  /** In the order in which they are searched. */
  async of(site: string): Promise<Directory[]> {
    const row = await this.listingOf(site);
    if (!row) return [];
    const names = row.names ?? [BUILT_IN_DIRECTORY];
    const needsOthers = names.some((name) => name !== BUILT_IN_DIRECTORY);
    if (needsOthers && this.sites.get(site)?.revision !== row.revision) await this.refresh(site, row.revision);
    return names.map((name) => {
      if (name === BUILT_IN_DIRECTORY) return new BuiltInDirectory(this.database, site);
      const directory = this.sites.get(site)?.open.get(name)?.directory;
      if (!directory) throw outage({ site, name }, 'no Directory of that name');
      return directory;
    });
  }

  async onApplicationShutdown(): Promise<void> {
    const all = [...this.sites.values()].flatMap(({ open }) => [...open.values()]);
    await Promise.all(all.map(async ({ directory }) => directory.close?.()));
  }

  /** The calls of one turn share a query. It is sent after they have all arrived, so it is as fresh as their own would be. */
  private listingOf(site: string): Promise<Listing | undefined> {
    const ask = async () => {
      await endOfTurn();
      this.unasked.delete(site);
      const sql = `SELECT spec->'directories' AS names, revision FROM sites, config_revision WHERE name = $1`;
      return (await this.database.query<Listing>(sql, [site]))[0];
    };
    const listing = this.unasked.get(site) ?? ask();
    this.unasked.set(site, listing);
    return listing;
  }

  private async refresh(site: string, revision: string): Promise<void> {
    const resources = await this.declared.list(site, 'Directory');
    const before = this.sites.get(site);
    // Another call may have got there first, even with a later revision.
    if (before && Number(before.revision) >= Number(revision)) return;
    const open = new Map(
      resources.map((resource) => {
        const [kept, settings] = [before?.open.get(resource.name), JSON.stringify(resource)];
        return [resource.name, kept?.settings === settings ? kept : { settings, directory: openDirectory(resource) }];
      }),
    );
    this.sites.set(site, { revision, open });
    for (const [name, old] of before?.open ?? [])
      if (open.get(name) !== old) setTimeout(() => void old.directory.close?.(), RETIREMENT_MS).unref();
  }
}
