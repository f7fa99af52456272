import type { Measurement } from '../measuring/comparison.js';
import { total } from '../measuring/usage.js';
import { figure, layOut, type Table, withRange } from './layout.js';
import { loadsOf, type Results } from './results.js';
import { sizing } from './sizing.js';
import { targetsOf } from './targets.js';

const targets = (results: Results): Table => ({
  title: 'Targets',
  rows: [
    ['Target', 'Wanted', 'Measured', 'Holds'],
    ...targetsOf(results).map(({ what, wanted, measured, holds }) => [
      what,
      wanted,
      figure(measured),
      holds ? 'yes' : 'NO',
    ]),
  ],
});

const costs = ({ measurements, generatorLimit }: Results): Table => ({
  title: 'Costs',
  note: generatorLimit && `Limited generators had ${generatorLimit}.`,
  rows: [
    ['Work', 'System', 'CPU ms per success', 'Per second', 'p50 ms', 'p99 ms', 'Memory MB'],
    ...measurements.map(({ work, system, cpuMs, perSecond, p50Ms, p99Ms, memoryMb }) => [
      ...[work, system, withRange(cpuMs), withRange(perSecond)],
      ...[p50Ms?.median, p99Ms?.median, memoryMb].map(figure),
    ]),
  ],
});

function byProcess(title: string, field: string, shown: Measurement[], format: (value: number) => string): Table {
  const names = [...new Set(shown.flatMap((one) => Object.keys(one[field])))].filter((name) => name !== 'launcher');
  const cell = (value?: number) => (value === undefined ? '' : format(value));
  return {
    title,
    rows: [
      ['Process', ...shown.map(({ work, system }) => `${work}, ${system}`)],
      ...names.sort().map((name) => [name, ...shown.map((one) => cell(one[field][name]))]),
    ],
  };
}

const ofEntente = ({ measurements }: Results, work: RegExp) =>
  measurements.filter((one) => work.test(one.work) && ['standalone', 'mesh'].includes(one.system));

const cpu = (results: Results) =>
  byProcess('CPU ms per success, by process', 'cpuMsByProcess', ofEntente(results, /^(issue|consume)$/), (ms) =>
    ms.toFixed(3),
  );

const memory = (results: Results) =>
  byProcess(
    'Resident MB at full load',
    'residentMbByProcess',
    ofEntente(results, /^issue$|^consume(, \d+,000 p.*)?$|^first/),
    figure,
  );

const aggregate = (results: Results): Table => ({
  title: 'Loading an aggregate, run by run',
  rows: [
    ['Entities', 'MB', 'Seconds', 'Peak MB', 'Sign-on p99 ms before', 'During'],
    ...loadsOf(results).map((one) =>
      [one.entities, one.megabytes, one.seconds, one.peakMb, one.p99BeforeMs, one.p99DuringMs].map(figure),
    ),
  ],
});

const soak = ({ soak: soaked }: Results): Table | undefined =>
  soaked && {
    title: 'Resident MB in the soak',
    rows: [
      ['Service', 'Second fifth', 'Last fifth', 'Peak'],
      ...soaked.services.map(({ name, earlyMb, lateMb, peakMb }) => [name, ...[earlyMb, lateMb, peakMb].map(figure)]),
    ],
    note: `${figure(soaked.successes)} sign-ons in ${soaked.seconds} s, at ${figure(total(soaked.cpuMsByProcess))} ms of CPU each. Traces dropped: ${soaked.droppedTraces}.`,
  };

function circumstances({ machine, versions, settings }: Results) {
  const { cpu, cores, memoryGb, system, date } = machine;
  const programs = Object.entries(versions).map((pair) => pair.join(' '));
  return [
    `Measured on ${date.slice(0, 10)}: ${cores} cores of ${cpu}, ${memoryGb} GiB, ${system}.`,
    `Versions: ${programs.join(', ')}.`,
    settings.quick
      ? 'This was a quick run, whose figures mean nothing.'
      : `Median of ${settings.runs} runs, with the range.`,
  ].join('\n');
}

export function reportOf(results: Results, markdown = false) {
  const tables = [targets, costs, cpu, memory, aggregate, soak, sizing]
    .map((table) => table(results))
    .filter((table) => table?.rows.length > 1);
  const failures = results.failures.map((failure) => `Failed: ${failure}`);
  const incomplete = results.measurements
    .filter(({ droppedTraces }) => droppedTraces)
    .map(({ work, system, droppedTraces }) => `Does not count: ${work} on ${system} dropped ${droppedTraces} traces.`);
  return [circumstances(results), ...tables.map((table) => layOut(table, markdown)), ...incomplete, ...failures].join(
    '\n\n',
  );
}
