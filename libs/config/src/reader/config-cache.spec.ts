import { setImmediate as nextTurn } from 'node:timers/promises';
import { Controller, Module } from '@nestjs/common';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { ConfigChanged, PolicyServer, UserChanged } from '#contracts';
import { Refusal } from '#protocols';
import { Bus, Handles, Health, inProcessTransport, Settings, startService } from '#runtime';
import { ConfigReader } from './config-reader.js';
import { ConfigModule } from './config.module.js';

let [now, readMs, siteReads] = [0, 0, 0];
let isAway = false;
let [revision, reported, answers] = ['1', undefined, 0];
const disabled = new Set();

@Controller()
class Directory {
  @Handles(PolicyServer.watch)
  async watch(report) {
    reported = report.revision;
    return { revision };
  }

  @Handles(PolicyServer.partnership)
  async partnership({ site, role, name = 'Dormant', entityId = `urn:${name}` }) {
    if (name === 'new' && revision === '1') return undefined;
    return { site, role, name, partner: { entityId }, attributes: [role], outgoing: {}, answer: ++answers };
  }

  @Handles(PolicyServer.startablePartnerships)
  async startable() {
    return { answer: ++answers };
  }

  @Handles(PolicyServer.site)
  async site() {
    return { reads: ++siteReads };
  }

  @Handles(PolicyServer.user)
  async user({ id }) {
    if (isAway) throw new Refusal('unavailable', { expected: 'an answer from Postgres', found: 'none' });
    const user = disabled.has(id) ? undefined : { id };
    now += readMs;
    return user;
  }
}

@Module({ controllers: [Directory] })
class Server {}

let server, replica, config;

beforeAll(async () => {
  const context = { settings: new Settings({}), transport: inProcessTransport(), health: new Health() };
  server = await startService({ name: 'policy-server', module: Server }, context);
  replica = await startService({ name: 'credential-collector', module: ConfigModule }, context);
  config = replica.application.get(ConfigReader);
  vi.spyOn(performance, 'now').mockImplementation(() => now);
});
afterAll(() => replica.stop().then(server.stop));

describe('a cached user', () => {
  it('is gone within a minute of the read, however slow it was', async () => {
    const start = now;
    readMs = 7000;
    await config.user('acme', 'ada');
    disabled.add('ada');
    for (now = start + 10_000; now <= start + 20_000; now += 10_000)
      expect(await config.user('acme', 'ada')).toBeDefined();
    now = start + 59_000;
    expect(await config.user('acme', 'ada')).toBeUndefined();
  });

  it.each([0, 27, 28, 54, 55, 82])(
    'who is active outlasts an outage that begins after %i s by 27 s, and by no more than 55',
    async (seconds) => {
      const [start, id] = [now, `active-${seconds}`];
      readMs = 0;
      for (; now <= start + seconds * 1000; now += 1000) await config.user('acme', id).then(() => nextTurn());
      const lastUse = now - 1000;
      isAway = true;
      onTestFinished(() => void (isAway = false));
      for (; now <= lastUse + 27_000; now += 1000) expect(await config.user('acme', id)).toEqual({ id });
      now = lastUse + 55_000;
      await expect(config.user('acme', id)).rejects.toMatchObject({ code: 'unavailable' });
    },
  );

  it('is dropped when a change is announced, while the configuration stays', async () => {
    readMs = 0;
    await Promise.all([config.user('acme', 'bob'), config.site('acme')]);
    disabled.add('bob');
    await server.application.get(Bus).broadcast(UserChanged, { site: 'acme', userId: 'bob' });
    await vi.waitFor(async () => expect(await config.user('acme', 'bob')).toBeUndefined());
    expect(await config.site('acme')).toEqual({ reads: 1 });
  });
});

describe('a cached partnership', () => {
  it('is found by name once it was found by its partner, in that site and role alone', async () => {
    const found = await config.partnership('north', 'relying', { protocol: 'saml2', entityId: 'urn:idp' });
    expect(await config.partnership('north', 'relying', { name: 'DORMANT' })).toBe(found);
    expect(await config.partnership('south', 'relying', { name: 'dormant' })).toMatchObject({ site: 'south' });
    expect(await config.partnership('north', 'asserting', { name: 'dormant' })).toMatchObject({ role: 'asserting' });
  });

  it('shares with others the rules that are equal, and never a back channel', async () => {
    const one = await config.partnership('east', 'relying', { name: 'one' });
    const alike = await config.partnership('east', 'relying', { name: 'alike' });
    const unlike = await config.partnership('east', 'asserting', { name: 'unlike' });
    expect(alike.attributes).toBe(one.attributes);
    expect(alike.outgoing).not.toBe(one.outgoing);
    expect([one.attributes, unlike.attributes]).toEqual([['relying'], ['asserting']]);
  });
});

describe('a page of a feed', () => {
  const partnership = (key) => () => config.findPartnership('acme', 'relying', key);
  const READS = {
    site: () => config.site('acme'),
    other: partnership({ name: 'other' }),
    updated: partnership({ name: 'updated' }),
    created: partnership({ name: 'new' }),
    outranked: partnership({ protocol: 'saml2', entityId: 'urn:new' }),
    bySourceId: partnership({ protocol: 'saml2', sourceId: 'ab' }),
    startable: () => config.startablePartnerships('acme', 'relying', 10),
  };

  async function keptAfter(follows, next) {
    const readAll = () => Promise.all(Object.values(READS).map((read) => read()));
    const before = await readAll();
    const members = [
      { name: 'updated', entityId: 'urn:moved' },
      { name: 'new', entityId: 'urn:new' },
    ];
    revision = next;
    await server.application.get(Bus).broadcast(ConfigChanged, { revision, page: { follows, members } });
    await vi.waitFor(() => expect(reported).toBe(next));
    const after = await readAll();
    return Object.keys(READS).filter((_name, at) => before[at] === after[at]);
  }

  it('leaves in the cache only what it cannot have changed', async () => {
    expect(await keptAfter('1', '2')).toEqual(['site', 'other']);
  });

  it('leaves nothing in a replica that has missed a revision', async () => {
    expect(await keptAfter('3', '4')).toEqual([]);
  });
});
