import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, inject, it } from 'vitest';
import { freeLoopbackPort, log } from '#runtime';
import { parkedSize } from './key-value-store.js';
import { MemoryStore } from './memory-store.js';
import { RedisStore } from './redis-store.js';

const LONG = 60_000;
const BRIEF = 50;
const onRedis = inject('realServers');
const newKey = () => randomUUID();
const newPool = (quotaBytes = 1_000_000) => ({ name: newKey(), quotaBytes });
const many = (work) => Promise.all(Array.from({ length: 50 }, (_, index) => work(String(index))));

let store, server;

beforeAll(async () => {
  log.level = 'silent';
  if (!onRedis) return void (store = new MemoryStore());
  const port = await freeLoopbackPort();
  server = spawn('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''], { stdio: 'ignore' });
  await once(server, 'spawn');
  store = await new RedisStore(`redis://127.0.0.1:${port}`).connected();
});

afterAll(async () => {
  await store?.close();
  server?.kill();
});

describe(`the key-value store ${onRedis ? 'on Redis' : 'in memory'}`, () => {
  it('keeps a record, and merges updates into it', async () => {
    const key = newKey();
    await store.createRecord(key, { a: '1', b: '漢😀' }, LONG);
    expect(await store.updateRecord(key, { a: '2' }, LONG)).toBe(true);
    expect(await store.readRecord(key)).toEqual({ a: '2', b: '漢😀' });
  });

  it('counts the records of a kind that have been neither deleted nor left to expire', async () => {
    const kind = newKey();
    for (const name of ['kept', 'kept', 'deleted']) await store.createRecord(`${kind}:${name}`, { a: '1' }, LONG);
    await store.createRecord(`${kind}:expired`, { a: '1' }, BRIEF);
    await store.createRecord(`${kind}:shortened`, { a: '1' }, LONG);
    await store.updateRecord(`${kind}:shortened`, { a: '2' }, BRIEF);
    await store.updateRecord(`${kind}:never-made`, { a: '2' }, LONG);
    await store.createRecord(`${kind}-other:kept`, { a: '1' }, LONG);
    await store.delete(`${kind}:deleted`);
    await sleep(2 * BRIEF);
    expect(await store.countRecords(kind)).toBe(1);
  });

  it('does not bring back a record that was deleted or has expired', async () => {
    const [deleted, expired] = [newKey(), newKey()];
    await store.createRecord(deleted, { a: '1' }, LONG);
    await store.createRecord(expired, { a: '1' }, BRIEF);
    await store.delete(deleted);
    await sleep(2 * BRIEF);
    for (const key of [deleted, expired]) {
      expect(await store.updateRecord(key, { a: '2' }, LONG)).toBe(false);
      expect(await store.addField(key, 'b', '2')).toBeUndefined();
      expect(await store.readRecord(key)).toBeUndefined();
    }
  });

  it('gives a record the lifetime of its last update', async () => {
    const key = newKey();
    await store.createRecord(key, { a: '1' }, LONG);
    await store.updateRecord(key, { a: '1' }, BRIEF);
    await sleep(2 * BRIEF);
    expect(await store.readRecord(key)).toBeUndefined();
  });

  it('lets one of many set a field, and tells all of them which', async () => {
    const key = newKey();
    await store.createRecord(key, { a: '1' }, LONG);
    const answers = await many((value) => store.addField(key, 'b', value));
    expect(new Set(answers)).toEqual(new Set([(await store.readRecord(key)).b]));
  });

  it('lets one of many claim a key, until it expires', async () => {
    const [key, brief] = [newKey(), newKey()];
    expect(new Set(await many((value) => store.claim(key, value, LONG))).size).toBe(1);
    await store.claim(brief, 'first', BRIEF);
    await sleep(2 * BRIEF);
    expect(await store.claim(brief, 'second', LONG)).toBe('second');
  });

  it('dates a claim by the last loss of memory', async () => {
    const [key, since] = [newKey(), await store.intactSince()];
    expect(await store.claimDated(key, 'first', LONG)).toEqual({ holder: 'first', since });
    expect(await store.claimDated(key, 'second', LONG)).toEqual({ holder: 'first', since });
  });

  it('creates a record, lists it and reads others in one step', async () => {
    const [kind, marked, sets] = [newKey(), newKey(), [newKey(), newKey()]];
    await store.createRecord(marked, { at: '7' }, LONG);
    await store.addMember(sets[0], 'earlier', BRIEF + LONG / 2);
    const record = {
      key: `${kind}:a`,
      fields: { a: '1', b: '漢' },
      lifetime: LONG,
      sets,
      member: 'a',
      listedFor: LONG,
    };
    expect(await store.createListed(record, [newKey(), marked, newKey()], 'at')).toEqual([undefined, '7', undefined]);
    expect(await store.readRecord(record.key)).toEqual(record.fields);
    expect(await Promise.all(sets.map((set) => store.members(set)))).toEqual([['earlier', 'a'], ['a']]);

    const brief = { ...record, key: `${kind}:b`, lifetime: BRIEF, member: 'b', listedFor: BRIEF };
    expect(await store.createListed(brief, [], 'at')).toEqual([]);
    await sleep(2 * BRIEF);
    expect([await store.countRecords(kind), await store.members(sets[1])]).toEqual([1, ['a']]);
  });

  it('counts every increment, within a window that the first one opens', async () => {
    const [key, brief] = [newKey(), newKey()];
    expect(new Set(await many(() => store.increment(key, LONG))).size).toBe(50);
    expect(await store.count(key)).toBe(50);
    await store.increment(brief, 500);
    await store.increment(brief, LONG);
    await expect.poll(() => store.count(brief), { timeout: 5000 }).toBe(0);
  });

  it('keeps each member of a set for the longest lifetime that it was given', async () => {
    const key = newKey();
    await store.addMember(key, 'long', 2 * LONG);
    await store.addMember(key, 'long', BRIEF);
    await store.addMember(key, 'brief', BRIEF);
    await store.addMember(key, 'removed', LONG);
    await store.addMember(key, 'renewed', BRIEF);
    await store.addMember(key, 'renewed', LONG);
    await store.removeMember(key, 'removed');
    await sleep(2 * BRIEF);
    expect(await store.members(key)).toEqual(['renewed', 'long']);
  });

  it('gives a parked value to one taker, and to that one again on a retry', async () => {
    const pool = newPool();
    await store.park(pool, 'k', 'value', LONG);
    expect(await store.peek(pool, 'k')).toBe('value');
    const answers = await many((taker) => store.take(pool, 'k', taker));
    expect(answers.filter(Boolean)).toEqual(['value']);
    expect(await store.take(pool, 'k', String(answers.indexOf('value')))).toBe('value');
    expect(await store.peek(pool, 'k')).toBeUndefined();
  });

  it('does not revive a taken value when the call that parked it is retried', async () => {
    const pool = newPool();
    await store.park(pool, 'k', 'value', LONG);
    await store.take(pool, 'k', 'first');
    await store.park(pool, 'k', 'value', LONG);
    expect(await store.take(pool, 'k', 'second')).toBeUndefined();
  });

  it('lets a parked value expire', async () => {
    const pool = newPool();
    await store.park(pool, 'k', 'value', BRIEF);
    await sleep(2 * BRIEF);
    expect(await store.take(pool, 'k', 'taker')).toBeUndefined();
  });

  it('keeps a flooded pool within its quota, at the cost of its own oldest entries alone', async () => {
    const value = 'x'.repeat(1000);
    const [flooded, other] = [newPool(10 * parkedSize('k100', value)), newPool()];
    const [session, mark] = [newKey(), newKey()];
    await store.createRecord(session, { a: '1' }, LONG);
    await store.claim(mark, 'first', LONG);
    await store.park(other, 'k', 'kept', LONG);

    const keys = Array.from({ length: 100 }, (_, index) => `k${100 + index}`);
    for (const key of keys) await store.park(flooded, key, value, LONG);

    const kept = await Promise.all(keys.map((key) => store.peek(flooded, key)));
    expect(keys.filter((_, index) => kept[index])).toEqual(keys.slice(-10));
    expect(await store.peek(other, 'k')).toBe('kept');
    expect(await store.readRecord(session)).toEqual({ a: '1' });
    expect(await store.claim(mark, 'second', LONG)).toBe('first');
  });

  it('dates its memory from its start, and keeps that date', async () => {
    const since = await store.intactSince();
    await sleep(5);
    expect(since).toBeLessThan(Date.now());
    expect(await store.intactSince()).toBe(since);
  });
});
