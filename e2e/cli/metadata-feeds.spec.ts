import { createHash } from 'node:crypto';
import { afterAll, expect, it } from 'vitest';
import { FeedApi, HistoryApi, ResourceApi } from '#admin-api';
import { admin, adminCli } from '../harness/admin.js';
import { inSeconds, partnerKey, strangerKey } from '../harness/foreign-xml.js';
import {
  aggregate,
  idpEntity,
  labels,
  metadataPublisher,
  publisherKey,
  signed,
} from '../harness/metadata-publisher.js';
import { metric } from '../harness/observations.js';
import { waitUntil } from '../harness/processes.js';
import { apply, createSite, tryApply } from '../harness/sites.js';

const [site, web] = await Promise.all([createSite('feeds'), metadataPublisher()]);
afterAll(web.close);

let count = 0;

/** The feeds share a site, so each test also shows that the others are left alone. */
function feed(fields = {}) {
  const name = `feed${++count}`;
  const params = { kind: 'MetadataFeed', site: site.name, name };
  const document = web.publish(404);
  const id = (label: string) => `https://${label}.${name}.example`;
  const resource = {
    ...params,
    metadata: { url: document.url, signingCertificates: [publisherKey.certificate] },
    template: { protocol: 'saml2', role: 'relying' },
    ...fields,
  };
  const entity = (label: string, options = {}) => idpEntity(id(label), options);
  const all = async () =>
    (
      await admin(ResourceApi.list, {
        params: { kind: 'Partnership' },
        query: { site: site.name, search: `.${name}.`, whole: true, limit: 1000 },
      })
    ).items;
  return {
    ...{ name, params, resource, document, id, entity, all },
    publish(entities: string[], attributes = {}) {
      document.content = signed(
        aggregate(
          entities.map((one) => (one.startsWith('<') ? one : entity(one))),
          attributes,
        ),
      );
    },
    apply: (changes = {}) => apply([{ ...resource, ...changes }]),
    refresh: (query = {}) => admin(FeedApi.refresh, { params, query }),
    partners: async () => (await all()).map(({ status }) => /\/\/(\w+)/.exec(status.partner.entityId)[1]).sort(),
  };
}

const remove = (params) => admin(ResourceApi.delete, { params, query: { force: true } });

it('yields a partnership for each entity, which holds that entity alone, and follows the aggregate', async () => {
  const { publish, entity, all, refresh, partners, document, name, ...one } = feed();
  publish([entity('a', { displayName: 'College A' }), 'b', 'c']);
  await one.apply({ template: { protocol: 'saml2', role: 'relying', skewSeconds: 11 } });
  const [first, ...others] = await all();
  expect(first).toMatchObject({ source: 'feed', resource: { displayName: 'College A', feed: name, skewSeconds: 11 } });
  expect(first.resource.partner.metadata.xml.match(/entityID=/g)).toHaveLength(1);

  expect(await refresh()).toMatchObject({ state: 'ok', partnerships: 3, changed: 0 });
  expect(document.statuses).toEqual([200, 304]);

  publish([
    'd',
    entity('b', { validUntil: inSeconds(9000) }),
    entity('a', { displayName: 'University A', keys: [strangerKey] }),
  ]);
  expect(await refresh()).toMatchObject({ state: 'ok', partnerships: 3, changed: 3 });
  expect(await partners()).toEqual(['a', 'b', 'd']);
  expect(await all()).toMatchObject([{ name: first.name, resource: { displayName: 'University A' } }, others[0], {}]);

  expect((await one.apply()).changes).toMatchObject([{ result: 'updated' }]);
  expect((await all()).map(({ resource }) => resource.skewSeconds)).toEqual([undefined, undefined, undefined]);
  document.content = 503;
  expect((await one.apply()).changes).toMatchObject([{ result: 'unchanged' }]);
});

it('filters by what an entity or its group is labelled with', async () => {
  const filter = {
    registrationAuthorities: ['urn:home'],
    categories: ['urn:research'],
    exclude: { entityIds: ['https://banned.*'] },
  };
  const { publish, entity, partners, ...one } = feed({ filter });
  const both = { authority: 'urn:home', category: 'urn:research' };
  publish([
    ...[entity('own', both), entity('banned', both), entity('foreign', { ...both, authority: 'urn:abroad' }), 'bare'],
    aggregate([labels(both), entity('grouped')]),
  ]);
  await one.apply();
  expect(await partners()).toEqual(['grouped', 'own']);
  await one.apply({ filter: { entityIds: ['https://bare.*'] } });
  expect(await partners()).toEqual(['bare']);
});

it('skips a bad entity with a warning, and takes the rest', async () => {
  const { publish, entity, partners, ...one } = feed();
  const past = inSeconds(-60);
  publish([
    ...[entity('keyless', { keys: [] }), 'good', entity('good', { keys: [strangerKey] })],
    ...[entity('old', { validUntil: past }), entity('role', { roleValidUntil: past })],
    aggregate([entity('grouped')], { validUntil: past }),
  ]);
  const { warnings } = await one.apply();
  expect(await partners()).toEqual(['good']);
  expect(warnings.map(({ message }) => /^Skipped https:..(\w+)/.exec(message)[1])).toEqual([
    'keyless',
    'good',
    'old',
    'role',
    'grouped',
  ]);
});

