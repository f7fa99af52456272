import { beforeEach, describe, expect, it } from 'vitest';
import { PARKED_KINDS } from '#contracts';
import { NAME_ID_FORMATS } from '#protocols';
import { PostsController } from '../access/posts.controller.js';
import { ParkingController } from '../parking/parking.controller.js';
import { replica } from './replica.fixture.js';

const policy = { idleSeconds: 60, maxSeconds: 120 };
const authentication = { at: 0, context: 'password' };
const ada = { userId: 'ada', authentication };
const partner = (value, format = NAME_ID_FORMATS.transient) => ({
  partnership: 'wiki',
  entityId: 'https://wiki.example',
  nameId: { value, format },
  sessionIndex: `index-${value}`,
});

let store, beginnings, sessions, token, id;

beforeEach(async () => {
  ({ store, beginnings, sessions } = replica());
  ({ token } = await beginnings.create({ site: 'a', identity: ada, policy }));
  ({ id } = await sessions.find('a', token));
});

describe('a session', () => {
  it('opens only at its own site, and only with its whole token', async () => {
    expect(await sessions.find('b', token)).toBeUndefined();
    expect(await sessions.find('a', id)).toBeUndefined();
    expect(await sessions.find('a', `${id}.${'A'.repeat(43)}`)).toBeUndefined();
  });

  it('is stored without its token', async () => {
    expect(JSON.stringify(await store.readRecord(`session:a:${id}`))).toContain('ada');
    expect(JSON.stringify(await store.readRecord(`session:a:${id}`))).not.toContain(token.split('.')[1]);
  });

  it('keeps its ID and partners, under a new token, when the same user logs in again', async () => {
    await sessions.join('a', id, partner('one'));
    const again = await beginnings.create({ site: 'a', identity: ada, policy, replaces: token });
    expect(await sessions.find('a', token)).toBeUndefined();
    expect(await sessions.find('a', again.token)).toMatchObject({ id, partners: [partner('one')] });
  });

  it('ends, and passes nothing on, when another user logs in', async () => {
    await sessions.join('a', id, partner('one'));
    const next = await beginnings.create({
      site: 'a',
      identity: { userId: 'bob', authentication },
      policy,
      replaces: token,
    });
    expect(await sessions.join('a', id, partner('two'))).toBeUndefined();
    expect(await sessions.find('a', next.token)).toMatchObject({ userId: 'bob', partners: [] });
  });

  it('has one transient NameID for a partner, but remembers every other NameID that it gave', async () => {
    await sessions.join('a', id, partner('one'));
    expect(await sessions.join('a', id, partner('two'))).toEqual(partner('one'));
    await sessions.join('a', id, partner('old@example', NAME_ID_FORMATS.email));
    await sessions.join('a', id, partner('new@example', NAME_ID_FORMATS.email));
    const { partners } = await sessions.find('a', token);
    expect(partners.map(({ nameId }) => nameId.value)).toEqual(['one', 'old@example', 'new@example']);
  });
});

it('drops the oldest kept forms past their quota, and neither a session nor a sign-on', async () => {
  const settings = { parkedBytes: 10_000 };
  const [posts, parking] = [new PostsController(store, settings), new ParkingController(store, settings)];
  const call = (request) => ({ request, budgetMs: 5000 });
  const signOns = PARKED_KINDS.map((kind) => ({ site: 'a', kind, handle: 'h' }));
  for (const key of signOns) await parking.park(call({ ...key, value: 'waiting', seconds: 60 }));
  const forms = Array.from({ length: 5 }, (_, at) => ({ site: 'a', handle: `form-${at}` }));
  for (const [at, key] of forms.entries())
    await posts.keep(call({ ...key, value: 'x'.repeat(4000), seconds: 900 + at }));

  const kept = await Promise.all(forms.map((key) => posts.peek(call(key))));
  expect(kept.map(({ reply }) => reply !== undefined)).toEqual([false, false, false, true, true]);
  for (const key of signOns) expect(await parking.peek(call(key))).toEqual({ reply: 'waiting' });
  expect(await sessions.find('a', token)).toMatchObject({ id });
});
