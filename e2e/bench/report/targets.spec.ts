import { expect, it } from 'vitest';
import { spreadOf } from '../measuring/statistics.js';
import { targetsOf } from './targets.js';

const measured = (work, runs, more = {}) => ({
  work,
  system: 'standalone',
  cpuMs: spreadOf(runs),
  cpuMsOfRuns: runs,
  ...more,
});
const growth = (small, large, more) =>
  targetsOf({ measurements: [measured('issue, 10 users', small), measured('issue, 1,000 users', large, more)] });

it('compares two sizes run by run, so that a slow spell of the machine decides nothing', () => {
  expect(growth([2, 4, 8], [2, 6, 8])).toMatchObject([{ measured: 1, holds: true }]);
  expect(growth([2, 4, 8], [3, 4, 12])).toMatchObject([{ measured: 1.5, holds: false }]);
});

it('answers no target from a run that dropped traces', () => {
  expect(growth([2], [2], { droppedTraces: 1 })).toEqual([]);
});
