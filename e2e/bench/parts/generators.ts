import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cleanEnvironment, CLI } from '../../harness/cli.js';
import { freePort, startProcess, waitUntil } from '../../harness/processes.js';
import type { Bench } from '../bench.js';
import { type CpuLimit, limitCpu } from '../measuring/cpu-limit.js';
import { checkAll, saturate } from '../measuring/load.js';
import { times } from '../measuring/statistics.js';
import { processesOf } from '../measuring/usage.js';
import { inTurn, person } from '../messages/people.js';
import { sized } from '../report/results.js';
import { hubSite } from '../systems/entente-site.js';
import { type Entente, environmentFor } from '../systems/entente.js';
import { issuing } from '../work/issuing.js';

const SERVICE = 'assertion-generator';

/** NATS deals calls out at random, so each replica needs a queue in order never to be idle. */
const WAITING_FOR_EACH = 48;

async function addGenerator({ installation: { dataDir }, mesh }: Entente, { settings }: Bench) {
  const port = await freePort();
  const env = cleanEnvironment({
    ...environmentFor(settings),
    ENTENTE_DATA_DIR: dataDir,
    ENTENTE_MASTER_KEY: readFileSync(join(dataDir, 'master-key'), 'utf8'),
    ENTENTE_NATS_URL: mesh.natsUrls[SERVICE],
    ENTENTE_METRICS_PORT: port,
  });
  const generator = startProcess(settings.node, [CLI, 'serve', SERVICE], { env });
  await waitUntil(async () => (await fetch(`http://127.0.0.1:${port}/readyz`)).ok, 'another generator');
  return generator;
}

/** A mesh for each number of generators, so that they can take turns. Each generator is warm before it is limited. */
export async function generators(bench: Bench) {
  const { sessions: count, generatorCores, warmUpSeconds, warmUpSignOns, runSeconds } = bench.settings;
  const limits: CpuLimit[] = [];
  const allAdded: Awaited<ReturnType<typeof addGenerator>>[] = [];

  async function meshWith(replicas: number) {
    const mesh = await bench.entente('mesh', ` with ${replicas}`);
    const { site, sessions } = await hubSite(
      mesh,
      times(count, (index) => person(index)),
    );
    const work = issuing(site, inTurn(sessions));
    const added = await Promise.all(times(replicas - 1, () => addGenerator(mesh, bench)));
    allAdded.push(...added);
    const concurrency = WAITING_FOR_EACH * replicas;
    for (let batch = 0; batch < replicas; batch++) await checkAll(await saturate(work(warmUpSignOns), concurrency));
    const first = processesOf(mesh.pids()).find(({ name }) => name === SERVICE);
    for (const { pid } of [first, ...added]) limits.push(limitCpu(pid, generatorCores));
    const system = { ...mesh, pids: () => [...mesh.pids(), ...added.map(({ pid }) => pid)] };
    return { name: sized('issue', replicas, 'limited generators'), system, work, concurrency };
  }

  try {
    const contenders = [await meshWith(1), await meshWith(2), await meshWith(3)];
    bench.results.generatorLimit = `${generatorCores} of a core each, by ${limits[0].by}`;
    await bench.compare(contenders, { warmUpSeconds: warmUpSeconds / 5, runSeconds: runSeconds * 2 });
  } finally {
    for (const limit of limits) limit.lift();
    await Promise.all(allAdded.map((generator) => generator.stop()));
  }
}
