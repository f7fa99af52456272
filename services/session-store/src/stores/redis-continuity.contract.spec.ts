import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Redis } from 'ioredis';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { freeLoopbackPort, log } from '#runtime';
import { RedisStore } from './redis-store.js';

const LONG = 120_000;
const PATIENT = { timeout: 30_000 };
const ONCE = { name: 'once', quotaBytes: 1_000_000 };
const REPEATABLE = { name: 'repeatable', quotaBytes: 1_000_000, repeatable: true };

let folder, port, server, stores;

function startRedis(...more) {
  const words = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--dir', folder, ...more];
  server = spawn('redis-server', words, { stdio: 'ignore' });
}
const killRedis = () => (server.kill('SIGKILL'), once(server, 'exit'));

async function tell(...command) {
  const redis = new Redis(port, '127.0.0.1').on('error', () => undefined);
  return redis.call(...command).finally(() => redis.disconnect());
}

async function replica() {
  stores.push(await new RedisStore(`redis://127.0.0.1:${port}`).connected());
  return stores.at(-1);
}

/** Starts Redis again from its last snapshot, and waits until the store has it open. */
async function rollBack(store, ...more) {
  await killRedis();
  startRedis(...more);
  await expect.poll(() => store.intactSince(), PATIENT).toBeGreaterThan(0);
}

async function withSessions(store, ...names) {
  await Promise.all(names.map((name) => store.createRecord(`session:${name}`, { core: name }, LONG)));
}

describe('a Redis that comes back without its latest writes', () => {
  beforeEach(async () => {
    log.level = 'silent';
    [folder, port, stores] = [mkdtempSync(join(tmpdir(), 'entente-redis-')), await freeLoopbackPort(), []];
    startRedis('--enable-debug-command', 'local');
  });
  afterEach(async () => {
    await Promise.all(stores.map((store) => store.close()));
    await killRedis();
    rmSync(folder, { recursive: true });
  });

  it('has ended again what any replica ended, before the first answer, and keeps the other sessions', async () => {
    const [one, other] = [await replica(), await replica()];
    const many = Array.from({ length: 1100 }, (_, index) => `many-${index}`);
    await withSessions(one, 'open', 'by-one', ...many);
    await tell('SAVE');
    await one.end('session:by-one', 'first');
    await Promise.all(many.map((name) => other.end(`session:${name}`, 'second')));
    await rollBack(one);

    const read = (names) => Promise.all(names.map((name) => one.readRecord(`session:${name}`)));
    expect(await read(['open', 'by-one'])).toEqual([{ core: 'open' }, { core: 'by-one', ending: 'first' }]);
    expect(await read(many)).toEqual(many.map((core) => ({ core, ending: 'second' })));
  });

  it('ends every session if it lacks an ending that no replica remembers', async () => {
    const gone = await replica();
    const many = Array.from({ length: 1100 }, (_, index) => `many-${index}`);
    await withSessions(gone, 'ended', ...many);
    await tell('SAVE');
    await gone.end('session:ended', 'logout');
    await gone.close();
    const next = await replica();
    await rollBack(next);
    expect([await next.readRecord('session:ended'), await next.countRecords('session')]).toEqual([undefined, 0]);

    await withSessions(next, 'later');
    await tell('SAVE');
    await rollBack(next);
    expect(await next.readRecord('session:later')).toEqual({ core: 'later' });
  });

  it('brings back no session from before it was emptied', async () => {
    const store = await replica();
    await withSessions(store, 'earlier');
    await tell('SAVE');
    await tell('FLUSHDB');
    await store.intactSince();
    await rollBack(store);
    expect(await store.readRecord('session:earlier')).toBeUndefined();
  });

  it('gives out nothing again that is good for one use, and dates its memory anew', async () => {
    const store = await replica();
    for (const pool of [ONCE, REPEATABLE]) await store.park(pool, 'k', 'value', LONG);
    await tell('SAVE');
    expect(await store.take(ONCE, 'k', 'first')).toBe('value');
    const before = Date.now();
    await rollBack(store);

    expect([await store.peek(ONCE, 'k'), await store.take(ONCE, 'k', 'second')]).toEqual([undefined, undefined]);
    expect(await store.take(REPEATABLE, 'k', 'first')).toBe('value');
    expect(await store.intactSince()).toBeGreaterThan(before);
    await store.park(ONCE, 'new', 'value', LONG);
    expect(await store.take(ONCE, 'new', 'first')).toBe('value');
  });

  it('is brought up to date even when it is full', async () => {
    const store = await replica();
    await withSessions(store, 'ended');
    await tell('SAVE');
    await store.end('session:ended', 'logout');
    await rollBack(store, '--maxmemory', '1');
    expect(await store.readRecord('session:ended')).toEqual({ core: 'ended', ending: 'logout' });
  });

  describe('under the same run ID', () => {
    async function rollBackInPlace(store) {
      const before = await store.intactSince();
      await tell('DEBUG', 'RELOAD', 'NOSAVE');
      await expect.poll(() => store.intactSince(), PATIENT).toBeGreaterThan(before);
    }

    it('has ended again what any replica ended', async () => {
      const [one, other] = [await replica(), await replica()];
      await withSessions(one, 'open', 'by-one', 'by-other');
      await tell('SAVE');
      await one.end('session:by-one', 'first');
      await other.end('session:by-other', 'second');
      await rollBackInPlace(one);
      const records = await Promise.all(
        ['open', 'by-one', 'by-other'].map((name) => one.readRecord(`session:${name}`)),
      );
      expect(records).toEqual([
        { core: 'open' },
        { core: 'by-one', ending: 'first' },
        { core: 'by-other', ending: 'second' },
      ]);
    });

    it('gives out nothing again that is good for one use', async () => {
      const store = await replica();
      await store.park(ONCE, 'k', 'value', LONG);
      await tell('SAVE');
      expect(await store.take(ONCE, 'k', 'first')).toBe('value');
      const beats = () => tell('HGET', 'entente:memory', 'beats');
      await expect.poll(beats, PATIENT).not.toBe(await beats());
      await rollBackInPlace(store);
      expect(await store.take(ONCE, 'k', 'second')).toBeUndefined();
    });
  });

  it('is told apart from one that only dropped the connection, even when it is full', async () => {
    const store = await replica();
    await store.park(ONCE, 'k', 'value', LONG);
    const since = await store.intactSince();
    await tell('CONFIG', 'SET', 'maxmemory', '1');
    await tell('CLIENT', 'KILL', 'TYPE', 'normal');
    await expect.poll(() => store.intactSince(), PATIENT).toBe(since);
    expect(await store.peek(ONCE, 'k')).toBe('value');
  });
});
