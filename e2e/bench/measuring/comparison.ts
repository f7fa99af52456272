import type { Settings } from '../options.js';
import type { System } from '../systems/system.js';
import { checkAll, saturate, type Task } from './load.js';
import { median, percentile, type Spread, spreadOf, sum } from './statistics.js';
import { costOfEach, cpuMs, cpuMsWhenQuiet, type Figures, proportionalMb, residentMb, total } from './usage.js';

const MOST_IN_A_BATCH = 20_000;

/** Makes so many tasks, each with a message of its own. */
export type Work = (count: number) => Task[];

export interface Contender {
  name: string;
  system: System;
  work: Work;
  concurrency?: number;
  /** Those with the same one are loaded at the same moment. Their CPU then compares closely, and their pace says little. */
  heat?: string;
  /** The warm-up lasts until both are reached. */
  warmUp?: { seconds?: number; count?: number };
}

export interface Measurement {
  work: string;
  system: string;
  successes: number;
  /** With any, some of the work was not done, and the figures answer no target. */
  droppedTraces?: number;
  cpuMs: Spread;
  /** Run by run, if it was in a heat. */
  cpuMsOfRuns?: number[];
  perSecond: Spread;
  p50Ms?: Spread;
  p99Ms?: Spread;
  memoryMb?: number;
  cpuMsByProcess?: Figures;
  residentMbByProcess?: Figures;
}

/** Gives the rate that it has reached. */
async function warmUp({ work, concurrency, warmUp: wanted = {} }: Contender, settings: Settings) {
  const { seconds = settings.warmUpSeconds, count = 0 } = wanted;
  let [spent, done, rate] = [0, 0, 0];
  do {
    const batch = Math.min(Math.max(Math.ceil(rate * Math.min(seconds / 3, 3)), concurrency), MOST_IN_A_BATCH);
    const outcome = await saturate(work(batch), concurrency);
    await checkAll(outcome, false);
    [spent, done, rate] = [spent + outcome.seconds, done + batch, batch / outcome.seconds];
  } while (spent < seconds || done < count);
  return rate;
}

async function run({ system, work, concurrency }: Contender, count: number) {
  const tasks = work(count);
  const droppedTraces = async () => (await system.traces?.dropped()) ?? 0;
  const droppedBefore = await droppedTraces();
  const before = cpuMs(system.pids());
  const outcome = await saturate(tasks, concurrency);
  const resident = residentMb(system.pids());
  const costs = costOfEach(count, before, await cpuMsWhenQuiet(system));
  await checkAll(outcome);
  const [p50, p99] = [0.5, 0.99].map((share) => percentile(outcome.latencies, share));
  const dropped = (await droppedTraces()) - droppedBefore;
  return { count, dropped, costs, resident, p50, p99, perSecond: count / outcome.seconds };
}

type Run = Awaited<ReturnType<typeof run>>;

function summarise({ name, system, heat }: Contender, runs: Run[]): Measurement {
  const eachProcess = (field: 'costs' | 'resident', pick: (values: number[]) => number) =>
    Object.fromEntries(Object.keys(runs[0][field]).map((key) => [key, pick(runs.map((one) => one[field][key] ?? 0))]));
  return {
    work: name,
    system: system.name,
    successes: sum(runs.map(({ count }) => count)),
    droppedTraces: sum(runs.map(({ dropped }) => dropped)),
    cpuMs: spreadOf(runs.map(({ costs }) => total(costs))),
    cpuMsOfRuns: heat && runs.map(({ costs }) => total(costs)),
    perSecond: spreadOf(runs.map(({ perSecond }) => perSecond)),
    p50Ms: spreadOf(runs.map(({ p50 }) => p50)),
    p99Ms: spreadOf(runs.map(({ p99 }) => p99)),
    memoryMb: proportionalMb(system.pids()),
    cpuMsByProcess: eachProcess('costs', median),
    residentMbByProcess: eachProcess('resident', (values) => Math.max(...values)),
  };
}

/** Warms each up, and then runs them in turns, so that a change in the machine's speed meets all of them. */
export async function compare(given: Contender[], settings: Settings, failed: (what: string, error: unknown) => void) {
  const entries = new Map<Contender, { count?: number; runs: Run[] }>(
    given.map((contender) => [{ concurrency: settings.concurrency, ...contender }, { runs: [] }]),
  );
  const dropOut = (contender: Contender) => (error: unknown) => {
    entries.delete(contender);
    failed(`${contender.name} on ${contender.system.name}`, error);
  };
  async function prepare(contender: Contender) {
    const count = Math.ceil((await warmUp(contender, settings)) * settings.runSeconds);
    entries.get(contender).count = Math.min(Math.max(count, contender.concurrency), MOST_IN_A_BATCH);
    await cpuMsWhenQuiet(contender.system);
  }
  /** Each does as much as the others, so that what happens by the clock, such as a cache's expiry, weighs the same. */
  function measure(heat: Contender[]) {
    const count = Math.min(...heat.map((contender) => entries.get(contender).count));
    const keep = (contender: Contender) => (one: Run) => entries.get(contender).runs.push(one);
    return Promise.all(heat.map((contender) => run(contender, count).then(keep(contender), dropOut(contender))));
  }

  for (const contender of entries.keys()) await prepare(contender).catch(dropOut(contender));
  for (let round = 0; round < settings.runs; round++)
    for (const heat of heatsOf([...entries.keys()])) await measure(heat);
  return [...entries].map(([contender, { runs }]) => summarise(contender, runs));
}

function heatsOf(contenders: Contender[]) {
  const heatOf = (contender: Contender) => contender.heat ?? contender;
  return [...new Set(contenders.map(heatOf))].map((heat) => contenders.filter((one) => heatOf(one) === heat));
}
