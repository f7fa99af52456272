import { randomBytes } from 'node:crypto';
import { hash } from '@node-rs/argon2';
import { partnerKey } from '../../harness/foreign-xml.js';
import { apply, PASSWORD, siteFrom } from '../../harness/sites.js';
import { FORM, send } from '../measuring/client.js';
import { checkAll, saturate } from '../measuring/load.js';
import { times } from '../measuring/statistics.js';
import { ATTRIBUTE_NAMES, inTurn, type Person } from '../messages/people.js';
import { identityProvider, serviceProvider } from '../messages/saml.js';
import { consuming } from '../work/consuming.js';
import type { Session } from '../work/issuing.js';
import { loggingIn } from '../work/logging-in.js';
import { sessionsLike } from './entente-sessions.js';
import type { Entente } from './entente.js';

const APPLIED_AT_ONCE = 5000;

/** In a mesh, any more sessions than these are made without a sign-on. */
const SIGNED_ON = 1000;

/** At Entente's own cost, so that no login replaces it. All users share it, which makes 100,000 of them affordable. */
const passwordHash = await hash(PASSWORD, { memoryCost: 19 * 1024, timeCost: 2, parallelism: 1 });

export const userResource = ({ name, attributes }: Person) => ({ kind: 'User', name, attributes, passwordHash });

export const RELEASE = {
  nameId: { format: 'email', value: 'user.mail' },
  attributes: Object.fromEntries(Object.entries(ATTRIBUTE_NAMES).map(([name, sent]) => [sent, `user.${name}`])),
};

/** The relying partnership finds the local user whom an assertion names. */
export const LOCAL_USERS = { identify: { mode: 'local', search: 'mail=%s', allow: 'all' } };

export function assertingResource(index = 0, { partner = {}, ...fields } = {}) {
  const { entityId, consumerUrl } = serviceProvider(index);
  return {
    ...{ kind: 'Partnership', name: `sp${index}`, protocol: 'saml2', role: 'asserting', ...RELEASE, ...fields },
    partner: { entityId, assertionConsumers: [{ url: consumerUrl }], ...partner },
  };
}

export const relyingResource = (index = 0, { certificate = partnerKey.certificate, ...fields } = {}) => ({
  ...{
    kind: 'Partnership',
    name: `idp${index}`,
    protocol: 'saml2',
    role: 'relying',
    allowUnsolicited: true,
    ...fields,
  },
  partner: { entityId: identityProvider(index), signingCertificates: [certificate] },
});

export type BenchSite = Awaited<ReturnType<typeof benchSite>>;

/** A new site with these resources. */
export async function benchSite({ installation }: Entente, resources: object[], fields = {}) {
  const name = `bench-${randomBytes(3).toString('hex')}`;
  const url = `http://${name}.localhost:${installation.port}`;
  const resource = { kind: 'Site', name, url, entityId: `https://${name}.example/entente`, ...fields };
  await apply([resource], installation);
  async function add(more: object[]) {
    for (let at = 0; at < more.length; at += APPLIED_AT_ONCE) {
      const some = more.slice(at, at + APPLIED_AT_ONCE).map((one) => ({ ...one, site: name }));
      await apply(some, installation);
    }
  }
  await add(resources);

  async function knows(cookie: string, person: Person) {
    const { status, body } = await send(`${resource.url}/entente/session`, { cookie });
    return status === 200 && body.includes(`"${person.mail}"`);
  }
  return { ...(await siteFrom(resource, installation)), add, knows, sessionCookie: /^SMSESSION=./ };
}

/** A session for each, by a password, or far more cheaply by the first relying partnership. */
export async function sessionsAt(site: BenchSite, people: Person[], by: 'password' | 'partner' = 'password') {
  const sessions: Session[] = [];
  const [next, onSession] = [inTurn(people), (session: Session) => sessions.push(session)];
  const work =
    by === 'password'
      ? loggingIn(site, next, onSession)
      : consuming(site, () => ({ person: next() }), { onSession, headers: FORM });
  for (const batch of times(Math.ceil(people.length / 2000), (at) => Math.min(people.length - at * 2000, 2000))) {
    await checkAll(await saturate(work(batch), by === 'password' ? 4 : 64), false);
  }
  return sessions;
}

/** A site whose local users have come from a partner, and may go on to another. No password has to be hashed. */
export async function hubSite(entente: Entente, people: Person[]) {
  const partnerships = [relyingResource(0, LOCAL_USERS), assertingResource(0, { upstream: ['idp0'] })];
  const site = await benchSite(entente, [...partnerships, ...people.map(userResource)]);
  const sessions = await sessionsAt(site, entente.mesh ? people.slice(0, SIGNED_ON) : people, 'partner');
  const rest = people.slice(sessions.length);
  return {
    site,
    sessions: rest.length > 0 ? sessions.concat(await sessionsLike(sessions[0], entente, site, rest)) : sessions,
  };
}
