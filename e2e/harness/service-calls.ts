import { connect } from '@nats-io/transport-node';

/** Calls a mesh's services as the one whose NATS URL this is. A refusal is thrown with its code as the message. */
export async function connectAs(natsUrl: string) {
  const { host, username: user, password: pass } = new URL(natsUrl);
  const connection = await connect({ servers: host, user, pass, inboxPrefix: `_INBOX.${user}` });
  async function ask({ name }: { name: string }, request: object) {
    const packet = { id: '1', pattern: name, data: { traceId: 'test', operationId: '1', budgetMs: 30_000, request } };
    const { response } = (await connection.request(name, JSON.stringify(packet), { timeout: 30_000 })).json();
    if (response.refusal) throw new Error(response.refusal.code, { cause: response.refusal });
    return response.reply;
  }
  return { ask, close: () => connection.close() };
}
