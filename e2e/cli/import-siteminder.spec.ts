import { randomBytes } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { certificateObject, changed, envelope, exportOf, users } from '../../cli/src/siteminder/exports.fixture.js';
import { adminCli } from '../harness/admin.js';
import { entente } from '../harness/cli.js';
import { partnerKey, strangerKey } from '../harness/foreign-xml.js';
import { keepCookiesOf } from '../harness/logout-results.js';
import { refusalOf } from '../harness/observations.js';
import { scratchDirectory } from '../harness/processes.js';
import { keysOf } from '../harness/site-keys.js';
import { logIn, shared, siteFrom, withQuery } from '../harness/sites.js';
import { UserAgent } from '../harness/user-agent.js';

const cwd = scratchDirectory('siteminder');
afterAll(() => rmSync(cwd, { recursive: true }));

const urlOf = (label: string) => `http://${label}-${randomBytes(3).toString('hex')}.localhost:${shared().port}`;

it('imports both ends of a federation, which then sign a user in and out', async () => {
  const { asserting, relying, entities } = exportOf(urlOf('airline'), urlOf('hotel'));
  const channel = { AuthenticationType: 'Basic', UserName: 'hotel', Password: '{RC2}c2VhbGVk' };
  const both = { 'SSO.EnableArtifact': true, 'SignatureOptions.SigningAlgorithm': 'RSAwithSHA1' };
  const files = {
    'to-hotel.json': envelope(
      changed(asserting, {
        ...{ ...both, 'Backchannel.Configuration.Incoming': channel },
        'EncryptionOptions.EncryptionConfiguration.EncryptAssertion': true,
        'Policy.SmUserPolicies.1': users('Search Users', '(rank=cadet)', { Exclude: true }),
      }),
    ),
    'from-airline.json': changed(relying, { ...both, 'Backchannel.Configuration.Outgoing': channel }),
    'unfinished.json': changed(relying, {
      Name: 'Unfinished',
      'SignatureOptions.VerificationCertificate.path': 'lost',
    }),
    'entities.json': [...entities, certificateObject('airline', partnerKey.certificate)],
  };
  mkdirSync(join(cwd, 'export'));
  for (const [name, content] of Object.entries(files))
    writeFileSync(join(cwd, 'export', name), `\ufeff${JSON.stringify(content)}\r\n`, 'utf16le');
  writeFileSync(join(cwd, 'export', 'hotel.pem'), strangerKey.certificate);

  const imported = await entente(['import', 'siteminder', 'export', '--out', 'imported.yaml'], { cwd });
  expect(imported).toMatchObject({ code: 0, stderr: '' });
  expect(imported.stdout).toContain('warning: SHA-1 is weak');
  expect(imported.stdout).toMatch(/Unfinished, inactive\.\n.*Export the certificate lost/s);
  const secret = crypto.randomUUID();
  const env = { BACK_CHANNEL_TO_HOTEL: secret, BACK_CHANNEL_FROM_AIRLINE: secret };
  expect(await adminCli(['apply', '-f', 'imported.yaml'], { cwd, env })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`"Staff-Directory" is not among the site's directories`),
  });

  // What the report leaves to a person: the directory, the keys and the users.
  const input = readFileSync(join(cwd, 'imported.yaml'), 'utf8').replaceAll('Staff-Directory', 'built-in');
  expect(await adminCli(['apply', '-f', '-'], { cwd, env, input })).toMatchObject({ code: 0 });
  const resources = parseAllDocuments(input).map((each) => each.toJS());
  const [hotel, airline] = await Promise.all(resources.slice(0, 2).map((resource) => siteFrom(resource)));
  for (const [site, { privateKey, certificate }, use] of [
    [airline, partnerKey, 'signing'],
    [hotel, strangerKey, 'signing'],
    [hotel, strangerKey, 'encryption'],
  ]) {
    const keys = keysOf(site);
    await keys.use(await keys.import({ use, files: [btoa(privateKey), btoa(certificate)] }));
  }
  const mail = 'ada@airline.example';
  await airline.addUser('ada', { mail, rank: 'captain', fleet: ['A320', 'A350'], language: ['en', 'no'] });
  await airline.addUser('bob', { mail: 'bob@airline.example', rank: 'cadet' });
  await hotel.addUser('guest-17', { mail });

  for (const index of ['0', '1']) {
    const agent = new UserAgent();
    const link = withQuery(hotel.startUrl, { ProviderID: 'urn:airline:idp', AssertionConsumerServiceIndex: index });
    const landed = await agent.finish(await logIn(agent, await agent.get(link), 'ada'));
    expect(landed.json()).toMatchObject({ user: 'guest-17', asserted: { issuer: 'urn:airline:idp', nameId: mail } });
    expect(landed.json().asserted.attributes).toEqual({
      ...{ fleets: ['A320^A350'], languages: ['en', 'no'] },
      ...{ room: ['suite'], carrier: ['Airline'] },
    });

    const stillOpen = await keepCookiesOf(agent, airline, hotel);
    const leaving = index === '0' ? hotel : airline;
    expect((await agent.get(leaving.logoutUrl)).url).toBe(`${leaving.url}/goodbye`);
    expect(await stillOpen()).toEqual([]);
  }
  const cadet = await airline.signedIn('bob');
  expect(await refusalOf(await cadet.get(withQuery(airline.signOnUrl, { SPID: 'urn:hotel:sp' })))).toBe(
    'user-not-allowed',
  );
});

it('prints JSON, replaces no file, and exits with 1 for what is no export', async () => {
  const { asserting, entities } = exportOf();
  const input = JSON.stringify([asserting, ...entities]);
  writeFileSync(join(cwd, 'edited.yaml'), 'by hand');
  const run = (words: string[], text = input) => entente(['import', 'siteminder', '-', ...words], { cwd, input: text });
  const [json, kept, other] = await Promise.all([run(['--json']), run(['-o', 'edited.yaml']), run([], '{"a":1}')]);

  expect(json.json()).toMatchObject({
    yaml: expect.stringContaining('name: To-Hotel'),
    partnerships: [{ state: 'inactive' }],
  });
  expect(json.json().fields).toContainEqual(expect.objectContaining({ field: 'SkewTime', outcome: 'carried' }));
  expect(kept).toMatchObject({ code: 2, stderr: expect.stringContaining('edited.yaml exists') });
  expect(readFileSync(join(cwd, 'edited.yaml'), 'utf8')).toBe('by hand');
  expect(other).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining('Expected the JSON') });
});
