import { collectDefaultMetrics, type Gauge, register } from 'prom-client';

/** Each sample wakes the process. At the default of 10 ms, that is most of what an idle service costs. */
const SAMPLING_MS = 100;

/** Node.js measures from one sample to the next, so these would count the interval as lag. */
const WITH_INTERVAL = ['min', 'max', 'mean', 'p50', 'p90', 'p99'].map((name) => `nodejs_eventloop_lag_${name}_seconds`);

export function collectProcessMetrics(): void {
  collectDefaultMetrics({ eventLoopMonitoringPrecision: SAMPLING_MS });
  for (const name of WITH_INTERVAL) {
    const gauge = register.getSingleMetric(name) as Gauge;
    const set = gauge.set.bind(gauge);
    gauge.set = (_labels: unknown, seconds?: number) => set(Math.max(0, (seconds ?? 0) - SAMPLING_MS / 1000));
  }
}
