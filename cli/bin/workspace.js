// Behind the npm scripts of a checkout: installs and builds when needed. It runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));
const compiler = join(root, 'node_modules/typescript-native/bin/tsc');
const bundlers = ['cli/bundle.js', 'services/admin-console/build.js'];
const installStamp = join(root, 'node_modules/.entente-installed');
const buildStamp = join(root, 'dist/.built');

function fingerprint(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(join(root, file)));
  return hash.digest('hex');
}

function sources() {
  const projects = ['libs', 'services'].flatMap((group) =>
    readdirSync(join(root, group)).map((name) => join(group, name)),
  );
  return [...projects, 'cli']
    .map((project) => join(project, 'src'))
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => /\.(tsx?|css|html|svg)$/.test(file) && !/\.(spec|fixture)\.ts$/.test(file))
    .sort();
}

const isCurrent = (stamp, value) => existsSync(stamp) && readFileSync(stamp, 'utf8') === value;

function run(description, command, calls, options) {
  // Progress goes to standard error, so that `npm pack --json` and the like stay readable.
  console.error(`${description}…`);
  for (const words of calls) {
    const { status, error } = spawnSync(command, words, { cwd: root, stdio: ['ignore', 2, 2], ...options });
    if (status === 0) continue;
    console.error(`${description} failed${error ? `: ${error.message}` : ''}.`);
    process.exit(status ?? 1);
  }
}

function install({ justInstalled }) {
  const lock = fingerprint(['package-lock.json']);
  if (!existsSync(compiler) || !(justInstalled || isCurrent(installStamp, lock))) {
    const words = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
    // An outer `npm pack --dry-run` or `npm install --global` would otherwise pass those flags down.
    const env = { ...process.env, npm_config_dry_run: 'false', npm_config_global: 'false' };
    run('Installing dependencies', 'npm', [words], { env, shell: process.platform === 'win32' });
  }
  writeFileSync(installStamp, lock);
}

function build() {
  const settings = [
    'package-lock.json',
    'tsconfig.json',
    'tsconfig.base.json',
    'cli/quick-spreads.js',
    'cli/licenses.js',
    ...bundlers,
  ];
  const state = fingerprint([...sources(), ...settings]);
  if (isCurrent(buildStamp, state)) return;
  rmSync(join(root, 'dist'), { recursive: true, force: true });
  run(
    'Building',
    process.execPath,
    [compiler, ...bundlers].map((script) => [script]),
  );
  writeFileSync(buildStamp, state);
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Entente needs Node.js 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

const [task] = process.argv.slice(2);
// npm runs `prepare` after it has installed. If it left out the compiler on purpose, a build was not wanted.
const installing = task === 'prepare' && ['install', 'ci'].includes(process.env.npm_command);
if (!installing || existsSync(compiler)) {
  install({ justInstalled: installing });
  build();
}
// Any other task is a command of the CLI, which runs in this process so that signals reach it.
if (task !== 'prepare' && task !== 'build') await import('./entente.js');
