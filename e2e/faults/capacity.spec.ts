import { Agent, get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { serve } from '../harness/backed-up.js';
import { foreignSp } from '../harness/foreign-sp.js';
import { launchMesh, replicasOf } from '../harness/installation.js';
import { metric } from '../harness/observations.js';
import { createSite } from '../harness/sites.js';

const MOST_WAITING = 5000;

async function mesh() {
  const { installation, stop } = await launchMesh(1);
  return {
    installation: { ...installation, metricsUrls: replicasOf(installation).map(({ metricsUrl }) => metricsUrl) },
    stop,
  };
}

/** Its figures depend on the machine, so it runs only when asked: MEASURE=1. */
it.each([
  ['the mesh', 'kept open', mesh, true],
  ['the mesh', 'new each time', mesh, false],
  ['a standalone', 'kept open', serve, true],
  ['a standalone', 'new each time', serve, false],
])(
  '%s sheds three times its measured capacity, over connections that are %s',
  { timeout: 240_000 },
  async (_what, _how, start, keepAlive) => {
    const { installation, stop } = await start();
    onTestFinished(stop, 60_000);
    const site = await createSite('busy', {}, installation);
    await site.addUser('ada');
    const { host, pathname, search } = new URL((await foreignSp(site)).link());
    const headers = { host, cookie: (await site.signedIn('ada')).jar.getCookieStringSync(site.url) };
    const agent = new Agent({ keepAlive, maxFreeSockets: MOST_WAITING });
    onTestFinished(() => agent.destroy());
    const request = { host: '127.0.0.1', port: installation.port, path: pathname + search, headers, agent };
    const signOn = () =>
      new Promise((resolve) => {
        get(request, (response) => {
          const { statusCode, headers } = response;
          const outcome = statusCode === 503 && !headers['retry-after'] ? '503 without Retry-After' : statusCode;
          response.resume().on('end', () => resolve(outcome));
        }).on('error', ({ code }) => resolve(code));
      });

    async function capacity(seconds: number) {
      const until = Date.now() + seconds * 1000;
      let done = 0;
      await Promise.all(
        Array.from({ length: 16 }, async () => {
          for (; Date.now() < until; done++) expect(await signOn()).toBe(200);
        }),
      );
      return done / seconds;
    }

    async function offer(perSecond: number, seconds: number) {
      const [sent, waits, statuses, start] = [[], [], {}, performance.now()];
      let answered = 0;
      while (sent.length < perSecond * seconds && sent.length - answered < MOST_WAITING) {
        const due = start + (sent.length * 1000) / perSecond;
        if (due > performance.now()) await sleep(due - performance.now());
        const count = (status) => {
          answered++;
          statuses[status] = (statuses[status] ?? 0) + 1;
          if (status === 200) waits.push(performance.now() - due);
        };
        sent.push(signOn().then(count));
      }
      await Promise.all(sent);
      const elapsed = (performance.now() - start) / 1000;
      const p99 = waits.sort((left, right) => left - right)[Math.floor(waits.length * 0.99)];
      const resident = (url) => metric('process_resident_memory_bytes', {}, { metricsUrls: [url] });
      const largestMebibytes = Math.max(...(await Promise.all(installation.metricsUrls.map(resident)))) / 2 ** 20;
      const figures = { offered: sent.length / elapsed, served: waits.length / elapsed, p99, largestMebibytes };
      return {
        ...Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, Math.round(value)])),
        statuses,
      };
    }

    await capacity(3);
    const most = await capacity(5);
    const phases = [
      await offer(most / 2, 5),
      await offer(3 * most, 10),
      await offer(3 * most, 10),
      await offer(most / 2, 5),
    ];
    console.log(`Capacity: ${Math.round(most)} a second\n${phases.map((phase) => JSON.stringify(phase)).join('\n')}`);
    expect(phases.map(({ statuses }) => Object.keys(statuses).join())).toEqual(['200', '200,503', '200,503', '200']);
  },
);
