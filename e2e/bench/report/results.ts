import { execFileSync } from 'node:child_process';
import { availableParallelism, cpus, loadavg, release, totalmem, type } from 'node:os';
import type { Measurement } from '../measuring/comparison.js';
import type { Figures } from '../measuring/usage.js';
import type { Settings } from '../options.js';

export interface Results {
  machine: { cpu: string; cores: number; memoryGb: number; system: string; loadAtStart: number; date: string };
  versions: Record<string, string>;
  settings: Omit<Settings, 'node'>;
  measurements: Measurement[];
  aggregate?: Record<'entities' | 'megabytes' | 'seconds' | 'peakMb' | 'p99BeforeMs' | 'p99DuringMs', number>[];
  soak?: {
    seconds: number;
    successes: number;
    droppedTraces: number;
    cpuMsByProcess: Figures;
    services: { name: string; earlyMb: number; lateMb: number; peakMb: number }[];
  };
  generatorLimit?: string;
  secondsByPart: Record<string, number>;
  failures: string[];
}

export function emptyResults({ node, ...settings }: Settings): Results {
  const versions = JSON.parse(execFileSync(node, ['-p', 'JSON.stringify(process.versions)'], { encoding: 'utf8' }));
  return {
    machine: {
      ...{ cpu: cpus()[0].model, cores: availableParallelism(), memoryGb: Math.round(totalmem() / 2 ** 30) },
      ...{ system: `${type()} ${release().split('-')[0]}`, loadAtStart: loadavg()[0], date: new Date().toISOString() },
    },
    versions: { 'Node.js': versions.node, OpenSSL: versions.openssl },
    ...{ settings, measurements: [], secondsByPart: {}, failures: [] },
  };
}

/** The name of some work at one size. */
export const sized = (work: string, size: number, of: string) => `${work}, ${size.toLocaleString('en')} ${of}`;

export const find = ({ measurements }: Results, work: string, system: string) =>
  measurements.find((one) => one.work === work && one.system === system);

/** Results that 0.3.0 saved have one, and no list. */
export const loadsOf = ({ aggregate = [] }: Results) => [aggregate].flat();

/** What a later run measured again replaces the earlier figure. */
export const merge = (all: Results[]) =>
  all.reduce((earlier, later) => ({
    ...earlier,
    ...later,
    versions: { ...earlier.versions, ...later.versions },
    measurements: [...earlier.measurements.filter((one) => !find(later, one.work, one.system)), ...later.measurements],
    secondsByPart: { ...earlier.secondsByPart, ...later.secondsByPart },
    failures: [...earlier.failures, ...later.failures],
  }));