it('trusts nothing that the signature leaves out', async () => {
  const { publish, entity, partners, document, refresh, resource, ...one } = feed();
  publish(['a'], { validUntil: inSeconds(9000) });
  const good = document.content;
  document.content = good.replace('</ds:KeyInfo>', `${entity('planted')}$&`);
  await one.apply();
  expect(await partners()).toEqual(['a']);

  const [signature] = /<ds:Signature.*<\/ds:Signature>/s.exec(good);
  for (const [content, cause] of [
    [good.replace('</EntitiesDescriptor>', `${entity('added')}$&`), /changed after signing/],
    [aggregate([good, entity('beside')]), /not signed as a whole/],
    [aggregate([signature, good.replace(signature, ''), entity('beside')]), /reference to the whole document/],
    [signed(aggregate([entity('a'), entity('withdrawn')], { validUntil: inSeconds(600) })), /older than the copy/],
  ]) {
    document.content = content;
    expect(await refresh()).toMatchObject({ state: 'failing', problem: expect.stringMatching(cause) });
    expect(await partners()).toEqual(['a']);
  }
  const unpinned = await tryApply([{ ...resource, metadata: { url: document.url } }]);
  expect(unpinned.problems).toMatchObject([{ path: ['metadata', 'signingCertificates'] }]);
});

it('holds back a document that loses most partners, until an administrator accepts it', async () => {
  const { publish, partners, refresh, name, ...one } = feed();
  publish(['a', 'b', 'c']);
  await one.apply();
  for (const entities of [[], ['a', 'x', 'y']]) {
    publish(entities);
    expect(await refresh()).toMatchObject({ state: 'held', problem: expect.stringMatching(/lose \d of its 3/) });
    expect(await partners()).toEqual(['a', 'b', 'c']);
  }
  expect(
    await metric('entente_metadata_failing_since_timestamp_seconds', { site: site.name, name, state: 'held' }),
  ).toBeGreaterThan(0);
  expect(await adminCli(['metadata', 'status', '--site', site.name, name])).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('--accept-losses'),
  });
  expect(await adminCli(['metadata', 'refresh', name, '--site', site.name, '--accept-losses'])).toMatchObject({
    code: 0,
  });
  expect(await partners()).toEqual(['a', 'x', 'y']);
});

it('gives way to a partnership that is written by hand, before or after it', async () => {
  const { publish, all, refresh, id, ...one } = feed();
  const byHand = (label: string, active: boolean) =>
    site.partnership(`own-${label}`, 'relying', {
      active,
      partner: {
        entityId: id(label),
        signingCertificates: [partnerKey.certificate],
        signOnServices: [{ url: id(label) }],
      },
    });
  const sources = async () => (await all()).map(({ source }) => source);
  await byHand('before', false);
  publish(['before', 'after']);
  await one.apply();
  expect(await sources()).toEqual(['feed', 'file']);

  expect((await byHand('after', true)).changes).toMatchObject([{ result: 'created' }, { result: 'deleted' }]);
  expect(await refresh()).toMatchObject({ state: 'ok', partnerships: 0, skipped: 2 });
  await remove({ kind: 'Partnership', site: site.name, name: 'own-after' });
  await waitUntil(async () => (await sources()).includes('feed'), "the feed's partnership");
});

it('gives way to a legacy object, and comes back when that goes', async () => {
  const { publish, all, refresh, id, ...one } = feed();
  const sources = async () => (await all()).map(({ source }) => source);
  publish(['old']);
  await one.apply();
  const params = { kind: 'AuthenticationScheme', site: site.name, name: 'displacing' };
  const partner = {
    idpId: id('old'),
    signingCertificates: [partnerKey.certificate],
    ssoServices: [{ url: id('old') }],
  };
  const { changes } = await apply([{ ...params, type: 'saml2', ...partner }]);
  expect(changes).toMatchObject([{ result: 'created' }, { kind: 'Partnership', result: 'deleted' }]);
  expect(await refresh()).toMatchObject({ state: 'ok', partnerships: 0, skipped: 1 });
  expect(await sources()).toEqual(['legacy']);
  await remove(params);
  await waitUntil(async () => (await sources()).includes('feed'), "the feed's partnership");
});

