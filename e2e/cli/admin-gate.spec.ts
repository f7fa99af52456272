import { describe, expect, it } from 'vitest';
import { AdministratorApi as Api, HistoryApi, OPERATIONS } from '#admin-api';
import { admin, tryAdmin } from '../harness/admin.js';
import { metric } from '../harness/observations.js';
import { PASSWORD } from '../harness/sites.js';
import { bearer, OTHER, ownAdministration } from './own-administration.js';

const { own, logged, loggedIn } = ownAdministration();

describe('every route that the server has', () => {
  const CONSOLE_FILES = ['GET /', 'GET /console', 'GET /console/*', 'GET /console/assets/*'];
  const OPEN = ['POST /api/v1/login', ...CONSOLE_FILES];
  /** These change only the caller's own login. */
  const OWN_WRITES = ['DELETE /api/v1/login', 'PUT /api/v1/login/password'];

  const routes = () => logged('Added an admin route').map(({ route }) => route);
  const asGet = (route) => route.replace(/^HEAD/, 'GET');
  const guarded = () => routes().filter((route) => !OPEN.includes(asGet(route)));
  const writes = () => guarded().filter((route) => !asGet(route).startsWith('GET'));

  async function notAnswering(status, some, headers) {
    expect(some.length).toBeGreaterThan(5);
    const others = [];
    for (const route of some) {
      const [method, path] = route.split(' ');
      const response = await fetch(own.adminUrl + path.replace(/:\w+/g, 'x'), { method, headers });
      await response.arrayBuffer();
      if (response.status !== status) others.push(`${route}: ${response.status}`);
    }
    return others;
  }

  it('is an operation of the API, or a file of the console', () => {
    expect(new Set(routes().map(asGet))).toEqual(new Set([...OPERATIONS.map(({ route }) => route), ...CONSOLE_FILES]));
  });

  it('refuses an anonymous caller, a wrong token, and a cookie without its key', async () => {
    const { cookie } = (await loggedIn()).headers;
    for (const headers of [{}, bearer('entente_wrong'), { cookie }])
      expect(await notAnswering(401, guarded(), headers)).toEqual([]);
    expect(await metric('entente_admin_refusals_total', { reason: 'unauthorized' }, own)).toBe(3 * guarded().length);
  });

  it("refuses a viewer's token if it writes", async () => {
    const { token } = await admin(Api.createToken, { body: { name: 'looking', role: 'viewer' } }, own);
    const harmless = writes().filter((route) => route !== 'PUT /api/v1/login/password');
    expect(await notAnswering(403, harmless, bearer(token))).toEqual([]);
    const body = { current: PASSWORD, password: OTHER };
    expect((await tryAdmin(Api.changePassword, { body }, { ...own, headers: bearer(token) })).status).toBe(403);
  });

  it('refuses a viewer who has logged in if it writes, or is for admins to read', async () => {
    const { headers, name } = await loggedIn('viewer');
    const forAdmins = OPERATIONS.filter(({ access }) => access === 'admin').map(({ route }) => route);
    expect(forAdmins).toEqual(
      expect.arrayContaining(['administrators', 'tokens', 'traces/:id/messages'].map((path) => `GET /api/v1/${path}`)),
    );
    const some = new Set([...writes().filter((route) => !OWN_WRITES.includes(route)), ...forAdmins]);
    expect(await notAnswering(403, [...some], headers)).toEqual([]);
    expect((await tryAdmin(HistoryApi.list, {}, { ...own, headers })).status).toBe(200);
    await expect.poll(() => logged('admin-forbidden').at(-1)).toMatchObject({ author: name });
  });

  it.each(['/api/v1/nothing', '/api/v1/%61dministrators', '/console%2f..%2fapi/v1/tokens', '//api/v1/tokens'])(
    'refuses an anonymous caller at %s too',
    async (path) => expect((await fetch(own.adminUrl + path)).status).toBe(401),
  );
});
