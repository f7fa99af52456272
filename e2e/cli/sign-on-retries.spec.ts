import { expect, it } from 'vitest';
import { connectToPostgres } from '../harness/administrators.js';
import { foreignSp, responseIn } from '../harness/foreign-sp.js';
import { createSite, logIn } from '../harness/sites.js';
import { UserAgent } from '../harness/user-agent.js';

/** Meanwhile Postgres has no room for this site's NameIDs, so a sign-on fails at its last step. */
async function withFullDisk(site, work) {
  const postgres = await connectToPostgres();
  await postgres.query(`
    CREATE FUNCTION pg_temp.full() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
    CREATE TRIGGER full_disk BEFORE INSERT ON persistent_ids FOR EACH ROW WHEN (NEW.site = '${site.name}') EXECUTE FUNCTION pg_temp.full()`);
  try {
    return await work();
  } finally {
    await postgres.query('DROP TRIGGER full_disk ON persistent_ids').finally(() => postgres.end());
  }
}

async function interrupted(request = {}) {
  const site = await createSite('retry');
  await site.addUser('ada');
  const sp = await foreignSp(site, { nameId: { format: 'persistent' } });
  const agent = new UserAgent();
  const loginPage = await sp.redirect(agent, request);
  const failed = await withFullDisk(site, () => logIn(agent, loginPage, 'ada'));
  expect(failed.status).toBe(503);
  return { agent, loginPage, failed };
}

it('answers a sign-on that met an outage when the user goes back to the login page, and only once', async () => {
  const { agent, loginPage } = await interrupted();
  expect(responseIn(await agent.get(loginPage.url)).status).toBe('Success');
  expect((await agent.get(loginPage.url)).text).toContain('You are signed in as ada');
});

it('answers a forced sign-on that met an outage at a reload, and only once', async () => {
  const { agent, failed } = await interrupted({ ForceAuthn: 'true' });
  const pages = await Promise.all([1, 2, 3, 4].map(() => agent.get(failed.url)));
  expect(pages.filter(({ form }) => form?.fields.SAMLResponse).map((page) => responseIn(page).status)).toEqual([
    'Success',
  ]);
});
