import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { adminCli } from '../harness/admin.js';
import { partnerKey } from '../harness/foreign-xml.js';
import { KEEP, legacySite } from '../harness/legacy-site.js';
import { scratchDirectory } from '../harness/processes.js';

let site, read, resolves;
beforeAll(async () => {
  ({ site, read, resolves } = await legacySite('migrate'));
});

describe('entente migrate', () => {
  const documentsIn = (text) => parseAllDocuments(text).map((document) => document.toJS());

  it('converts files one partner at a time, with their references and without their secrets', async () => {
    const cwd = scratchDirectory('migrate');
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    mkdirSync(join(cwd, 'config'));
    writeFileSync(join(cwd, 'config/partner.pem'), partnerKey.certificate);
    writeFileSync(
      join(cwd, 'config/legacy.yaml'),
      `kind: AffiliateDomain
site: ${site.name}
name: files
serviceProviders:
  literal: &provider
    spId: urn:literal
    assertionConsumerServices: [{ binding: artifact, url: 'https://partner.example/acs' }]
    signingCertificates: [{ file: partner.pem }]
    nameId: { format: unspecified }
    users: { all: true, except: { users: [007] } }
    backChannel: { auth: basic, password: 00120e5 }
  variable: { <<: *provider, spId: 'urn:variable', backChannel: { auth: basic, password: { env: SECRET } } }
  waiting: { <<: *provider, spId: 'urn:waiting' }
  idle: { <<: *provider, spId: 'urn:idle', active: false }
`,
    );
    const options = { cwd, env: { SECRET: 'from a variable' } };
    expect(await adminCli(['apply', '-f', 'config'], options)).toMatchObject({ code: 0 });

    const only = ['literal', 'variable', 'idle'].flatMap((name) => ['--only', name]);
    const { code, stdout } = await adminCli(['migrate', '-f', 'config', ...only, '--out', 'out'], { cwd });
    expect(code).toBe(0);
    expect(stdout).toContain('  spId becomes partner.entityId\n');
    expect(stdout).toMatch(/idle of the AffiliateDomain .* is left out: it is inactive/);
    const swap = readFileSync(join(cwd, 'out/swap.yaml'), 'utf8');
    expect(swap + stdout).not.toContain('120e5');
    expect(documentsIn(swap)).toMatchObject([
      { serviceProviders: { literal: { active: false }, variable: { active: false }, idle: { active: false } } },
      { name: 'literal', allow: { except: { users: ['007'] } }, backChannel: { incoming: { password: KEEP } } },
      {
        partner: { signingCertificates: [{ file: '../config/partner.pem' }] },
        backChannel: { incoming: { password: { env: 'SECRET' } } },
      },
    ]);

    expect(await adminCli(['apply', '-f', 'out/swap.yaml'], options)).toMatchObject({ code: 0 });
    for (const [name, password, source] of [
      ['literal', '00120e5', 'file'],
      ['variable', 'from a variable', 'file'],
      ['waiting', '00120e5', 'legacy'],
    ])
      expect([(await read('Partnership', name)).source, await resolves(name, password)]).toEqual([source, true]);

    const again = await adminCli(['migrate', '--site', site.name, '--only', 'waiting', '--out', 'out'], { cwd });
    expect([again.code, again.stderr]).toEqual([2, expect.stringContaining('swap.yaml already exists')]);
    expect(readFileSync(join(cwd, 'out/swap.yaml'), 'utf8')).toBe(swap);

    const words = ['migrate', '--site', site.name, '--include-inactive', ...only];
    const rest = await adminCli(words);
    expect(documentsIn(rest.stdout).slice(1)).toMatchObject([{ name: 'idle', active: false }]);
    expect(rest.stderr).toMatch(/literal .* is left out: it is inactive, and a Partnership has its name/);
  });

  it('places a mistake in its file', async () => {
    const input = 'kind: AuthenticationScheme\nsite: acme\nname: one\ntype: saml2\nidpID: urn:partner\n';
    const { code, stdout, stderr } = await adminCli(['migrate', '-f', '-'], { input });
    expect([code, stdout]).toEqual([1, '']);
    expect(stderr).toContain('(standard input):5: idpID: Unknown field.\n    Did you mean "idpId"?');
  });
});
