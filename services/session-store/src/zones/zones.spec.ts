import { generateKeyPairSync } from 'node:crypto';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { readToken, readTokens, signToken, TokenVerifier } from '#config';
import { replica } from '../sessions/replica.fixture.js';
import { KEY_ROTATION_MS } from './cookie-signer.js';

const zone = (name, more = {}) => ({ name, persistent: true, trusts: [], idleSeconds: 600, maxSeconds: 7200, ...more });
const APP = zone('APP', { persistent: false });
const SM = zone('SM', { trusts: ['APP'] });
const person = (userId, level = 5) => ({ userId, authentication: { at: 1, context: 'password', level } });

let one;
beforeEach(() => {
  vi.useFakeTimers({ toFake: ['Date'] });
  one = replica();
});
afterEach(() => vi.useRealTimers());

const pass = (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);
const enter = (target, ...tokens) => one.entries.enter('a', target, tokens);
const claimsOf = (token, at = one, site = 'a') =>
  new TokenVerifier((id) => at.signer.publicKey(id)).claimsOf(site, readToken(token));

async function logIn(target, { identity = person('ada'), replaces = [], at = one } = {}) {
  const request = { site: 'a', identity, policy: target, zone: target, replaces: replaces.join(' ') };
  return (await at.beginnings.create(request)).token;
}

describe('entering a zone', () => {
  it('keeps the ID, the login and the maximum timeout', async () => {
    const token = await logIn(APP);
    const { id, expiresAt, startedAt } = await one.sessions.find('a', token);
    pass(300);
    const entry = await enter({ ...SM, maxSeconds: 86_400 }, token);
    expect(await one.sessions.find('a', entry.token)).toMatchObject({ ...person('ada'), id, expiresAt, startedAt });
  });

  it("counts the zone's shorter maximum from the login, however often it is entered", async () => {
    const token = await logIn(APP);
    const brief = { ...SM, maxSeconds: 400 };
    pass(300);
    expect((await enter(brief, token)).session.expiresAt).toBe(Date.now() + 100_000);
    pass(101);
    expect(await enter(brief, token)).toBeUndefined();
  });

  it('needs trust, which runs one way', async () => {
    expect(await enter(APP, await logIn(SM))).toBeUndefined();
    expect(await enter({ ...APP, trusts: ['SM'] }, await logIn(SM))).toBeDefined();
  });

  it('does not pass trust along', async () => {
    const { token } = await enter(SM, await logIn(APP));
    expect(await enter(zone('PAY', { trusts: ['SM'] }), token)).toBeUndefined();
    expect(await enter(zone('PAY', { trusts: ['APP'] }), token)).toBeUndefined();
    expect(await enter(zone('PAY', { trusts: ['SM', 'APP'] }), token)).toBeDefined();
  });

  it('takes the first of the trusted zones that has a session', async () => {
    const pay = zone('PAY', { trusts: ['SM', 'APP'] });
    const [ada, bob] = [await logIn(SM), await logIn(APP, { identity: person('bob') })];
    expect((await enter(pay, ada, bob)).session.userId).toBe('ada');
    await one.endings.endByToken('a', ada, 'logout');
    expect((await enter(pay, ada, bob)).session.userId).toBe('bob');
  });

  it('gives tabs that come at once the same token, and a new one after a timeout', async () => {
    const token = await logIn(APP);
    const brief = { ...SM, idleSeconds: 60 };
    const [first, second] = await Promise.all([enter(brief, token), enter(brief, token)]);
    expect([second.token, (await enter(brief, token)).token]).toEqual([first.token, first.token]);
    pass(61);
    expect(await one.sessions.find('a', (await enter(brief, token)).token)).toBeDefined();
    expect(await one.sessions.find('a', first.token)).toBeUndefined();
  });

  it('works for a token from before the site had zones, which stays valid', async () => {
    const { token } = await one.beginnings.create({ site: 'a', identity: person('ada'), policy: SM });
    const entry = await enter({ ...APP, trusts: ['SM'] }, token);
    expect(entry.session.id).toBe((await one.sessions.find('a', token)).id);
    expect(entry.token).not.toContain(token.split('.')[1]);
  });

  it('is refused to a token that was renamed, cut short or taken to another site', async () => {
    const token = await logIn(APP);
    const parts = token.split('.');
    const forged = [token.replace('.APP.', '.SM.'), parts.slice(0, 4).join('.'), parts.slice(0, 2).join('.')];
    for (const text of [...forged, `${parts[0]}.${parts[3]}`]) expect(await enter(SM, text), text).toBeUndefined();
    expect(await one.entries.enter('b', SM, [token])).toBeUndefined();
  });
});

describe('timeouts', () => {
  it('run in each zone by itself, and the partners last while any zone does', async () => {
    const token = await logIn(APP);
    const entry = await enter({ ...SM, idleSeconds: 60 }, token);
    const partner = { partnership: 'wiki', entityId: 'wiki', nameId: { value: 'ada' }, sessionIndex: '1' };
    await one.sessions.join('a', entry.session.id, partner);
    pass(1);
    await one.sessions.find('a', entry.token);
    pass(500);
    expect(await one.sessions.find('a', entry.token)).toBeUndefined();
    expect((await one.endings.endByToken('a', entry.token, 'logout')).ended).toMatchObject([{ partners: [partner] }]);
  });

  it('end a signed cookie that is left idle, and one that is renewed up to its maximum', async () => {
    const idle = await logIn(APP);
    let token = await logIn({ ...APP, maxSeconds: 1200 });
    for (const seconds of [500, 500]) {
      pass(seconds);
      ({ token } = await enter(APP, token));
    }
    expect(await enter(APP, idle)).toBeUndefined();
    pass(201);
    expect([await enter(APP, token), await claimsOf(token)]).toEqual([undefined, undefined]);
  });

  it('remember the longest pause until the next login', async () => {
    const token = await logIn(SM);
    for (const seconds of [300, 10]) {
      pass(seconds);
      expect((await one.sessions.find('a', token)).longestPauseMs).toBe(300_000);
    }
    expect((await one.sessions.find('a', await logIn(SM, { replaces: [token] }))).longestPauseMs).toBe(0);
  });
});

