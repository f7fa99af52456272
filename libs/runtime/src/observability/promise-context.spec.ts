import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { PromiseContext } from './promise-context.js';

const context = new PromiseContext();

describe('a context along promises', () => {
  it('stays with each of many tasks that wait for the same things', async () => {
    const shared = context.run('another', () => sleep(5));
    const task = async (pause) => {
      const seen = [context.getStore()];
      await sleep(pause);
      seen.push(context.getStore());
      await shared;
      seen.push(context.getStore(), await shared.then(() => context.getStore()));
      await Promise.reject(new Error('no')).catch(() => seen.push(context.getStore()));
      await { then: (resolve) => setImmediate(resolve) };
      return [...seen, context.getStore()];
    };
    const pauses = [9, 1, 7, 3];
    const seen = await Promise.all(pauses.map((pause) => context.run(pause, () => task(pause))));
    expect(seen).toEqual(pauses.map((pause) => Array(6).fill(pause)));
    expect(context.getStore()).toBeUndefined();
  });

  it('gives way to an inner one, and comes back when that throws', async () => {
    await context.run('outer', async () => {
      const fail = () => {
        throw new Error(context.getStore());
      };
      expect(() => context.run('inner', fail)).toThrow('inner');
      expect(await context.run('inner', () => sleep(1).then(() => context.getStore()))).toBe('inner');
      expect(context.getStore()).toBe('outer');
    });
  });

  it("never lends one task's context to a callback that runs after it", async () => {
    const seen = new Promise((resolve) => setTimeout(() => resolve(context.getStore()), 5));
    await context.run('task', () => sleep(1).then(() => sleep(1)));
    expect(await seen).toBeUndefined();
  });
});
