import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { HistoryApi, ResourceApi } from '#admin-api';
import { WEEKDAYS } from '#contracts';
import { admin, adminCli, tryAdmin } from '../harness/admin.js';
import { connectToPostgres } from '../harness/administrators.js';
import { attributeQuery } from '../harness/foreign-attribute-queries.js';
import { postSoap } from '../harness/foreign-soap.js';
import { readResponse, responseIn } from '../harness/foreign-sp.js';
import { partnerKey } from '../harness/foreign-xml.js';
import { KEEP, legacySite, problemsOf, provider, withPassword } from '../harness/legacy-site.js';
import { causeOf, refusalOf } from '../harness/observations.js';
import { freePort } from '../harness/processes.js';
import { apply, createSite, withQuery } from '../harness/sites.js';

let site, domain, scheme, keyOf, read, remove, signOn, resolves;
beforeAll(async () => {
  ({ site, domain, scheme, keyOf, read, remove, signOn, resolves } = await legacySite('domains'));
});

describe('an affiliate domain', () => {
  it("asserts only the users of its directories, and of those only a member's own, at its times", async () => {
    const [url, today] = [`ldap://127.0.0.1:${await freePort()}`, WEEKDAYS.at(new Date().getUTCDay() - 1)];
    const other = await createSite('directories');
    await other.addUser('ada');
    const agent = await other.signedIn('ada');
    const farDay = WEEKDAYS[(WEEKDAYS.indexOf(today) + 3) % 7];
    const here = { site: other.name };
    const asking = { attributeService: true, signingCertificates: [partnerKey.certificate] };
    await apply([
      { kind: 'Site', name: other.name, url: other.url, directories: ['built-in', 'staff'] },
      { kind: 'Directory', ...here, name: 'staff', type: 'ldap', urls: [url], users: { base: 'dc=example' } },
      domain('theirs', provider('far', asking), { ...here, userDirectories: ['staff'] }),
      domain(
        'ours',
        {
          ...provider('open', { ...asking, users: { users: ['ada'] }, restrictions: { times: [{}] } }),
          ...provider('chosen', { users: { users: ['grace'] } }),
          ...provider('closed', { restrictions: { times: [{ days: [farDay] }] } }),
        },
        { ...here, userDirectories: ['built-in'] },
      ),
    ]);
    const visit = (name) => agent.get(withQuery(other.signOnUrl, { SPID: `urn:${name}` }));
    expect(responseIn(await visit('open')).nameId).toBe('ada');
    expect(await refusalOf(await visit('far'))).toBe('user-not-allowed');
    expect(await refusalOf(await visit('chosen'))).toBe('user-not-allowed');
    expect(await refusalOf(await visit('closed'))).toBe('time-restricted');

    const ask = (name) =>
      postSoap(`${other.routes}/saml2attrsvc`, attributeQuery(other, `urn:${name}`, { value: 'ada' }));
    expect(readResponse((await ask('open')).body).status).toBe('Success');
    const refused = await ask('far');
    expect([readResponse(refused.body).status, (await causeOf(refused)).refusal]).toEqual([
      'Requester/UnknownPrincipal',
      'user-not-allowed',
    ]);
  });

  it('reports problems at its own fields, each once', async () => {
    const two = { ...provider('first'), ...provider('second', { upstream: ['nobody'] }) };
    expect(await problemsOf([domain('faulty', two, { userDirectories: ['staf'] })])).toEqual([
      '0 serviceProviders.second.upstream.0: The site has no relying partnership "nobody".',
      `0 userDirectories.0: "staf" is not among the site's directories.`,
    ]);
    expect(await problemsOf([domain('faulty', two, { site: 'nowhere' })])).toEqual([
      '0 site: There is no site "nowhere".',
    ]);
    expect(await problemsOf([domain('faulty', provider('first')), scheme('FIRST')])).toEqual([
      '1 : One name stands for both the AuthenticationScheme FIRST and first in the AffiliateDomain faulty.',
    ]);
  });

  it("seals each member's password, shows none, keeps each, and rolls them back", async () => {
    const [one, two, three] = ['one', 'two', 'three'].map((word) => `${word} ${crypto.randomUUID()}`);
    // A name of digits is no index.
    const holding = (first, second) =>
      domain('sealed', { ...provider('1', withPassword(first)), ...provider('other', withPassword(second)) });
    await apply([holding(one, two), scheme('asker', withPassword(one))]);
    expect((await read('AffiliateDomain', 'sealed')).resource).toEqual(holding(KEEP, KEEP));
    expect((await apply([holding(KEEP, KEEP), scheme('asker', withPassword(KEEP))])).changeId).toBeUndefined();

    const { changeId } = await apply([holding(KEEP, three)]);
    expect([await resolves('1', one), await resolves('other', two), await resolves('other', three)]).toEqual([
      true,
      false,
      true,
    ]);
    const postgres = await connectToPostgres();
    onTestFinished(() => postgres.end());
    const { rows } = await postgres.query(
      `SELECT t::text FROM declared_resources t WHERE site = $1 UNION ALL SELECT t::text FROM legacy_partnerships t WHERE site = $1
       UNION ALL SELECT t::text FROM changes t WHERE site = $1`,
      [site.name],
    );
    const shown = [rows, await admin(HistoryApi.get, { params: { id: changeId } }), await read('Partnership', 'other')];
    for (const password of [one, two, three]) expect(JSON.stringify(shown)).not.toContain(password);

    await admin(HistoryApi.rollBack, { params: { id: changeId } });
    expect(await resolves('other', two)).toBe(true);
    const { reply } = await remove('AffiliateDomain', 'sealed');
    expect(await refusalOf(await signOn('1'))).toBe('partner-unknown');
    await admin(HistoryApi.rollBack, { params: { id: reply.changeId } });
    expect([await resolves('1', one), await resolves('other', two)]).toEqual([true, true]);
  });

  it('keeps its partnerships, which cannot be changed or deleted on their own', async () => {
    await apply([domain('keeper', provider('kept'))]);
    const { resource, version, source, status } = await read('Partnership', 'kept');
    expect([source, status.compiledFrom]).toEqual(['legacy', { kind: 'AffiliateDomain', name: 'keeper' }]);
    const params = keyOf('Partnership', 'kept');
    for (const { reply } of [
      await tryAdmin(ResourceApi.put, {
        params,
        query: { force: true },
        body: { resource: { ...resource, active: false }, version },
      }),
      await remove('Partnership', 'kept'),
      await tryAdmin(ResourceApi.apply, { body: { resources: [], delete: [params], foreign: 'overwrite' } }),
    ])
      expect(reply).toMatchObject({
        code: 'kept-elsewhere',
        message: expect.stringContaining(`AffiliateDomain ${site.name}/keeper`),
      });
    expect(responseIn(await signOn('kept')).nameId).toBe('ada');

    await apply([domain('keeper', {})]);
    expect(await refusalOf(await signOn('kept'))).toBe('partner-unknown');
  });
});

it('a realm needs its scheme, which cannot then be deleted', async () => {
  const realm = { kind: 'Realm', site: site.name, name: 'app', path: '/app', authenticationScheme: 'needed' };
  expect(await problemsOf([realm])).toEqual(['0 authenticationScheme: The site has no authentication scheme needed.']);
  await apply([realm, scheme('needed')]);
  expect((await remove('AuthenticationScheme', 'needed')).reply.problems).toMatchObject([
    { message: 'This breaks the Realm app. The site has no authentication scheme needed.' },
  ]);
});

it('entente export has legacy resources and not what they compile to, and applies again unchanged', async () => {
  await apply([domain('exported', provider('member', withPassword('secret')))]);
  const resources = (await adminCli(['export', '--site', site.name, '--json'])).json();
  expect(resources.filter(({ name }) => name === 'exported' || name === 'member')).toEqual([
    domain('exported', provider('member', withPassword(KEEP))),
  ]);
  expect((await apply(resources)).changeId).toBeUndefined();
});
