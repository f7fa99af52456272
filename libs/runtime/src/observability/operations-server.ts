import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { register } from 'prom-client';
import type { Settings } from '../settings/settings.js';
import type { Health } from './health.js';
import { collectProcessMetrics } from './process-metrics.js';
import { log } from './log.js';

type Answer = [status: number, type: string, body: string];

const json = (status: number, body: object): Answer => [status, 'application/json', JSON.stringify(body)];

async function answer(path: string | undefined, health: Health): Promise<Answer> {
  if (path === '/metrics') return [200, register.contentType, await register.metrics()];
  if (path === '/healthz') return json(200, { alive: true });
  if (path !== '/readyz') return json(404, { paths: ['/metrics', '/healthz', '/readyz'] });
  const dependencies = await health.dependencies();
  const ready = health.phase === 'running' && Object.values(dependencies).every(Boolean);
  return json(ready ? 200 : 503, { ready, phase: health.phase, dependencies });
}

/** Serves `/metrics`, `/healthz` and `/readyz`. It is up before the services and after them, so it is not one. */
export async function startOperationsServer(settings: Settings, health: Health): Promise<Server> {
  collectProcessMetrics();
  // These gauges are named like counters, which promtool refuses. Each is the sum of another that stays.
  for (const kind of ['handles', 'requests', 'resources']) register.removeSingleMetric(`nodejs_active_${kind}_total`);
  health.publishMetric();
  const server = createServer((request, response) => {
    answer(request.url?.split('?')[0], health).then(
      ([status, type, body]) => response.writeHead(status, { 'content-type': type }).end(body),
      (err: unknown) => {
        log.error({ err }, 'Could not answer a probe');
        response.writeHead(500).end();
      },
    );
  });
  await once(server.listen(settings.metricsPort, settings.host), 'listening');
  return server;
}
