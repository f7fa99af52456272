import { Module, type OnApplicationShutdown } from '@nestjs/common';
import { Health, readCaFile, type ServiceDefinition, Settings, withFeatures } from '#runtime';
import { access } from './access/feature.js';
import { attributeQueries } from './attribute-queries/feature.js';
import { affiliates } from './affiliates/feature.js';
import { ArtifactsController } from './artifacts/artifacts.controller.js';
import { EndingsController } from './endings/endings.controller.js';
import { Endings } from './endings/endings.js';
import { LogoutQueue } from './endings/logout-work.js';
import { ParkingController } from './parking/parking.controller.js';
import { ReplayController } from './replay/replay.controller.js';
import { Beginnings } from './sessions/beginnings.js';
import { Openings } from './sessions/openings.js';
import { SessionCount } from './sessions/session-count.js';
import { SessionsController } from './sessions/sessions.controller.js';
import { Sessions } from './sessions/sessions.js';
import { KeyValueStore } from './stores/key-value-store.js';
import { MemoryStore } from './stores/memory-store.js';
// Its metric is there with or without Redis, whose client is loaded only when it is needed.
import './stores/redis-changes.js';
import { ThrottlingController } from './throttling/throttling.controller.js';
import { zones } from './zones/feature.js';

async function openStore(settings: Settings, health: Health): Promise<KeyValueStore> {
  const { redisUrl, redisCaFile, redisSentinels: sentinels, redisSentinelPassword: sentinelPassword } = settings;
  if (!redisUrl) return new MemoryStore();
  const { RedisStore } = await import('./stores/redis-store.js');
  const store = new RedisStore(redisUrl, {
    ca: readCaFile('ENTENTE_REDIS_CA_FILE', redisCaFile),
    sentinels,
    sentinelPassword,
  });
  health.watch('redis', () => store.intactSince());
  return store.connected();
}

@Module(
  withFeatures(
    {
      controllers: [
        SessionsController,
        ParkingController,
        ArtifactsController,
        EndingsController,
        ReplayController,
        ThrottlingController,
      ],
      providers: [
        Beginnings,
        Sessions,
        Openings,
        Endings,
        LogoutQueue,
        SessionCount,
        { provide: KeyValueStore, useFactory: openStore, inject: [Settings, Health] },
      ],
    },
    [access, attributeQueries, affiliates, zones],
  ),
)
class SessionStoreModule implements OnApplicationShutdown {
  constructor(private readonly store: KeyValueStore) {}

  onApplicationShutdown(): Promise<void> {
    return this.store.close();
  }
}

export const service: ServiceDefinition = { name: 'session-store', module: SessionStoreModule };
