import { startEchoApplication } from '../../harness/echo-application.js';
import { foreignIdp } from '../../harness/foreign-idp.js';
import { foreignConsumer, foreignProducer } from '../../harness/foreign-saml1.js';
import { startBackChannel } from '../../harness/foreign-soap.js';
import { foreignSp } from '../../harness/foreign-sp.js';
import { foreignAccountPartner, foreignResourcePartner } from '../../harness/foreign-wsfed.js';
import { createSite } from '../../harness/sites.js';

export const PORTAL = 'https://portal.example';
export const BINDING = 'urn:oasis:names:tc:SAML:2.0:bindings:';
export const SECRET = crypto.randomUUID();
export const BY_NAME = { nameId: { format: 'unspecified' } };
const BOTH_BINDINGS = [
  { binding: 'post', url: 'https://sp.example/post' },
  { binding: 'artifact', url: 'https://sp.example/artifact' },
];

export type Row = [name: string, behaviour: string, check: (stage: Awaited<ReturnType<typeof startStage>>) => unknown];

/** One site in both roles, with a partner of each kind, an application, and a browser in which ada is signed in. */
export async function startStage() {
  const [application, resolver] = await Promise.all([startEchoApplication(), startBackChannel()]);
  const upstream = application.url;
  const site = await createSite('wire', {
    allowedOrigins: [PORTAL, 'https://a-b.example'],
    login: { formOrigins: [PORTAL] },
    commonDomain: {},
    applications: [
      { name: 'desk', path: '/desk', upstream, headers: { 'X-Teams': 'user.teams', 'X-Town': 'user.town' } },
      { name: 'plain', path: '/plain', upstream, underscores: false },
      { name: 'partners', path: '/partners', upstream, partnerships: 'all' },
    ],
  });
  await site.addUser('ada', { mail: 'ada@wire.example', teams: ['red', 'blue'], town: 'Zürich' });
  const resolving = { partner: { artifactResolutionServices: [{ url: resolver.url }] } };
  const [ada, sp, consumer, resource, idp, producer, account] = await Promise.all([
    site.signedIn('ada'),
    foreignSp(site, { ...BY_NAME, partner: { assertionConsumers: BOTH_BINDINGS } }),
    foreignConsumer(site, {
      partner: { assertionConsumers: ['a', 'b'].map((path) => ({ url: `https://cc.example/${path}` })) },
    }),
    foreignResourcePartner(site, {
      partner: { assertionConsumers: ['a', 'b'].map((path) => ({ url: `https://rp.example/${path}` })) },
    }),
    foreignIdp(site, { ...resolving, ecp: true }),
    foreignProducer(site, resolving),
    foreignAccountPartner(site, { allowUnsolicited: true }),
    // With one SAML 2.0 partner there would be nothing to choose.
    foreignIdp(site),
  ]);
  return {
    ...{ site, ada, sp, consumer, resource, idp, producer, account, resolver, upstream },
    /** A URL under the context root, as a person would write it. */
    at: (path: string) => `${site.url}/affwebservices${path}`,
    stop: () => [application, resolver].forEach((server) => server.stop()),
  };
}
