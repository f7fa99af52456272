import { beforeAll, describe, expect, it } from 'vitest';
import { HistoryApi, UserApi } from '#admin-api';
import { admin } from '../harness/admin.js';
import { foreignIdp } from '../harness/foreign-idp.js';
import { responseIn } from '../harness/foreign-sp.js';
import { partnerKey } from '../harness/foreign-xml.js';
import { legacySite, problemsOf, provider, withPassword } from '../harness/legacy-site.js';
import { certificatesIn, keysOf, metadataOf } from '../harness/site-keys.js';
import { apply } from '../harness/sites.js';
import { UserAgent } from '../harness/user-agent.js';

let site, domain, scheme, twin, keyOf, read, remove, signOn;
beforeAll(async () => {
  ({ site, domain, scheme, twin, keyOf, read, remove, signOn } = await legacySite('twins'));
});

describe('twins', () => {
  it('are refused while both are active, whichever comes first and whatever their names', async () => {
    await apply([domain('old', provider('double')), twin('new')]);
    const both = 'are active, with the same role, protocol and partner';
    expect(await problemsOf([twin('double')])).toEqual([
      `0 partner: Both the Partnership double and double in the AffiliateDomain old ${both}, urn:double.`,
    ]);
    expect(await problemsOf([{ ...twin('double'), name: 'renamed' }])).toEqual([
      `0 partner: Both the Partnership renamed and double in the AffiliateDomain old ${both}, urn:double.`,
    ]);
    expect(await problemsOf([domain('later', provider('new'))])).toEqual([
      `0 serviceProviders.new.spId: Both new in the AffiliateDomain later and the Partnership new ${both}, urn:new.`,
    ]);
  });

  it('are refused with one SourceID, and a namesake that is no twin is refused even if inactive', async () => {
    const sourceId = 'cd'.repeat(20);
    await apply([scheme('source', { companySourceId: sourceId })]);
    const partner = {
      ...{ entityId: 'urn:another', sourceId, signingCertificates: [partnerKey.certificate] },
      artifactResolutionServices: [{ url: 'https://another.example/ars' }],
    };
    const rival = twin('rival', { protocol: 'saml10', role: 'relying', partner });
    expect(await problemsOf([rival])).toEqual([
      `0 partner: Both the Partnership rival and the AuthenticationScheme source are active, with the same SourceID, ${sourceId}.`,
    ]);
    expect(await problemsOf([{ ...rival, name: 'source', active: false }])).toEqual([
      '0 name: One name stands for both the Partnership source and the AuthenticationScheme source.',
    ]);
  });

  it('are swapped by one apply, and by its rollback, and the active one has the key that was chosen for the name', async () => {
    const marked = (model) => ({ attributes: { model: `"${model}"` } });
    const state = (active) => [
      domain('swapped', provider('pair', { active, ...marked('legacy') })),
      twin('pair', { active: !active, ...marked('partnership') }),
    ];
    expect((await apply(state(true))).warnings).toEqual([]);
    const keys = keysOf(site);
    await keys.use(await keys.generate({ partnership: 'pair' }), { force: true });
    const [own] = certificatesIn(await metadataOf(site, '/entente/metadata?partnership=pair'), 'signing');
    expect(own).not.toBe(site.certificate);
    const inForce = async () => {
      const response = responseIn(await signOn('pair'));
      expect(response.signedBy(own)).toEqual(['Assertion']);
      return [response.attributes.model[0], (await read('Partnership', 'pair')).status.twinActive];
    };

    expect(await inForce()).toEqual(['legacy', true]);
    const { changeId } = await apply(state(false));
    expect(await inForce()).toEqual(['partnership', undefined]);
    await admin(HistoryApi.rollBack, { params: { id: changeId } });
    expect(await inForce()).toEqual(['legacy', true]);
  });

  it('share their account links, which can be made under one and removed under the other', async () => {
    const identify = { mode: 'local', search: 'partnerId=%s', allow: 'all', allowCreate: true };
    const shared = { allowUnsolicited: true, linkingPage: { url: '/link.jsp', asksConsent: true } };
    const [idp] = await Promise.all([foreignIdp(site, { ...shared, identify, active: false }), site.addUser('bob')]);
    const old = {
      ...{ ...keyOf('AuthenticationScheme', idp.name), type: 'saml2', ...shared, userMapping: identify },
      ...{ idpId: idp.entityId, signingCertificates: [partnerKey.certificate] },
    };
    await apply([old]);
    const agent = new UserAgent();
    const { action, fields } = (await idp.respond(agent)).form;
    await site.signedIn('bob', agent);
    await agent.post(site.consumerUrl, { accountlinking: 'yes', samlresponse: fields.samlresponse }, { from: action });
    const before = await idp.signedIn();

    const { resource } = await read('Partnership', idp.name);
    await apply([
      { ...old, active: false },
      { ...resource, active: true },
    ]);
    await remove('AuthenticationScheme', idp.name);
    for (const one of [before, await idp.signedIn()]) expect((await site.sessionOf(one)).user).toBe('bob');
    const { links } = await admin(UserApi.unlink, { query: { site: site.name, user: 'bob', partnership: idp.name } });
    expect([links, await site.sessionOf(before)]).toMatchObject([[{ value: 'grace' }], undefined]);
  });

  it('get a warning for different names, or different secrets', async () => {
    const inactive = (password) =>
      twin('warned', { active: false, backChannel: { incoming: { auth: 'basic', password } } });
    const { warnings } = await apply([
      domain('warning', provider('warned', withPassword('one'))),
      ...[inactive('another'), { ...inactive('one'), name: 'misnamed' }],
    ]);
    expect(warnings.map(({ resource, path }) => [resource, ...path])).toEqual([
      [1, 'backChannel'],
      [2, 'name'],
    ]);
  });
});
