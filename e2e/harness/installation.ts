import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, cleanEnvironment } from './cli.js';
import { freePort, scratchDirectory, waitUntil } from './processes.js';

/** A running Entente, as tests reach it. */
export interface Installation {
  mode: 'standalone' | 'mesh';
  /** The port of every site. In the mesh, a balancer in front of the gateways has it. */
  port: number;
  gatewayPorts: number[];
  adminUrl: string;
  adminToken: string;
  metricsUrls: string[];
  dataDir: string;
  /** The standard output and error of all of its processes. */
  logFile: string;
  /** The gateway's certificate, for *.tls.localhost, if it serves TLS itself. */
  ca?: string;
}

export const QUICK_KEYS = { NODE_OPTIONS: `--import=${new URL('quick-keys.preload.js', import.meta.url)}` };

/** A test that calls from this loopback address is a proxy that ends TLS. */
export const TLS_PROXY = { ENTENTE_TRUSTED_PROXIES: '127.0.0.77', ENTENTE_CLIENT_CERT_HEADER: 'X-Client-Cert' };

/** Runs the built CLI on new ports and a new data folder, and waits until `isReady` holds for its output. */
export async function launch(
  words: string[],
  isReady: (output: string) => boolean,
  extraEnvironment = {},
  node = process.execPath,
  cli = CLI,
) {
  const scratch = scratchDirectory('installation');
  const [port, adminPort, metricsPort] = [await freePort(), await freePort(), await freePort()];
  const dataDir = join(scratch, 'data');
  const logFile = join(scratch, 'log');
  const adminToken = crypto.randomUUID();
  const env = cleanEnvironment({
    ENTENTE_PORT: port,
    ENTENTE_ADMIN_PORT: adminPort,
    ENTENTE_METRICS_PORT: metricsPort,
    ENTENTE_DATA_DIR: dataDir,
    ENTENTE_ADMIN_TOKEN: adminToken,
    // The tests make far more than the default, and each looks for its own.
    ENTENTE_METRICS_PARTNERSHIPS: 100_000,
    ...extraEnvironment,
  });
  const log = openSync(logFile, 'a');
  const child = spawn(node, [cli, ...words], { env, stdio: ['ignore', log, log] });
  const exited = once(child, 'exit');
  const output = () => readFileSync(logFile, 'utf8');
  const stop = async () => {
    child.kill();
    const [code] = await exited;
    const ending = code !== 0 && output().slice(-3000);
    rmSync(scratch, { recursive: true, force: true });
    if (code !== 0) throw new Error(`entente ${words.join(' ')} ended with ${code}:\n${ending}`);
  };

  await waitUntil(() => child.exitCode !== null || isReady(output()), 'Entente to start', 150_000).catch(stop);
  if (child.exitCode !== null) await stop();
  const installation: Installation = {
    ...{ port, dataDir, logFile, adminToken },
    mode: 'standalone',
    gatewayPorts: [port],
    adminUrl: `http://127.0.0.1:${adminPort}`,
    metricsUrls: [`http://127.0.0.1:${metricsPort}`],
  };
  return { installation, pid: child.pid, stop };
}

export const launchMesh = (replicas: number, env = {}) =>
  launch(['mesh', '--replicas', `${replicas}`, '--no-demo'], (output) => output.includes('The mesh is running.'), env);

export const replicasOf = ({ dataDir }: Installation) =>
  JSON.parse(readFileSync(join(dataDir, 'mesh/mesh.json'), 'utf8')).replicas;

/** Whatever the tests sent, none of it may have met an error that Entente has no name for. */
export async function stopClean({ installation, stop }: Awaited<ReturnType<typeof launch>>) {
  const faults = readFileSync(installation.logFile, 'utf8').match(/^.*"refusal":"internal".*$/gm);
  await stop();
  if (!faults) return;
  // Vitest prints an error in a teardown, and exits with 0.
  process.exitCode = 1;
  throw new Error(`Entente failed unexpectedly:\n${faults.join('\n')}`);
}
