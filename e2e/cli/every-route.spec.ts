import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { OPERATIONS, partsOf } from '#admin-api';
import * as contracts from '#contracts';
import { CODECS } from '#protocols';
import { ROOT } from '../harness/cli.js';
import { foreignIdp } from '../harness/foreign-idp.js';
import { logsOf, refusalOf } from '../harness/observations.js';
import { createSite, PASSWORD, shared, withQuery } from '../harness/sites.js';
import { UserAgent } from '../harness/user-agent.js';
import { sendRequest } from '../scenarios/raw-http.js';

const [protocolRoutes, ownRoutes] = readFileSync(`${ROOT}docs/routes.md`, 'utf8').split("## Entente's own routes");
const pathsIn = (text) => text.match(/^\|[^|]*/gm).flatMap((cell) => cell.match(/(?<=`)\/[^`]*(?=`)/g) ?? []);
const PATHS = [...pathsIn(protocolRoutes).map((path) => `/affwebservices${path}`), ...pathsIn(ownRoutes)];

const MARKUP = '"><script>1</script>';
const ELSEWHERE = `https://elsewhere.example/${MARKUP}`;
/** Each with whatever makes a route look at it. */
const TARGETS = [
  { RelayState: ELSEWHERE },
  { target: ELSEWHERE },
  { TARGET: ELSEWHERE },
  { IPDTarget: ELSEWHERE },
  { SMPORTALURL: ELSEWHERE },
  { wreply: ELSEWHERE, wa: 'wsignout1.0' },
  { wctx: ELSEWHERE, wa: 'wsignin1.0' },
  Object.fromEntries(['handle', 'invitation', 'q', 'from', 'username'].map((name) => [name, MARKUP])),
];
const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

let site, idp, ada;
beforeAll(async () => {
  site = await createSite('every', { commonDomain: {} });
  await site.addUser('ada');
  idp = await foreignIdp(site);
  ada = await site.signedIn('ada');
});

function expectSafe({ headers, body, location, url }) {
  expect(headers, url).toMatchObject({ 'x-content-type-options': 'nosniff', 'x-trace-id': expect.any(String) });
  if (!url.includes('/jwks')) expect(headers['cache-control'], url).toBe('no-store');
  for (const cookie of headers['set-cookie'] ?? [])
    expect(cookie, url).toMatch(/^\w+=LOGGEDOFF;|; HttpOnly; SameSite=Lax/);
  expect(location ?? '', url).not.toMatch(/^https:\/\/elsewhere/);
  if (!headers['content-type']?.startsWith('text/html')) return;
  expect(headers['content-security-policy'], url).toMatch(/^default-src 'none';(?!.*unsafe).*frame-ancestors 'none'/);
  expect(body, url).not.toContain(MARKUP);
  expect(body, url).not.toMatch(/(href="|action="|src="|url=)https:\/\/elsewhere/);
}

it('has every path of the gateway in docs/routes.md, from which these tests take them', () => {
  const own = Object.entries(contracts)
    .filter(([name]) => /^(\w+_)?PATHS?$|^LOGIN_FCC$/.test(name))
    .flatMap(([, paths]) => (typeof paths === 'string' ? paths : Object.values(paths)));
  const ofProtocols = Object.values(CODECS).flatMap(({ routes, dispatcher }) =>
    [...Object.values(routes), dispatcher?.path ?? []].flat(),
  );
  expect(own).toContain('/entente/link');
  const listed = (path) => PATHS.includes(path) || PATHS.includes(`/affwebservices${path}`);
  expect([...own, ...ofProtocols, contracts.REDIRECT_JSP].filter((path) => !listed(path))).toEqual([]);
});

it("takes a post at its own pages only with the page's token and origin", async () => {
  const agent = await site.signedIn('ada');
  const { csrf } = (await agent.get(`${site.url}/entente/password`)).form.fields;
  const forms = [];
  // Forward authentication changes nothing.
  for (const path of pathsIn(ownRoutes).filter((one) => /^\/entente\/(?!auth)/.test(one))) {
    const post = (fields, from) => agent.post(site.url + path, fields, { from });
    const tokenless = await post({}, site.url);
    if (tokenless.status === 405) continue;
    forms.push(path);
    for (const page of [tokenless, await post({ csrf }, 'https://elsewhere.example/')])
      expect(await refusalOf(page), path).toBe('form-forged');
  }
  expect(forms).toEqual(['/entente/login', '/entente/totp', '/entente/password', '/entente/link']);
});

describe.each(PATHS)('the gateway at %s', (path) => {
  it('leads nowhere else, keeps text as text, and protects its answers and cookies', async () => {
    if (!(await site.sessionOf(ada))) ada = await site.signedIn('ada');
    for (const agent of [new UserAgent(), ada]) {
      for (const fields of TARGETS) {
        let location = withQuery(site.url + path, { ...fields, ProviderID: idp.entityId });
        for (let hops = 0; hops < 5 && location?.startsWith(site.url); hops++) {
          const page = await agent.get(location, { follow: false });
          expect(page.status, location).toBeLessThan(500);
          expectSafe(page);
          ({ location } = page);
        }
      }
    }
  });

  it("logs nobody in for another origin's form, and reads no body without a limit", async () => {
    const fields = { username: 'ada', password: PASSWORD, USER: 'ada', PASSWORD };
    const stranger = new UserAgent();
    const page = await stranger.post(site.url + path, fields, { from: 'https://elsewhere.example/', follow: false });
    expectSafe(page);
    // A login from another origin would finish on the GET that follows.
    if (page.location?.startsWith(site.url)) await stranger.get(page.location);
    expect(await site.sessionOf(stranger)).toBeUndefined();
    // Forward authentication never reads a body.
    if (page.status === 405 || path === '/entente/auth') return;
    const type = /\/router\//.test(path) ? { 'content-type': 'text/xml' } : FORM;
    const large = await sendRequest(site, path, { method: 'POST', headers: type, body: 'a'.repeat(2304 * 1024 + 1) });
    expect((await logsOf(large)).find(({ fix }) => fix).expected).toMatch(/^a body of at most \d+ KiB$/);
  });
});

describe.each(OPERATIONS)('the admin API at $route', (operation) => {
  const { method, path } = partsOf(operation);
  const ODD = ['\0', "' OR 1=1 --", '%', '__proto__', '漢😀', '-1', '9'.repeat(30), 'x'.repeat(2000)];

  it('answers odd parameters and bodies with a 2xx or a 4xx, as JSON that is not cached', async () => {
    const { adminUrl, adminToken } = shared();
    const headers = { authorization: `Bearer ${adminToken}` };
    const usual = (name) => ({ site: site.name, kind: 'Partnership', id: '0' })[name] ?? 'nothing';
    const urlWith = (odd) =>
      adminUrl + path.replace(/:(\w+)/g, (_, name) => encodeURIComponent(odd[name] ?? usual(name)));
    const odd = (schema) => Object.keys(schema?.shape ?? {}).flatMap((name) => ODD.map((value) => ({ [name]: value })));
    const required = Object.entries(operation.query?.shape ?? {})
      .filter(([, field]) => !field.safeParse(undefined).success)
      .map(([name]) => [name, usual(name)]);
    // Only what is refused may be sent to a route that writes.
    const requests = [
      ...odd(operation.params).map((params) => [urlWith(params)]),
      ...(method === 'GET' ? odd(operation.query) : []).map((query) => [
        withQuery(urlWith({}), { ...Object.fromEntries(required), ...query }),
      ]),
      ...(operation.body ? ['{', '7', '{"__proto__":{}}', '['.repeat(8000) + ']'.repeat(8000)] : []).map((body) => [
        urlWith({}),
        body,
      ]),
      [urlWith({}), undefined, {}],
    ];
    for (const [url, body, given = headers] of requests) {
      const sent = { ...given, ...(body && { 'content-type': 'application/json' }) };
      const response = await fetch(url, { method, headers: sent, body });
      const what = `${url.slice(0, 200)} ${body?.slice(0, 20)}: ${JSON.stringify(await response.json()).slice(0, 300)}`;
      expect(response.status, what).toBeLessThan(500);
      expect([response.headers.get('cache-control'), response.headers.get('x-content-type-options')], what).toEqual([
        'no-store',
        'nosniff',
      ]);
    }
  });
});
