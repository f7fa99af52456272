import { type IncomingMessage, METHODS, STATUS_CODES } from 'node:http';
import type { Server as HttpsServer } from 'node:https';
import type { Duplex } from 'node:stream';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Refusal } from '#protocols';
import { newTraceId, pinAddress, reportRefusal, type Settings, withTrace } from '#runtime';
import { Entrance } from './entrance.js';
import { sendRefusal } from './replies.js';
import { followRenewals, tlsOptions } from './tls.js';
import { GatewayMessage, routeUpgrades } from './upgrades.js';

const MAX_HEADER_BYTES = 64 * 1024;

/** For requests that Fastify turns away before any route sees them. */
function refuseEarly(error: unknown, reply: FastifyReply): void {
  const status = error instanceof HttpException ? error.getStatus() : (error as { statusCode?: number }).statusCode;
  const cause =
    status && status < 500
      ? new Refusal('request-malformed', { expected: 'a valid HTTP request', found: (error as Error).message })
      : error;
  withTrace({ service: 'gateway', traceId: reply.request.id }, () => sendRefusal(reply, reportRefusal(cause)));
}

@Catch()
export class EarlyErrors implements ExceptionFilter {
  catch(error: unknown, host: ArgumentsHost): void {
    refuseEarly(error, host.switchToHttp().getResponse<FastifyReply>());
  }
}

/** For bytes that Node.js cannot read as HTTP at all. */
function refuseUnparsed(error: NodeJS.ErrnoException, socket: Duplex): void {
  if (!socket.writable || !error.code?.startsWith('HPE_')) socket.destroy();
  else if (error.code === 'HPE_HEADER_OVERFLOW') {
    const expected = 'at most 64 KiB of URL and headers';
    refuseOnSocket(socket, new Refusal('request-too-large', { expected, found: 'more' }), 431);
  } else refuseOnSocket(socket, new Refusal('request-malformed', { expected: 'HTTP', found: error.message }));
}

/** For requests that Node.js would turn away itself, with no trace ID and nothing in the log. */
function refuseUnserved({ socket, method, headers }: IncomingMessage): void {
  const found = method === 'CONNECT' ? method : `Expect: ${headers.expect ?? ''}`;
  // Node.js has stopped listening to the socket of a CONNECT.
  socket.on('error', () => undefined);
  refuseOnSocket(socket, new Refusal('request-malformed', { expected: 'an ordinary request', found }));
}

function refuseOnSocket(socket: Duplex, refusal: Refusal, status = refusal.kind.status): void {
  const traceId = newTraceId();
  withTrace({ service: 'gateway', traceId }, () => reportRefusal(refusal));
  const body = `${STATUS_CODES[status] ?? ''}. Trace ID ${traceId}\n`;
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status] ?? ''}`,
    'connection: close',
    'content-type: text/plain',
    `content-length: ${body.length}`,
    `x-trace-id: ${traceId}`,
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`);
  setTimeout(() => socket.destroy(), 1000).unref();
}

export function gatewayAdapter(settings: Settings): FastifyAdapter {
  const { trustedProxies, tlsCertificateFile } = settings;
  // The router refuses a request without a Host, as it does one with an unknown Host.
  const parsing = { maxHeaderSize: MAX_HEADER_BYTES, requireHostHeader: false, IncomingMessage: GatewayMessage };
  const adapter = new FastifyAdapter({
    genReqId: newTraceId,
    skipMiddie: true,
    trustProxy: trustedProxies.length > 0 ? trustedProxies : false,
    ...(tlsCertificateFile ? { https: { ...parsing, ...tlsOptions(settings) } } : { http: parsing }),
    requestTimeout: 300_000,
    // A request that arrives on an open connection during shutdown is still served.
    return503OnClosing: false,
    frameworkErrors: (error: Error, _request: FastifyRequest, reply: FastifyReply) => refuseEarly(error, reply),
    clientErrorHandler: refuseUnparsed,
  });
  const fastify = adapter.getInstance();
  if (tlsCertificateFile) followRenewals(fastify.server as HttpsServer, settings);
  fastify.server.on('connect', refuseUnserved).on('checkExpectation', refuseUnserved);
  const dropWebSockets = routeUpgrades(fastify.server, (request, response) => fastify.routing(request, response));
  // An application may use any method, such as WebDAV's REPORT.
  for (const method of METHODS) {
    if (!fastify.supportedMethods.includes(method)) fastify.addHttpMethod(method, { hasBody: true });
  }
  // Bodies stay streams: a form is read by the route that wants one, and the rest go on to an application.
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', (_request, _body, done) => done(null));
  const entrance = new Entrance(settings.pendingCalls);
  fastify.addHook('onRequest', (request, reply, done) => {
    if (!entrance.isCrowded()) return done();
    pinAddress(request);
    if (!entrance.hold(reply.raw, done)) reply.hijack();
  });
  // Closing drops the connections that are idle at that moment. These are the ones that were still being answered.
  fastify.addHook('preClose', (done) => {
    dropWebSockets();
    const reaper = setInterval(() => fastify.server.closeIdleConnections(), 100).unref();
    fastify.server.once('close', () => clearInterval(reaper));
    done();
  });
  return adapter;
}
