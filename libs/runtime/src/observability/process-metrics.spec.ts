import { setTimeout as sleep } from 'node:timers/promises';
import { register } from 'prom-client';
import { expect, it } from 'vitest';
import { collectProcessMetrics } from './process-metrics.js';

it("reports the event loop's lag without the interval between samples", async () => {
  collectProcessMetrics();
  const began = performance.now();
  await sleep(250);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
  await sleep(150);
  const lag = Number(/^nodejs_eventloop_lag_max_seconds (.*)/m.exec(await register.metrics())[1]);
  const least = Number((await register.getSingleMetric('nodejs_eventloop_lag_min_seconds').get()).values[0].value);
  expect(lag).toBeGreaterThanOrEqual(0.19);
  expect(lag).toBeLessThan((performance.now() - began) / 1000);
  expect(least).toBeLessThan(lag);
});