describe('another login', () => {
  it('by the same user replaces the token of every zone, and lengthens only its own', async () => {
    const app = await logIn(APP);
    const { token: sm, session } = await enter(SM, app);
    pass(100);
    const tokens = readTokens(await logIn(SM, { identity: person('ada', 10), replaces: [sm, app] }));
    expect(await Promise.all(tokens.map(({ text }) => one.sessions.find('a', text)))).toMatchObject([
      { ...person('ada', 10), id: session.id, expiresAt: session.expiresAt + 100_000 },
      { ...person('ada', 10), id: session.id, expiresAt: session.expiresAt },
    ]);
    expect([await enter(APP, app), await enter(SM, sm, app)]).toEqual([undefined, undefined]);
  });

  it('by the same user ends a zone whose cookie this browser does not have', async () => {
    const app = await logIn(APP);
    const { token: elsewhere } = await enter(SM, app);
    await logIn(APP, { identity: person('ada', 10), replaces: [app] });
    expect(await one.sessions.find('a', elsewhere)).toBeUndefined();
  });

  it('by another user ends the session in a zone that it was not for', async () => {
    const app = await logIn(APP);
    const tokens = readTokens(await logIn(SM, { identity: person('bob'), replaces: [app] }));
    expect(tokens.map((token) => token.zone)).toEqual(['SM']);
    expect(await enter(APP, app)).toBeUndefined();
  });
});

describe('logout', () => {
  it('leaves a mark until the maximum timeout, which holds even if the record comes back', async () => {
    const patient = { ...APP, idleSeconds: 7200 };
    const token = await logIn(patient);
    const { id } = readToken(token);
    const record = await one.store.readRecord(`session:a:${id}`);
    await one.endings.endByToken('a', token, 'logout');
    await one.endings.remove('a', [id]);
    await one.store.createRecord(`session:a:${id}`, record, 7200_000);
    pass(7199);
    expect([await enter(SM, token), await enter(patient, token)]).toEqual([undefined, undefined]);
    pass(2);
    expect(await one.store.count(`session-ended:a:${id}`)).toBe(0);
  });
});

describe('a signed cookie', () => {
  it('verifies and renews at another replica, for its own site only', async () => {
    const two = replica(one.store);
    const token = await logIn(APP);
    expect((await claimsOf(token, two)).identity).toEqual(person('ada'));
    expect(await claimsOf(token, two, 'b')).toBeUndefined();
    expect(await claimsOf((await two.entries.enter('a', APP, [token])).token)).toBeDefined();
  });

  it('outlasts the rotation of its key, and is renewed under the next', async () => {
    const patient = { ...APP, idleSeconds: 7200 };
    const token = await logIn(patient);
    pass(KEY_ROTATION_MS / 1000 + 1);
    expect(await claimsOf(token)).toBeDefined();
    const renewed = await enter(patient, token);
    expect(readToken(renewed.token).signed.keyId).not.toBe(readToken(token).signed.keyId);
  });

  it('is refused with other claims, or under a key that the store did not publish', async () => {
    const token = await logIn(APP);
    const { credential, signed } = readToken(token);
    const claims = { ...(await claimsOf(token)), identity: person('root') };
    const { privateKey } = generateKeyPairSync('ed25519');
    const forgeries = [
      token.replace(signed.claims, Buffer.from(JSON.stringify(claims)).toString('base64url')),
      signToken(credential, claims, { id: signed.keyId, privateKey }),
      signToken(credential, claims, { id: 'A'.repeat(16), privateKey }),
    ];
    for (const forged of forgeries)
      expect([await claimsOf(forged), await enter(SM, forged)]).toEqual([undefined, undefined]);
  });

  it('is refused if it is dated after its key was retired', async () => {
    const token = await logIn(APP);
    const claims = await claimsOf(token);
    const terms = { ...claims, persistent: false, seenAt: Date.now() + KEY_ROTATION_MS + 1 };
    expect(
      await claimsOf(await one.signer.tokenFor('a', readToken(token).credential, terms, person('ada'))),
    ).toBeUndefined();
  });

  it('stays under 2 KiB, and leaves out whole an identity that does not fit', async () => {
    const sized = (length) => ({ ...person('ada'), userId: 'é'.repeat(length) });
    const [fitting, large] = [
      await logIn(APP, { identity: sized(470) }),
      await logIn(APP, { identity: sized(50_000) }),
    ];
    expect(fitting.length).toBeLessThan(2000);
    expect([(await claimsOf(fitting)).identity, (await claimsOf(large)).identity]).toEqual([sized(470), undefined]);
    expect((await enter(APP, large)).session).toMatchObject(sized(50_000));
  });
});
