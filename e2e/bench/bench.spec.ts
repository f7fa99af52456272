import { execFile } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../harness/cli.js';
import { scratchDirectory } from '../harness/processes.js';

const bench = async (...words) =>
  (await promisify(execFile)(process.execPath, [`${ROOT}e2e/bench/run.js`, ...words])).stdout;

it('measures Entente beside two peers in a short run, and prints the saved results', { timeout: 240_000 }, async () => {
  const folder = scratchDirectory('bench');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'results.json');
  const only = 'signing,issue,consume,standalone,simplesamlphp,shibboleth';
  const { measurements, targets, failures } = JSON.parse(
    await bench('--quick', '--only', only, '--json', '--out', file),
  );

  expect(failures).toEqual([]);
  expect(measurements.map((one) => [one.work, one.system, ...Object.keys(one.cpuMsByProcess ?? {}).sort()])).toEqual([
    ['one RSA signature', 'generator'],
    ['the same, on the thread pool', 'generator'],
    ['build and sign', 'generator'],
    ['issue', 'simplesamlphp', 'nginx', expect.stringContaining('php-fpm')],
    ['issue', 'standalone', 'entente', 'postgres'],
    ['consume', 'shibboleth', 'apache2', 'shibd'],
    ['consume', 'standalone', 'entente', 'postgres'],
    ['consume, same site', 'standalone', 'entente', 'postgres'],
  ]);
  for (const { cpuMs } of measurements) expect(cpuMs.median).toBeGreaterThan(0);
  expect(targets.map(({ what }) => what)).toEqual([
    'issue: CPU of simplesamlphp ÷ standalone',
    'consume: CPU of shibboleth ÷ standalone',
    'build and sign ÷ one RSA signature',
  ]);
  expect(await bench('--markdown', '--report', file)).toMatch(
    /^\| build and sign ÷ one RSA signature +\| at most 1\.3 /m,
  );
});
