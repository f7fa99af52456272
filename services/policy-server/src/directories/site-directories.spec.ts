import { expect, it } from 'vitest';
import { SiteDirectories } from './site-directories.js';

/** Postgres answers when the test says so. */
function setUp() {
  const queries = [];
  const query = (_sql, [site]) => new Promise((answer, fail) => queries.push({ site, answer, fail }));
  const sent = (count) => expect.poll(() => queries.length).toBe(count);
  return { directories: new SiteDirectories({ query }, undefined), queries, sent };
}

const ONE_DIRECTORY = [{ names: null, revision: '1' }];

it('asks once for each site, for the calls that arrive together', async () => {
  const { directories, queries, sent } = setUp();
  const found = Promise.all(['acme', 'gone', 'acme'].map((site) => directories.of(site)));
  await sent(2);
  for (const { site, answer } of queries) answer(site === 'acme' ? ONE_DIRECTORY : []);
  expect((await found).map((some) => some.map(({ site }) => site))).toEqual([['acme'], [], ['acme']]);
});

it('gives a call neither the answer nor the failure of a query that was sent before it', async () => {
  const { directories, queries, sent } = setUp();
  const early = directories.of('acme');
  await sent(1);
  const late = directories.of('acme');
  await sent(2);
  queries[0].fail(new Error('away'));
  await expect(early).rejects.toThrow('away');
  queries[1].answer(ONE_DIRECTORY);
  expect(await late).toHaveLength(1);
});
