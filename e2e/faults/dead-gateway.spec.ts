import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../harness/cli.js';
import { freePort } from '../harness/processes.js';
import { runNginx } from '../interop/peers/nginx.js';

it("gets 503 and Retry-After from the nginx recipe of docs/reliability.md, which leaves a live one's 502 alone", async () => {
  const gateway = createServer(({ url, socket }, response) =>
    url === '/dies' ? socket.destroy() : response.writeHead(502).end('The partner is away'),
  );
  await once(gateway.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void gateway.close());
  const [, recipe] = /```nginx\n(.*?)```/s.exec(readFileSync(`${ROOT}docs/reliability.md`, 'utf8'));
  const locations = recipe.replace('entente.internal:8080', `127.0.0.1:${gateway.address().port}`);
  const address = `127.0.0.1:${await freePort()}`;
  const { stop } = await runNginx(`server { listen ${address}; ${locations} }`, `http://${address}/`);
  onTestFinished(stop);
  async function answerTo(method, path) {
    const response = await fetch(`http://${address}${path}`, { method });
    return [response.status, response.headers.get('retry-after'), await response.text()];
  }

  const outage = [503, '2', expect.stringContaining('unavailable')];
  expect(await answerTo('GET', '/')).toEqual([502, null, 'The partner is away']);
  expect([await answerTo('GET', '/dies'), await answerTo('POST', '/dies')]).toEqual([outage, outage]);
  await once(gateway.close(), 'close');
  expect(await answerTo('POST', '/')).toEqual(outage);
});
