import { describe, expect, it } from 'vitest';
import { Backlog } from './backlog.js';

const LIMITS = { bytes: 10_000, tallies: 3, batchBytes: 2000, batchTallies: 2 };
const leg = (site, partnership, more = {}) => ({
  site,
  partnership,
  kind: 'sign-on',
  steps: [],
  messages: [],
  ...more,
});

function setUp() {
  const dropped = { requests: 0, counts: 0 };
  const backlog = new Backlog((what, count) => (dropped[what] += count), LIMITS);
  const drain = () => {
    const batches = [];
    for (let batch; (batch = backlog.take());) batches.push(batch.json.parse());
    return { batches, legs: batches.flatMap(({ legs }) => legs), tallies: batches.flatMap(({ tallies }) => tallies) };
  };
  return { backlog, dropped, drain };
}

describe('what waits to be written', () => {
  it("is bounded, and a flood that names all of one site's partners drops only that site's", () => {
    const { backlog, dropped, drain } = setUp();
    for (let count = 0; count < 30; count++) backlog.add(leg('quiet', 'partner'));
    for (let count = 0; count < 5000; count++) backlog.add(leg('flooded', `partner-${count % 20}`, { count }));
    const { legs, batches } = drain();
    expect(legs.filter(({ site }) => site === 'quiet')).toHaveLength(30);
    expect([legs.length + dropped.requests, legs.at(-1).count]).toEqual([5030, 4999]);
    expect(JSON.stringify(legs).length).toBeLessThan(LIMITS.bytes * 1.05);
    for (const batch of batches) expect(JSON.stringify(batch.legs).length).toBeLessThan(LIMITS.batchBytes * 1.05);
  });

  it('keeps a request whose messages would not fit a batch, without them', () => {
    const { backlog, drain } = setUp();
    backlog.add(leg('a', 'b', { messages: [{ xml: 'x'.repeat(3000) }] }));
    expect(drain().legs).toEqual([leg('a', 'b')]);
  });

  it('adds counts up by the minute, and says when it has no room for more', () => {
    const { backlog, dropped, drain } = setUp();
    for (const at of [0, 59_999, 60_000, 120_000, 180_000, 1]) backlog.count({ site: 'a', code: '' }, at);
    expect(drain().tallies.map(({ minute, count }) => [minute, count])).toEqual([
      [0, 3],
      [60_000, 1],
      [120_000, 1],
    ]);
    expect(dropped.counts).toBe(1);
  });
});
