// What a server's processes use, from Linux's /proc.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { System } from '../systems/system.js';
import { sum } from './statistics.js';

const TICK_MS = 10;

const QUIET = { windowMs: 270, cpuMs: 30, atMostMs: 10_000 };
/** Longer than the pause between two batches of traces. */
const NO_MORE_TRACES_MS = 1100;

/** By the name of a process. Those of one name are summed. */
export type Figures = Record<string, number>;

export const total = (figures: Figures) => sum(Object.values(figures));

/** Nothing for a process or thread that has just ended. */
function read(path: string) {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return '';
  }
}

function threadsOf(pid: number) {
  try {
    return readdirSync(`/proc/${pid}/task`).map((thread) => `${pid}/task/${thread}`);
  } catch {
    return [];
  }
}

/** The fields after the name, which may hold spaces. */
const statOf = (pid: number) => read(`${pid}/stat`).split(') ').at(-1).split(' ').map(Number);

function nameOf(pid: number) {
  const [program, ...words] = read(`${pid}/cmdline`).split('\0');
  if (!/\bnode$/.test(program)) return read(`${pid}/comm`).trim();
  if (words.includes('serve')) return words[words.indexOf('serve') + 1] || 'entente';
  return words.includes('mesh') ? 'launcher' : 'child process';
}

/** These processes and all that descend from them. */
export function processesOf(roots: number[]) {
  const parents = readdirSync('/proc')
    .map(Number)
    .filter(Boolean)
    .map((pid) => [pid, statOf(pid)[1]]);
  const family = [...roots];
  for (const member of family) for (const [pid, parent] of parents) if (parent === member) family.push(pid);
  return family.map((pid) => ({ pid, name: nameOf(pid) })).filter(({ name }) => name);
}

/**
 * The scheduler counts nanoseconds, but forgets threads that have ended, which the ticks include. Java's compiler
 * threads are left out, so that Keycloak is not charged for what is left of its warm-up.
 */
function cpuMsOf(pid: number) {
  const [user = 0, system = 0, childrenUser = 0, childrenSystem = 0] = statOf(pid).slice(11);
  const threads = threadsOf(pid).map((path) => ({ path, ms: Number(read(`${path}/schedstat`).split(' ')[0]) / 1e6 }));
  const isJava = read(`${pid}/comm`) === 'java\n';
  const compilers = isJava ? threads.filter(({ path }) => /^C[12] Compiler/.test(read(`${path}/comm`))) : [];
  const own = Math.max(sum(threads.map(({ ms }) => ms)), (user + system) * TICK_MS);
  return own - sum(compilers.map(({ ms }) => ms)) + (childrenUser + childrenSystem) * TICK_MS;
}

const megabytes = (text: string, field: string) =>
  (Number(new RegExp(`^${field}:\\s+(\\d+)`, 'm').exec(text)?.[1] ?? 0) * 1024) / 1e6;

function byName(roots: number[], figureOf: (pid: number) => number) {
  const figures: Figures = {};
  for (const { pid, name } of processesOf(roots)) figures[name] = (figures[name] ?? 0) + figureOf(pid);
  return figures;
}

export const cpuMs = (roots: number[]) => byName(roots, cpuMsOf);

export const residentMb = (roots: number[]) => byName(roots, (pid) => megabytes(read(`${pid}/status`), 'VmRSS'));

/** The most that a process has ever had resident. */
export const peakMbOf = (pid: number) => megabytes(read(`${pid}/status`), 'VmHWM');

/** Pages that processes share count once, so that a server of many processes is not charged for each. */
export const proportionalMb = (roots: number[]) =>
  total(byName(roots, (pid) => megabytes(read(`${pid}/smaps_rollup`), 'Pss')));

/** The CPU time until the servers have finished the work that they put off. The wait to see that is not counted. */
export async function cpuMsWhenQuiet({ pids, traces }: System) {
  for (const deadline = performance.now() + QUIET.atMostMs; ;) {
    const written = await traces?.written();
    let latest = cpuMs(pids());
    for (let spent = Infinity; spent >= QUIET.cpuMs && performance.now() < deadline;) {
      await sleep(QUIET.windowMs);
      const earlier = latest;
      latest = cpuMs(pids());
      spent = total(latest) - total(earlier);
    }
    if (!traces || performance.now() >= deadline) return latest;
    await sleep(NO_MORE_TRACES_MS);
    if ((await traces.written()) === written) return latest;
  }
}

/** A process that has ended has passed its time on to its parent, so it counts against that here. */
export function costOfEach(count: number, before: Figures, after: Figures): Figures {
  const names = Object.keys({ ...before, ...after });
  return Object.fromEntries(names.map((name) => [name, ((after[name] ?? 0) - (before[name] ?? 0)) / count]));
}
