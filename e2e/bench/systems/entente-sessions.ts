import { SessionStore } from '#contracts';
import { newId } from '../../harness/foreign-xml.js';
import { queryOnce } from '../../harness/servers.js';
import { connectAs } from '../../harness/service-calls.js';
import { saturate } from '../measuring/load.js';
import { ATTRIBUTE_NAMES, type Person } from '../messages/people.js';
import type { Session } from '../work/issuing.js';
import type { BenchSite } from './entente-site.js';
import type { Entente } from './entente.js';

const POLICY = { idleSeconds: 3600, maxSeconds: 7200 };

/**
 * A session for each, like one that a sign-on made. The mesh's store is asked for it as the collector asks, which takes a
 * tenth of a whole sign-on.
 */
export async function sessionsLike(
  { cookie }: Session,
  { mesh }: Entente,
  { name: site }: BenchSite,
  people: Person[],
) {
  const users = await queryOnce(mesh.databaseUrl, `SELECT name, id FROM users WHERE site = '${site}'`);
  const ids = new Map(users.map(({ name, id }) => [name, id]));
  const { ask, close } = await connectAs(mesh.natsUrls['credential-collector']);
  try {
    const [cookieName, token] = /\b(SMSESSION)=([^;]+)/.exec(cookie).slice(1);
    const { asserted, authentication } = await ask(SessionStore.find, { site, token });
    const identityOf = ({ name, mail, attributes }: Person) => ({
      ...{ userId: ids.get(name), authentication },
      asserted: {
        ...{ ...asserted, nameId: { ...asserted.nameId, value: mail }, sessionIndex: `${newId()}-session` },
        attributes: Object.fromEntries(
          Object.entries(attributes).map(([key, values]) => [ATTRIBUTE_NAMES[key], values]),
        ),
      },
    });
    const sessions: Session[] = [];
    const create = (person: Person) => async () => {
      const made = await ask(SessionStore.create, { site, policy: POLICY, identity: identityOf(person) });
      sessions.push({ person, cookie: `${cookieName}=${made.token}` });
      return () => undefined;
    };
    await saturate(people.map(create), 64);
    return sessions;
  } finally {
    await close();
  }
}
