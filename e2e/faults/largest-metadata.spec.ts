import { Agent, request } from 'undici';
import { expect, it, onTestFinished } from 'vitest';
import { FeedApi } from '#admin-api';
import { cpuMs, processesOf, residentMb, total } from '../bench/measuring/usage.js';
import { signedAggregate } from '../bench/messages/aggregate.js';
import { admin } from '../harness/admin.js';
import { partnerKey } from '../harness/foreign-xml.js';
import { launchMesh } from '../harness/installation.js';
import { metadataPublisher } from '../harness/metadata-publisher.js';
import { createSite } from '../harness/sites.js';

const MIB = 2 ** 20;
/** The chart's limit for a policy server's container. `entente mesh` gives it the chart's heap. */
const CAP_MIB = 1024;

function aggregateOf(mebibytes: number) {
  const entities = Math.floor((mebibytes * MIB) / (signedAggregate(200).length / 200) / 1.015);
  return { entities, document: signedAggregate(entities) };
}

/** Unlike `fetch`, it waits for longer than five minutes. */
async function patientlyApply(resource: object, { adminUrl, adminToken }) {
  const { body } = await request(`${adminUrl}/api/v1/apply`, {
    method: 'POST',
    headers: { authorization: `Bearer ${adminToken}`, 'content-type': 'application/json' },
    body: JSON.stringify({ resources: [resource] }),
    dispatcher: new Agent({ headersTimeout: 0 }),
  });
  return body.json();
}

/** Applies a resource on a new mesh, and gives the last answer. As in a container, the policy server is killed if it and its children pass the cap. */
async function applyUnderCap(resource: object, { entities, document }, times = 1) {
  const { installation, pid, stop } = await launchMesh(1);
  onTestFinished(stop, 60_000);
  const site = await createSite('large', {}, installation);
  const server = processesOf([pid]).find(({ name }) => name === 'policy-server').pid;
  const [began, cpuBefore] = [Date.now(), total(cpuMs([server]))];
  let peak = {};
  const watch = setInterval(() => {
    const now = residentMb([server]);
    if (total(now) > total(peak)) peak = now;
    if (total(now) * 1e6 > CAP_MIB * MIB) process.kill(server, 'SIGKILL');
  }, 50);
  try {
    let answer;
    for (let time = 0; time < times; time++)
      answer = await patientlyApply({ ...resource, site: site.name }, installation);
    const sources = await admin(FeedApi.sources, { query: { site: site.name } }, installation);
    return { ...answer, sources: sources.items };
  } finally {
    clearInterval(watch);
    console.log({
      ...{ mebibytes: document.length / MIB, entities, seconds: (Date.now() - began) / 1000 },
      cpuSeconds: (total(cpuMs([server])) - cpuBefore) / 1000,
      peakMebibytes: (total(peak) * 1e6) / MIB,
      peak,
    });
  }
}

// These take minutes, so they run only when asked: MEASURE=1.
it.each([16, 63])('takes a partner from a file of %i MiB, twice', { timeout: 600_000 }, async (mebibytes) => {
  const aggregate = aggregateOf(mebibytes);
  // One letter beyond Latin-1, as in any real aggregate, doubles the size of a JavaScript string.
  const xml = aggregate.document.toString().replace('Member 0', 'Łódź');
  const partner = { entityId: 'https://service7.federation.example/sp', metadata: { xml } };
  const partnership = { kind: 'Partnership', name: 'one', protocol: 'saml2', role: 'asserting', partner };
  expect(await applyUnderCap(partnership, aggregate, 2)).toMatchObject({ changes: [{ result: 'unchanged' }] });
});

it.each([256])('loads a feed of just under %i MiB', { timeout: 1800_000 }, async (mebibytes) => {
  const [aggregate, publisher] = [aggregateOf(mebibytes), await metadataPublisher()];
  onTestFinished(publisher.close);
  const { url } = publisher.publish((_request, reply) => reply.end(aggregate.document));
  const metadata = { url, signingCertificates: [partnerKey.certificate] };
  const feed = { kind: 'MetadataFeed', name: 'all', metadata, template: { protocol: 'saml2', role: 'asserting' } };
  expect(await applyUnderCap(feed, aggregate)).toMatchObject({
    warnings: [],
    sources: [{ partnerships: aggregate.entities }],
  });
});
