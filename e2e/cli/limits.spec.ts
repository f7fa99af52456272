import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, it } from 'vitest';
import { ResourceApi } from '#admin-api';
import { LIMITS } from '../fuzz/limits.js';
import { admin } from '../harness/admin.js';
import { entente, ROOT } from '../harness/cli.js';
import { inSeconds, partnerKey } from '../harness/foreign-xml.js';
import { aggregate, idpEntity } from '../harness/metadata-publisher.js';
import { createSite, shared, tryApply } from '../harness/sites.js';
import { sendBytes } from '../scenarios/raw-http.js';

describe('in a heap of 128 MiB, and within a minute for all', () => {
  let outcomes, residentMiB;
  beforeAll(async () => {
    const words = ['--max-old-space-size=128', `${ROOT}e2e/fuzz/try-limits.js`];
    ({ outcomes, residentMiB } = JSON.parse(
      (await promisify(execFile)(process.execPath, words, { timeout: 60_000 })).stdout,
    ));
  });

  it.each(Object.entries(LIMITS))(
    '%s is read at its limit, and past it gets a refusal that names it',
    (name, limit) => {
      const { at, past } = outcomes[name];
      if (limit.most && !limit.measured) expect(at.code, at.message).toBe(limit.atMost ?? 'read');
      expect(past.expected).toContain(limit.words);
    },
  );

  it('nothing is inflated or copied outside the heap either', () => {
    expect(residentMiB).toBeLessThan(450);
  });
});

it.each([
  ['/api/v1/apply', 64 * 1024 * 1024, '64 MiB'],
  ['/api/v1/login', 16 * 1024, '16 KiB'],
])('the admin API refuses a larger body at %s before it arrives, and names the limit', async (path, limit, words) => {
  const { adminUrl, adminToken } = shared();
  const headers = `host: localhost\r\nauthorization: Bearer ${adminToken}\r\ncontent-type: application/json`;
  const head = `POST ${path} HTTP/1.1\r\n${headers}\r\ncontent-length: ${limit + 1}\r\n\r\n`;
  const { status, body } = await sendBytes(head, Number(new URL(adminUrl).port));
  expect([status, JSON.parse(body).message]).toEqual([413, expect.stringContaining(words)]);
});

describe('an aggregate in a file that is too large for a tree', () => {
  const padded = (id) => idpEntity(id, { keys: [] }).replace('</Extensions>', `${'<a>padding</a>'.repeat(2200)}$&`);
  const others = Array.from({ length: 140 }, (_, n) => padded(`https://other${n}.example`));
  const chosen = [idpEntity('https://zoë.example'), idpEntity('https://old.example', { validUntil: inSeconds(-60) })];
  const xml = aggregate([...others, ...chosen, idpEntity('https://odd.example', { validUntil: 'soon' }), others[0]]);

  it('is inspected in a heap of 96 MiB', async () => {
    const env = { NODE_OPTIONS: '--max-old-space-size=96' };
    const { code, json, stderr } = await entente(['inspect', 'metadata', '-', '--json'], { input: xml, env });
    expect(code, stderr).toBe(0);
    const { entities } = json();
    expect(entities[0].warnings).toContainEqual(expect.stringContaining('appears again'));
    expect(entities.slice(others.length)).toMatchObject([
      { entityId: 'https://zoë.example', signingCertificates: [partnerKey.certificate], warnings: [] },
      { warnings: [expect.stringContaining('expired')] },
      { warnings: [expect.stringContaining('validUntil')] },
    ]);
  });

  it('gives a partnership its entity alone, by way of the reading process, and is held to its dates', async () => {
    const params = { kind: 'Partnership', site: (await createSite('large')).name, name: 'idp' };
    const metadata = { xml: `<?xml version="1.0" encoding="ISO-8859-1"?>${xml}` };
    const saying = (words) => [{ message: expect.stringContaining(words) }];
    const applying = (entityId, password = 'secret') => {
      const backChannel = { outgoing: { auth: 'basic', password } };
      return tryApply([
        { ...params, protocol: 'saml2', role: 'relying', partner: { entityId, metadata }, backChannel },
      ]);
    };
    expect((await applying('https://old.example')).problems).toMatchObject(saying('expired at'));
    expect((await applying('https://zoë.example')).status).toBe(200);
    const { resource, status } = await admin(ResourceApi.get, { params });
    expect(status.partner).toMatchObject({ entityId: 'https://zoë.example' });
    expect(resource.partner.metadata.xml.match(/entityID="[^"]*"/g)).toEqual(['entityID="https://zoë.example"']);
    expect((await applying('https://zoë.example', { keep: true })).changes).toMatchObject([{ result: 'unchanged' }]);
    expect((await applying('urn:absent')).problems).toMatchObject(saying('143 entities'));
  });
});
