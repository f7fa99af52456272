import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { log, Settings } from '#runtime';
import { gatewayAdapter } from './adapter.js';

const ROOM = 10;

/** Sends requests at once to a gateway that the first of them keeps busy, and gives the answers. */
async function burstOf(count, pipelinedFirst = 0) {
  log.level = 'silent';
  const fastify = gatewayAdapter(new Settings({ ENTENTE_PENDING_CALLS: String(ROOM) })).getInstance();
  onTestFinished(() => fastify.close());
  const send = (path, ahead = 0) => {
    const socket = connect(fastify.server.address().port, '127.0.0.1');
    socket.write(`GET ${path} HTTP/1.1\r\n\r\n`.repeat(ahead) + `GET ${path} HTTP/1.0\r\n\r\n`);
    return text(socket);
  };
  fastify.get('/', () => 'served');
  fastify.get('/busy', async () => {
    fastify.server.emit(
      'sent',
      Array.from({ length: count }, (_, index) => send('/', index === 0 ? pipelinedFirst : 0)),
    );
    await new Promise((resolve) => process.nextTick(resolve));
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150);
    return 'served';
  });
  await fastify.listen({ host: '127.0.0.1', port: 0 });
  const [[answers]] = await Promise.all([once(fastify.server, 'sent'), send('/busy')]);
  return { answers: await Promise.all(answers), send };
}

it('a gateway that is short of CPU serves all that it has room for', async () => {
  expect((await burstOf(ROOM)).answers).toEqual(Array(ROOM).fill(expect.stringMatching(/served$/)));
});

it('refuses the rest of what waits in the kernel, and recovers', async () => {
  const { answers, send } = await burstOf(3 * ROOM);
  const refusals = answers.filter((answer) => !answer.endsWith('served'));
  expect(refusals).toEqual(Array(2 * ROOM).fill(expect.stringMatching(/^HTTP\/1.1 503 .*retry-after: 2/s)));
  expect(await send('/')).toMatch(/served$/);
});

it('gives one place to a connection that sends many requests without waiting', async () => {
  const [pipelined, ...others] = (await burstOf(ROOM, 2 * ROOM)).answers;
  expect(others).toEqual(Array(ROOM - 1).fill(expect.stringMatching(/served$/)));
  expect(pipelined.match(/(?<=HTTP\/1.1 )\d+/g)).toEqual(['200', ...Array(2 * ROOM).fill('503')]);
});
