import { isServiceName, SERVICES, type ServiceName } from '#contracts';
import { type Lifetime, log, natsTransport, readCaFile, Settings, StartupError } from '#runtime';
import { requirePortsOf, startServices } from './services.js';
import { untilSignalled } from './until-signalled.js';
import { tuneForServing } from './v8-flags.js';

export function serve(service: string | undefined): Promise<never> {
  if (service !== undefined && !isServiceName(service)) {
    throw new StartupError(`There is no service "${service}". Use one of: ${SERVICES.join(', ')}.`);
  }
  tuneForServing(service ? 'service' : 'standalone');
  return untilSignalled(async (lifetime) => {
    log.level = new Settings(process.env).logLevel;
    if (service) await startInMesh(service, lifetime);
    else await (await import('./standalone.js')).startStandalone(process.env, lifetime);
  });
}

async function startInMesh(service: ServiceName, lifetime: Lifetime): Promise<void> {
  const settings = new Settings(process.env);
  const missing = (setting: string) =>
    new StartupError(`${service} needs ${setting} in the mesh. For one process, run: entente serve`);
  if (!settings.natsUrls) throw missing('ENTENTE_NATS_URL');
  if (service === 'session-store' && !settings.redisUrl) throw missing('ENTENTE_REDIS_URL');
  if (service === 'policy-server' && !settings.databaseUrl) throw missing('ENTENTE_DATABASE_URL');
  if (service === 'assertion-generator' && !settings.masterKey) {
    log.warn(
      { service, dataDir: settings.dataDir },
      'ENTENTE_MASTER_KEY is not set. Every generator must share this data folder',
    );
  }
  await requirePortsOf([service], settings);
  const transport = natsTransport(settings.natsUrls, readCaFile('ENTENTE_NATS_CA_FILE', settings.natsCaFile));
  await startServices([service], { settings, transport, lifetime });
}
