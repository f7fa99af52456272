import { SERVICES } from '#contracts';
import type { Measurement } from '../measuring/comparison.js';
import { median } from '../measuring/statistics.js';
import { find, loadsOf, type Results, sized } from './results.js';

export interface Target {
  what: string;
  wanted: string;
  measured: number;
  holds: boolean;
}

/** How many times less CPU than the peer. */
const LEADS = [
  { work: 'issue', peer: 'simplesamlphp', standalone: 3, mesh: 1.5 },
  { work: 'consume', peer: 'shibboleth', standalone: 3, mesh: 2 },
  { work: 'issue', peer: 'keycloak', standalone: 4, mesh: 3 },
  { work: 'consume', peer: 'keycloak', standalone: 4, mesh: 3 },
];

/** The most that the larger size may take, as a multiple of the smaller. */
const GROWTH = [
  { of: 'partnerships', field: 'cpuMs', label: 'CPU', limit: 1.1 },
  { of: 'users', field: 'cpuMs', label: 'CPU', limit: 1.1 },
  { of: 'values', field: 'p50Ms', label: 'time', limit: 12 },
];

const NEAR_LINEAR = 0.85;
const FLAT = 1.1;
const SERVICE_MB = 200;

const atLeast = (what: string, measured: number, limit: number): Target => ({
  what,
  measured,
  wanted: `at least ${limit}`,
  holds: measured >= limit,
});
const atMost = (what: string, measured: number, limit: number): Target => ({
  what,
  measured,
  wanted: `at most ${limit}`,
  holds: measured <= limit,
});

/** A run that dropped traces left work undone. */
const counted = (one: Measurement | undefined, field = 'cpuMs'): number =>
  one?.droppedTraces ? NaN : one?.[field].median;

/** Runs that were made at the same moment are divided pair by pair, which takes the machine's speed out. */
function ratio(large: Measurement, small: Measurement, field: string): number {
  const ofMedians = counted(large, field) / counted(small, field);
  if (Number.isNaN(ofMedians) || field !== 'cpuMs' || !large.cpuMsOfRuns || !small.cpuMsOfRuns) return ofMedians;
  return median(large.cpuMsOfRuns.map((ms, run) => ms / small.cpuMsOfRuns[run]));
}

function speed(results: Results) {
  const cpu = (work: string, system: string) => counted(find(results, work, system));
  return [
    ...LEADS.flatMap(({ work, peer, ...modes }) =>
      Object.entries(modes).map(([mode, limit]) =>
        atLeast(`${work}: CPU of ${peer} ÷ ${mode}`, cpu(work, peer) / cpu(work, mode), limit),
      ),
    ),
    atMost(
      'build and sign ÷ one RSA signature',
      cpu('build and sign', 'generator') / cpu('one RSA signature', 'generator'),
      1.3,
    ),
  ];
}

/** The sizes are read from the names, since merged results may come from runs with different settings. */
function growth({ measurements }: Results) {
  const series = (work: string, of: string) =>
    measurements
      .map((one) => ({ one, size: Number(one.work.replace(/\D/g, '')) }))
      .filter(({ one, size }) => one.work === sized(work, size, of))
      .toSorted((a, b) => a.size - b.size);
  const grown = GROWTH.flatMap(({ of, field, label, limit }) =>
    ['issue', 'consume'].flatMap((work) => {
      const [small, ...larger] = series(work, of);
      return larger.map(({ one }) =>
        atMost(
          `${one.work}: ${label} ÷ that with ${small.size.toLocaleString('en')}`,
          ratio(one, small.one, field),
          limit,
        ),
      );
    }),
  );
  const [single, ...several] = series('issue', 'limited generators');
  const scaled = several.map(({ one, size }) => {
    const gain = counted(one, 'perSecond') / counted(single.one, 'perSecond');
    return atLeast(`${one.work}: throughput ÷ that with ${single.size}`, gain, (NEAR_LINEAR * size) / single.size);
  });
  return [...grown, ...scaled];
}

function memory(results: Results) {
  const { soak } = results;
  const loads = loadsOf(results);
  const largest = (works: RegExp) =>
    Math.max(
      ...results.measurements
        .filter(({ work, system }) => system === 'mesh' && works.test(work))
        .flatMap(({ residentMbByProcess }) => SERVICES.map((name) => residentMbByProcess[name])),
    );
  const soaked = (figure: (service: Results['soak']['services'][number]) => number) =>
    Math.max(...(soak?.services ?? []).map(figure));
  return [
    atMost('aggregate: MB of the policy server and its reader', Math.max(...loads.map(({ peakMb }) => peakMb)), 1000),
    atMost('aggregate: sign-on p99 ÷ that before', median(loads.map((one) => one.p99DuringMs / one.p99BeforeMs)), 2),
    atMost('issue and consume: MB of the largest service', largest(/^(issue|consume)$/), SERVICE_MB),
    atMost('partnerships: MB of the largest service', largest(/ partnerships$/), SERVICE_MB),
    atMost('users: MB of the largest service', largest(/ users$/), SERVICE_MB),
    atMost(
      'soak: peak MB of the largest service',
      soaked(({ peakMb }) => peakMb),
      SERVICE_MB,
    ),
    atMost(
      'soak: late ÷ early memory, at worst',
      soaked(({ earlyMb, lateMb }) => lateMb / earlyMb),
      FLAT,
    ),
  ];
}

/** Those that the results can answer. */
export const targetsOf = (results: Results) =>
  [speed, growth, memory].flatMap((targets) => targets(results)).filter(({ measured }) => Number.isFinite(measured));
