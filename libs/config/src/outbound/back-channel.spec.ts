import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { Settings } from '#runtime';
import { BackChannel } from './back-channel.js';

it('gives a partner that hangs a quarter of the calls that may be under way, and serves the others', async () => {
  const held = [];
  const server = createServer(({ url }, response) => (url === '/hangs' ? held.push(response) : response.end('answer')));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const backChannel = new BackChannel(new Settings({ ENTENTE_PENDING_CALLS: '8' }));
  const ask = (path) =>
    backChannel.exchange({ timeoutSeconds: 10 }, `http://127.0.0.1:${server.address().port}${path}`, '', String);

  for (let round = 0; round < 2; round++) {
    const waiting = [ask('/hangs'), ask('/hangs')];
    await expect(ask('/hangs')).rejects.toMatchObject({
      code: 'unavailable',
      found: '2 under way, which is the limit',
    });
    expect(await ask('/answers')).toBe('answer');
    await expect.poll(() => held.length, { timeout: 10_000 }).toBe(2);
    for (const response of held.splice(0)) response.end('late');
    expect(await Promise.all(waiting)).toEqual(['late', 'late']);
  }
});
