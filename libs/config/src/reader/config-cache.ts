import { randomUUID } from 'node:crypto';
import { Injectable, type OnApplicationBootstrap, type OnApplicationShutdown } from '@nestjs/common';
import {
  type FeedPage,
  MAX_USER_CACHE_SECONDS,
  PolicyServer,
  type RequestOf,
  type Subject,
  type User,
  type UserKey,
  WATCH_INTERVAL_MS,
} from '#contracts';
import { Bus, describeError, log } from '#runtime';
import { AnswerCache } from './answer-cache.js';
import { keyByName, keyOfCall } from './answer-keys.js';
import { outlasts } from './feed-pages.js';
import { withSharedParts } from './shared-parts.js';

const userLifetimeMs = (user: unknown) => ((user as User | undefined)?.cacheSeconds ?? MAX_USER_CACHE_SECONDS) * 1000;

const keyOfUser = ({ site, id }: { site: string; id: string }) => `${site}/${id}`;

/**
 * This replica's copy of what it has read from the policy server. Entries last until the configuration's revision
 * changes, so they are still served while the policy server is away. The replica reports each revision that it has
 * caught up with, which is what `entente apply` waits for.
 */
@Injectable()
export class ConfigCache implements OnApplicationBootstrap, OnApplicationShutdown {
  private readonly replica: string;
  private readonly configuration = new AnswerCache({ max: 50_000, aliasOf: keyByName });
  private readonly users = new AnswerCache({ max: 20_000, lifetimeMs: userLifetimeMs, renewsEarly: true });
  private revision?: string;
  private timer?: NodeJS.Timeout;
  private stopped = false;
  private away = false;

  constructor(private readonly bus: Bus) {
    this.replica = `${bus.service}/${randomUUID()}`;
  }

  read<Request, Reply>(subject: Subject<Request, Reply>, request: NoInfer<Request>): Promise<Reply> {
    const ask = () => this.bus.call(subject, request);
    // Until the policy server knows this replica, a change would not wait for it.
    if (this.revision === undefined) return ask();
    if (subject.name === PolicyServer.user.name)
      return this.users.get(keyOfUser(request as RequestOf<typeof PolicyServer.user>), ask);
    const isPartnership = subject.name === PolicyServer.partnership.name;
    return this.configuration.get(keyOfCall(subject, request), isPartnership ? () => ask().then(withSharedParts) : ask);
  }

  forgetUser({ site, userId }: UserKey): void {
    this.users.forget(keyOfUser({ site, id: userId }));
  }

  async onApplicationBootstrap(): Promise<void> {
    // The timer also catches up with a broadcast that was missed while disconnected.
    this.timer = setInterval(() => void this.catchUp(), WATCH_INTERVAL_MS).unref();
    await this.catchUp();
  }

  async onApplicationShutdown(): Promise<void> {
    this.stopped = true;
    clearInterval(this.timer);
    await this.bus.call(PolicyServer.unwatch, { replica: this.replica }).catch(() => undefined);
  }

  async catchUp(announced = this.revision, page?: FeedPage): Promise<void> {
    // A large feed comes in a hundred revisions, and sign-ons should not start from nothing after each.
    if (page && page.follows === this.revision) {
      this.configuration.keepOnly(outlasts(page));
      this.revision = announced;
    }
    try {
      for (let current = announced; !this.stopped;) {
        if (current !== this.revision) this.startAfresh(current);
        ({ revision: current } = await this.bus.call(PolicyServer.watch, {
          replica: this.replica,
          revision: this.revision,
        }));
        if (current === this.revision) break;
      }
      this.away = false;
    } catch (error) {
      const context = { service: this.bus.service, cause: describeError(error) };
      if (!this.away) log.warn(context, 'The policy server does not answer; serving what is cached');
      this.away = true;
    }
  }

  private startAfresh(revision: string | undefined): void {
    this.configuration.clear();
    this.users.clear();
    this.revision = revision;
  }
}
