import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Controller, Module } from '@nestjs/common';
import { connect } from '@nats-io/transport-node';
import { EventPattern } from '@nestjs/microservices';
import { afterAll, afterEach, beforeAll, describe, expect, inject, it } from 'vitest';
import { Refusal } from '#protocols';
import {
  Bus,
  currentTrace,
  freeLoopbackPort,
  Handles,
  Health,
  inProcessTransport,
  log,
  natsTransport,
  Settings,
  startService,
  withTrace,
} from '../index.js';
import { JsonText } from './json-text.js';

const onNats = inject('realServers');
const subject = { name: 'test.work', owner: 'session-store', callers: ['gateway'], timeoutMs: 10_000, retry: false };
const announcement = { name: 'test.announcement', owner: 'gateway', listeners: ['session-store'] };

let transport, server, port;
let running = [];

beforeAll(async () => {
  log.level = 'silent';
  if (!onNats) return void (transport = inProcessTransport());
  port = await freeLoopbackPort();
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  server = spawn('nats-server', ['-a', '127.0.0.1', '-p', `${port}`], { stdio: 'ignore', env });
  await once(server, 'spawn');
  transport = natsTransport([`nats://127.0.0.1:${port}`]);
});
afterEach(() => Promise.all(running.splice(0).map((service) => service.stop())));
afterAll(() => void server?.kill());

async function start(name, controllers = []) {
  @Module({ controllers })
  class TestModule {}
  const service = await startService(
    { name, module: TestModule },
    { settings: new Settings({}), transport, health: new Health() },
  );
  running.push(service);
  return service;
}

function replica(work, heard = []) {
  @Controller()
  class Worker {
    @Handles(subject)
    async work(request, operationId) {
      return work(request, operationId);
    }

    @EventPattern(announcement.name)
    hear(payload) {
      heard.push(payload);
    }
  }
  return start('session-store', [Worker]);
}

const caller = async (name = 'gateway') => (await start(name)).application.get(Bus);

describe(`calls ${onNats ? 'over NATS' : 'within one process'}`, () => {
  it('carry copies of JSON, in both directions', async () => {
    const kept = { list: [1] };
    await replica((request) => (request.list.push('changed'), { request, kept, gone: undefined, when: new Date(0) }));
    const request = { list: ['漢😀'] };
    const reply = await (await caller()).call(subject, request);
    expect(reply).toStrictEqual({ request: { list: ['漢😀', 'changed'] }, kept, when: '1970-01-01T00:00:00.000Z' });
    expect(request.list).toEqual(['漢😀']);
    expect(reply.kept).not.toBe(kept);
  });

  it('carry a request that was written as JSON beforehand', async () => {
    await replica((request, operationId) => ({ request, operationId }));
    const reply = await (await caller()).call(subject, new JsonText('{"list":["漢😀",{"a":"}}"}]}'));
    expect(reply).toEqual({ request: { list: ['漢😀', { a: '}}' }] }, operationId: expect.any(String) });
  });

  it('each get their own reply, in whatever order the replies come', async () => {
    await replica(({ n }) => new Promise((resolve) => setTimeout(resolve, (n * 7) % 20, n)));
    const bus = await caller();
    for (const from of [0, 100, 200]) {
      const numbers = Array.from({ length: 100 }, (_, n) => from + n);
      expect(await Promise.all(numbers.map((n) => bus.call(subject, { n })))).toEqual(numbers);
    }
  });

  it.each([undefined, false, 0, ''])('carry the reply %j', async (value) => {
    await replica(() => value);
    expect(await (await caller()).call(subject, {})).toBe(value);
  });

  it("carry the trace ID and what is left of the caller's deadline", async () => {
    await replica(() => ({ ...currentTrace(), left: currentTrace().deadline - performance.now() }));
    const bus = await caller();
    const seen = await withTrace({ service: 'gateway', traceId: 'abc', deadline: performance.now() + 5000 }, () =>
      bus.call(subject, {}),
    );
    expect(seen).toMatchObject({ service: 'session-store', traceId: 'abc' });
    expect(seen.left).toBeLessThan(5000);
  });

  it('throw a refusal whole, and any other error without its text', async () => {
    await replica(({ known }) => {
      throw known ? new Refusal('replayed', { expected: 'this', found: 'that', fix: 'So.' }) : new Error('secret');
    });
    const bus = await caller();
    await expect(bus.call(subject, { known: true })).rejects.toMatchObject({
      code: 'replayed',
      expected: 'this',
      found: 'that',
      fix: 'So.',
    });
    const failure = await bus.call(subject, {}).catch((error) => error);
    expect(failure.code).toBe('internal');
    expect(JSON.stringify(failure)).not.toContain('secret');
  });

  if (onNats)
    it('name the limit when a request or a reply is too large for NATS', async () => {
      await replica(({ size }) => 'x'.repeat(size));
      const bus = await caller();
      for (const request of [{ size: 2 << 20 }, { size: 1, padding: 'x'.repeat(2 << 20) }])
        await expect(bus.call(subject, request)).rejects.toMatchObject({ code: 'request-too-large' });
      expect(await bus.call(subject, { size: 1 })).toBe('x');
    });

  it('say so when no replica runs', async () => {
    await expect((await caller()).call(subject, {})).rejects.toMatchObject({
      code: 'unavailable',
      found: 'no running replica',
    });
  });

  it.each([
    [false, 1],
    [true, 2],
  ])('give up at the deadline; with retry %s, after %i attempts of one operation', async (retry, attempts) => {
    const operations = [];
    let release;
    const held = new Promise((resolve) => (release = resolve));
    await replica((_request, operationId) => (operations.push(operationId), held));
    const call = (await caller()).call({ ...subject, retry, timeoutMs: 200 }, {});
    await expect(call).rejects.toMatchObject({ code: 'unavailable', found: 'none before the deadline' });
    release();
    await expect.poll(() => operations).toEqual(Array(attempts).fill(operations[0]));
  });

  it('are not open to a service that the subject does not list', async () => {
    await replica(() => 'answered');
    await expect((await caller('policy-server')).call(subject, {})).rejects.toThrow(
      'policy-server may not call test.work',
    );
  });

  it('reach one replica, and a broadcast reaches each', async () => {
    const [worked, first, second] = [[], [], []];
    await replica(({ n }) => worked.push(n), first);
    await replica(({ n }) => worked.push(n), second);
    const bus = await caller();
    for (const n of [1, 2, 3]) await bus.call(subject, { n });
    await bus.broadcast(announcement, { news: 1 });
    await expect.poll(() => [first, second]).toEqual([[{ news: 1 }], [{ news: 1 }]]);
    expect(worked).toEqual([1, 2, 3]);
  });

  it('are finished by a replica that is stopping', async () => {
    let release;
    const service = await replica(() => new Promise((resolve) => (release = resolve)));
    const bus = await caller();
    const call = bus.call(subject, {});
    await expect.poll(() => release).toBeDefined();
    running = running.filter((other) => other !== service);
    const stopped = service.stop();
    setTimeout(() => release('finished'), 200);
    expect(await call).toBe('finished');
    await stopped;
  });
});

