import { LRUCache } from 'lru-cache';

interface Answer {
  value: unknown;
  expiresAt: number;
  renewsAt: number;
}

interface Options {
  max: number;
  lifetimeMs?: (value: unknown) => number;
  /** An answer in use is asked for again at half its lifetime, so an outage finds the other half still to run. */
  renewsEarly?: boolean;
  /** Another key whose question has this same answer. Both then hold the one value. */
  aliasOf?: (key: string, value: unknown) => string | undefined;
}

/** Remembers answers by key, and lets callers that ask at the same moment share one question. */
export class AnswerCache {
  private readonly known: LRUCache<string, Answer>;
  /** Apart from the rest, so that requests naming made-up hosts and issuers cannot push real entries out. */
  private readonly absent: LRUCache<string, Answer>;
  private readonly asking = new Map<string, Promise<unknown>>();
  private readonly lifetimeMs: (value: unknown) => number;
  private readonly renewsEarly: boolean;
  private readonly aliasOf: Options['aliasOf'];

  /** A lifetime counts from the question, so a slow answer is never kept for longer. */
  constructor({ max, lifetimeMs = () => Infinity, renewsEarly = false, aliasOf }: Options) {
    this.known = new LRUCache({ max });
    this.absent = new LRUCache({ max: 1000 });
    this.lifetimeMs = lifetimeMs;
    this.renewsEarly = renewsEarly;
    this.aliasOf = aliasOf;
  }

  async get<Value>(key: string, ask: () => Promise<Value>): Promise<Value> {
    const entry = this.known.get(key) ?? this.absent.get(key);
    const now = performance.now();
    if (!entry || now >= entry.expiresAt) return this.askFor(key, ask);
    if (now >= entry.renewsAt) {
      entry.renewsAt = Infinity;
      this.askFor(key, ask).catch(() => undefined);
    }
    return entry.value as Value;
  }

  forget(key: string): void {
    for (const entries of [this.known, this.absent, this.asking]) entries.delete(key);
  }

  /** Forgets the other answers, every absence, and whatever is being asked. */
  keepOnly(stillHolds: (key: string, value: unknown) => boolean): void {
    const stale: string[] = [];
    this.known.forEach(({ value }, key) => stillHolds(key, value) || stale.push(key));
    for (const key of stale) this.known.delete(key);
    this.absent.clear();
    this.asking.clear();
  }

  clear(): void {
    this.known.clear();
    this.absent.clear();
    this.asking.clear();
  }

  private async askFor<Value>(key: string, ask: () => Promise<Value>): Promise<Value> {
    const shared = this.asking.get(key);
    if (shared) return shared as Promise<Value>;

    const start = performance.now();
    const question = ask();
    this.asking.set(key, question);
    try {
      const value = await question;
      // If the cache was cleared meanwhile, this answer may be from before the change.
      if (this.asking.get(key) === question) this.keep(key, value, start);
      return value;
    } finally {
      if (this.asking.get(key) === question) this.asking.delete(key);
    }
  }

  private keep(key: string, value: unknown, askedAt: number): void {
    const lifetime = this.lifetimeMs(value);
    const renewsAt = this.renewsEarly ? askedAt + lifetime / 2 : Infinity;
    const [place, other] = value === undefined ? [this.absent, this.known] : [this.known, this.absent];
    const answer = { value, expiresAt: askedAt + lifetime, renewsAt };
    for (const one of [this.aliasOf?.(key, value) ?? key, key]) {
      place.set(one, answer);
      other.delete(one);
    }
  }
}
