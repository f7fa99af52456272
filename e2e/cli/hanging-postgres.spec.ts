import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { log } from '#runtime';
import { Database } from '../../services/policy-server/src/database/database.js';
import { scratchDatabase } from '../harness/databases.js';

const PERIOD_MS = 200;
const OUTAGE = { code: 'unavailable', found: expect.stringContaining('Postgres has stopped answering') };

let database, relay, isFrozen;
const links = [];

beforeAll(async () => {
  log.level = 'silent';
  const url = new URL((await scratchDatabase()).url);
  const port = Number(url.port);
  relay = createServer((near) => {
    const far = connect(port, '127.0.0.1');
    links.push({ near: near.on('error', () => undefined), far: far.on('error', () => undefined) });
    if (!isFrozen) near.pipe(far).pipe(near);
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  url.port = relay.address().port;
  database = await new Database(url.href, [], PERIOD_MS).open();
});
afterAll(async () => {
  for (const { near, far } of links) for (const socket of [near, far]) socket.destroy();
  await database.onApplicationShutdown();
  relay.close();
});
beforeEach(() => void (isFrozen = false));

/** The open connections pass nothing on from now, and stay open. */
const silence = () => links.map(({ near, far }) => (near.unpipe(), far.unpipe(), far));
const recovered = () => expect.poll(() => database.query('SELECT 1 AS one'), { timeout: 30_000 }).toEqual([{ one: 1 }]);
const inTransaction = (work) => database.run((manager) => manager.transaction(work));

it('lets a query take long while Postgres answers', async () => {
  expect(await database.query(`SELECT 1 AS done FROM pg_sleep(${(7 * PERIOD_MS) / 1000})`)).toEqual([{ done: 1 }]);
});

it('calls a Postgres that hangs an outage, and recovers with it', async () => {
  const hanging = inTransaction((manager) => {
    isFrozen = silence().length > 0;
    return manager.query('SELECT 1');
  });
  await expect(hanging).rejects.toMatchObject(OUTAGE);
  isFrozen = false;
  await recovered();
});

it.each([
  ['no longer has, as after a failover', (far) => far.destroy()],
  ['hears nothing on, as behind a firewall that has forgotten it', () => undefined],
])('gives up a connection that the server %s', async (_what, befall) => {
  const orphaned = inTransaction((manager) => {
    silence().forEach(befall);
    return manager.query('SELECT 1');
  });
  await expect(orphaned).rejects.toMatchObject(OUTAGE);
  await recovered();
});
