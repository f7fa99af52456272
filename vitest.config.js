import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { LongestFirst } from './e2e/harness/longest-first.js';
import { TimesReporter } from './e2e/harness/times-reporter.js';

const { paths } = JSON.parse(readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8')).compilerOptions;
const alias = Object.entries(paths).map(([name, [source]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}));

const project = (name, test) => ({ extends: true, test: { name, ...test } });

/** Each of these starts one installation, which all of its files share. */
const installation = (name, files) => project(name, { ...files, globalSetup: `e2e/harness/${name}.setup.ts` });

/** Tables of messages and settings, whose flows other files take across replicas. EVERY_SCENARIO=1 runs them on the mesh too. */
const STANDALONE_ONLY = [
  'application-{access,proxy}',
  'asserting-{assertions,policy,requests}',
  'bad-{http,protocols}',
  'logout-{bindings,browsers,failures,hub,wsfed}',
  'relying-{checks,identity,requests}',
  '{artifacts-resolved,attribute-authority,common-domain,custom-login,ecp,encryption,hub-protocols,overreach}',
  '{pages,preview,saml1,selection,siteminder-wire,targets,wsfed}',
].map((names) => `e2e/scenarios/${names}.spec.ts`);

export default defineConfig({
  resolve: { alias },
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: {
    testTimeout: 60_000,
    hookTimeout: 180_000,
    // One more than CI has cores, since a test often waits for a timer or the disk.
    maxWorkers: 3,
    sequence: { sequencer: LongestFirst },
    ...(process.env.TEST_TIMES && { reporters: ['default', new TimesReporter()] }),
    // Loading the libraries anew for each file would take longer than many files' tests.
    isolate: false,
    // They start in this order, and the short files of one fill the time beside the last of the one before.
    projects: [
      // `npm test`: these need Node.js alone.
      installation('standalone', { include: ['e2e/{scenarios,cli,docs,upgrades}/*.spec.ts'] }),
      project('unit', {
        include: ['{libs,services,cli,e2e/bench/report}/**/*.spec.ts'],
        exclude: ['**/redis-*.contract.spec.ts'],
      }),
      // `npm run test:system`: these need the tools that e2e/install-tools.sh names.
      project('system', {
        // A seam's contract runs twice: among the unit tests in one process, and here against the real server.
        include: ['{libs,services}/**/*.contract.spec.ts', 'e2e/{bench,chart,faults,packaging}/*.spec.ts'],
        exclude: process.env.MEASURE ? [] : ['e2e/faults/{capacity,largest-metadata}.spec.ts'],
        provide: { realServers: true },
      }),
      installation('mesh', {
        include: ['e2e/{scenarios,mesh,browser,interop}/*.spec.ts'],
        exclude: process.env.EVERY_SCENARIO ? [] : STANDALONE_ONLY,
      }),
    ],
  },
});