if (onNats)
  describe('the address for a reply', () => {
    const other = { ...subject, name: 'test.other' };
    let connection;
    afterEach(() => connection.close());

    /** A replica that shows each call to `heard`, which answers as it likes. */
    async function listen(heard) {
      const bus = await caller();
      connection = await connect({ servers: `127.0.0.1:${port}` });
      const addresses = [];
      connection.subscribe('test.*', {
        callback(_error, message) {
          const { id, data } = message.json();
          addresses.push(message.reply);
          heard(data.request, (reply) => message.respond(JSON.stringify({ id, response: { reply } })));
        },
      });
      await connection.flush();
      return { bus, addresses };
    }

    it('is used again, but never shown to the owner of another subject', async () => {
      const { bus, addresses } = await listen((_request, answer) => answer());
      for (const each of [subject, other, subject, other]) await bus.call(each, {});
      const [first, second] = addresses;
      expect(addresses).toEqual([first, second, first, second]);
      expect(first).not.toBe(second);
    });

    it('takes no second reply to an earlier call', async () => {
      let earlier;
      const { bus, addresses } = await listen(({ n }, answer) => {
        earlier?.('again');
        answer(n);
        earlier = answer;
      });
      expect([await bus.call(subject, { n: 1 }), await bus.call(subject, { n: 2 })]).toEqual([1, 2]);
      expect(addresses[1]).toBe(addresses[0]);
    });

    it('takes no reply to a call by another replica that has seen the replies before', async () => {
      await replica(({ n, wait }) => new Promise((resolve) => setTimeout(resolve, wait, n)));
      const bus = await caller();
      connection = await connect({ servers: `127.0.0.1:${port}` });
      const replies = connection.subscribe('_INBOX.gateway.>', { max: 1 });
      await connection.flush();
      await bus.call(subject, { n: 1 });
      const honest = bus.call(subject, { n: 2, wait: 300 });
      for await (const seen of replies)
        for (const id of [seen.json().id, String(Number(seen.json().id) + 1)]) {
          const data = { traceId: 'other', operationId: 'other', budgetMs: 1000, request: { n: 'planted', wait: 50 } };
          connection.publish(subject.name, JSON.stringify({ id, data }), { reply: seen.subject });
        }
      expect(await honest).toBe(2);
    });

    it('is not used again while a reply may still come to it', async () => {
      const { bus, addresses } = await listen(({ silent }, answer) => silent || answer());
      await expect(bus.call({ ...subject, timeoutMs: 100 }, { silent: true })).rejects.toThrow();
      await bus.call(subject, {});
      expect(new Set(addresses).size).toBe(2);
    });
  });