it('lets no SAML 1.x entity take the entity ID or the SourceID of another partner', async () => {
  const { publish, entity, all, refresh, id, ...one } = feed({ template: { protocol: 'saml11', role: 'relying' } });
  const sourceIdOf = (label: string) => createHash('sha1').update(id(label)).digest('hex');
  const saml1 = (label: string, claimed = label) =>
    entity(label)
      .replace(
        /<IDPSSODescriptor[^>]*>/,
        `<IDPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:1.1:protocol"><Extensions>
          <SourceID xmlns="urn:oasis:names:tc:SAML:profiles:v1metadata">${sourceIdOf(claimed)}</SourceID></Extensions>`,
      )
      .replace(
        /<SingleSignOnService[^>]*>/,
        `<ArtifactResolutionService Binding="urn:oasis:names:tc:SAML:1.0:bindings:SOAP-binding" Location="${id(label)}/soap" index="0"/>`,
      );
  const byHand = (label: string) =>
    site.partnership(`old-${label}`, 'relying', {
      protocol: 'saml10',
      partner: {
        entityId: id(label),
        signingCertificates: [partnerKey.certificate],
        artifactResolutionServices: [{ url: id(label) }],
      },
    });
  const fed = async () =>
    (await all()).filter(({ source }) => source === 'feed').map(({ status }) => status.partner.entityId);

  await byHand('before');
  const others = [saml1('before', 'unused'), saml1('after', 'spare'), saml1('squatter', 'later')];
  publish([saml1('thief', 'victim'), saml1('victim'), ...others]);
  await one.apply();
  expect(await fed()).toEqual(['after', 'squatter', 'victim'].map(id));

  await byHand('after');
  await byHand('later');
  expect(await fed()).toEqual([id('victim')]);
  expect(await refresh()).toMatchObject({ state: 'ok', partnerships: 1, skipped: 4, changed: 0 });
});

it('deactivates a partnership that has left and is still referred to', async () => {
  const { publish, all, refresh, ...one } = feed();
  publish(['a', 'b']);
  await one.apply();
  await site.update({ login: { partnership: (await all())[0].name } });
  publish(['b', 'c']);
  expect(await refresh()).toMatchObject({ state: 'ok', warnings: [expect.stringContaining('kept inactive')] });
  expect((await all()).map(({ resource }) => resource.active)).toEqual([false, undefined, undefined]);
  await site.update({});
  await refresh();
  expect(await one.partners()).toEqual(['b', 'c']);
});

it('keeps a member relying while a hub asserts its users onward', async () => {
  const { publish, all, entity, id, ...one } = feed();
  const consumer = `<SPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol">
    <AssertionConsumerService Binding="urn:oasis:names:tc:SAML:2.0:bindings:HTTP-POST" Location="${id('a')}" index="0"/></SPSSODescriptor>`;
  publish([entity('a').replace('</IDPSSODescriptor>', `$&${consumer}`)]);
  await one.apply();
  const [{ name }] = await all();
  const partner = { entityId: 'urn:onward', assertionConsumers: [{ url: 'https://onward.example/acs' }] };
  await site.partnership('onward', 'asserting', { partner, upstream: [name] });
  const { warnings } = await one.apply({ template: { protocol: 'saml2', role: 'asserting' } });
  expect(JSON.stringify(warnings)).toContain('needs this partnership to be relying');
  expect(await all()).toMatchObject([{ name, resource: { role: 'relying' } }]);
  await remove({ kind: 'Partnership', site: site.name, name: 'onward' });
});

it('writes new members while a realm refers to an old one', async () => {
  const { publish, all, refresh, ...one } = feed();
  publish(['a']);
  await one.apply();
  const realm = { kind: 'Realm', site: site.name, name: 'library' };
  await apply([{ ...realm, path: '/library', partnership: (await all())[0].name }]);
  publish(['a', 'b']);
  expect(await refresh()).toMatchObject({ state: 'ok', changed: 1, warnings: [] });
  await remove(realm);
});

it('shares a site with another feed, and takes only its own partnerships when it is deleted', async () => {
  const [first, second] = [feed(), feed()];
  first.publish(['a', 'b']);
  second.publish(['c', first.entity('a')]);
  await apply([first.resource, second.resource]);
  await first.refresh();
  expect([await first.partners(), await second.partners()]).toEqual([['a', 'b'], ['c']]);

  const { changeId } = await remove(first.params);
  expect([await first.partners(), await second.partners()].flat()).not.toContain('b');
  await waitUntil(async () => (await first.partners()).includes('a'), 'the other feed to take over');
  expect(await second.partners()).toEqual(['c']);

  await remove(second.params);
  await admin(HistoryApi.rollBack, { params: { id: changeId } });
  expect([await first.partners(), await second.partners()]).toEqual([['a', 'b'], []]);
});

it('is pruned with its partnerships, and only rehearsed by a dry run', async () => {
  const own = await createSite('pruned');
  const { publish, resource } = feed({ site: own.name });
  const names = async () =>
    (await admin(ResourceApi.list, { params: { kind: 'Partnership' }, query: { site: own.name } })).total;
  const file = (resources, more = {}) => admin(ResourceApi.apply, { body: { resources, prune: true, ...more } });
  publish(['a', 'b']);
  expect((await file([resource], { dryRun: true })).warnings[0].message).toContain('would yield 2');
  expect(await names()).toBe(0);
  await file([resource]);
  await file([resource]);
  expect(await names()).toBe(2);
  await file([{ kind: 'User', site: own.name, name: 'ada' }]);
  expect(await names()).toBe(0);
});
