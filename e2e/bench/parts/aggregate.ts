import { setTimeout as sleep } from 'node:timers/promises';
import { partnerKey } from '../../harness/foreign-xml.js';
import { metadataPublisher } from '../../harness/metadata-publisher.js';
import { queryOnce } from '../../harness/servers.js';
import type { Bench } from '../bench.js';
import { checkAll, pace, saturate, whileTrue } from '../measuring/load.js';
import { percentile, sum, times } from '../measuring/statistics.js';
import { cpuMsWhenQuiet, peakMbOf, processesOf } from '../measuring/usage.js';
import { signedAggregate } from '../messages/aggregate.js';
import { inTurn, person } from '../messages/people.js';
import { hubSite, RELEASE } from '../systems/entente-site.js';
import { issuing } from '../work/issuing.js';

const PER_SECOND = 100;

/** Several times, since one slow second of the machine's decides a single run's p99. */
export async function aggregate(bench: Bench) {
  const document = signedAggregate(bench.settings.entities);
  const loads = [];
  while (loads.length < bench.settings.runs) {
    await bench.stopAllBut();
    loads.push(await loadOnce(bench, document));
    bench.results.aggregate = loads;
  }
}

/** A feed is loaded for the first time into the site at which users are signing on at a steady rate. */
async function loadOnce(bench: Bench, document: ReturnType<typeof signedAggregate>) {
  const { entities, sessions: count, concurrency, warmUpSeconds, runs, runSeconds } = bench.settings;
  const system = await bench.entente('mesh', 'fresh');
  const { site, sessions } = await hubSite(
    system,
    times(count, (index) => person(index)),
  );
  const work = issuing(site, inTurn(sessions));
  const publisher = await metadataPublisher();
  const { url } = publisher.publish((_request, reply) => reply.end(document));
  const metadata = { url, signingCertificates: [partnerKey.certificate] };
  const feed = {
    kind: 'MetadataFeed',
    name: 'federation',
    metadata,
    template: { protocol: 'saml2', role: 'asserting', ...RELEASE },
  };

  async function p99During(event: () => Promise<unknown>) {
    let over = false;
    const [outcome] = await Promise.all([
      pace(
        whileTrue(() => !over, work),
        PER_SECOND,
      ),
      event().finally(() => (over = true)),
    ]);
    await checkAll(outcome);
    return { seconds: outcome.seconds, p99Ms: percentile(outcome.latencies, 0.99) };
  }

  try {
    await checkAll(await saturate(work(Math.ceil(warmUpSeconds * 1000)), concurrency));
    await cpuMsWhenQuiet(system);
    const before = await p99During(() => sleep(runs * runSeconds * 1500));
    const during = await p99During(() => site.add([feed]));
    const loaders = processesOf(system.pids()).filter(({ name }) => /^(policy-server|child process)$/.test(name));
    const [{ loaded }] = await queryOnce(
      system.mesh.databaseUrl,
      "SELECT count(*)::int AS loaded FROM partnerships WHERE name LIKE 'federation-%'",
    );
    if (loaded !== entities) throw new Error(`${loaded} of ${entities} entities were loaded.`);
    return {
      ...{ entities, megabytes: document.length / 1e6, seconds: during.seconds },
      ...{ peakMb: sum(loaders.map(({ pid }) => peakMbOf(pid))), p99BeforeMs: before.p99Ms, p99DuringMs: during.p99Ms },
    };
  } finally {
    publisher.close();
  }
}
