// The messages of docs/affiliate-messages.md, as another program would write them from that page.
import { foreignConsumer, foreignProducer } from './foreign-saml1.js';
import { envelope, fieldsIn, postSoap, startBackChannel } from './foreign-soap.js';
import {
  base64,
  envelopedSigner,
  inSeconds,
  newId,
  partnerKey,
  readXml,
  signElement,
  xmlAttributes,
} from './foreign-xml.js';
import type { TestSite } from './sites.js';
import { type Page, UserAgent } from './user-agent.js';

const NAMESPACE = 'urn:entente:affiliate:1';

/** With `key: null` it is unsigned. */
function message(name: string, content: string, { key = partnerKey, ...attributes }) {
  const all = xmlAttributes({ ID: newId(), IssueInstant: inSeconds(0), ...attributes });
  const xml = `<${name} xmlns="${NAMESPACE}"${all}>${content}</${name}>`;
  if (!key) return envelope(xml);
  const signer = envelopedSigner('/*', key, { publicCert: undefined });
  signer.computeSignature(xml, { location: { reference: '/*', action: 'prepend' } });
  return envelope(signer.getSignedXml());
}

const sessionXml = ({ nameId, sessionIndex }) =>
  `<Session><NameID>${nameId}</NameID><SessionIndex>${sessionIndex}</SessionIndex></Session>`;

const visitXml = (session) =>
  `<Visit Trace="t1" Instant="${inSeconds(0)}" Method="GET" URL="https://shop.example/buy">${sessionXml(session)}</Visit>`;

export const resultsIn = ({ body }: Page) =>
  readXml(body)
    .all('Result')
    .map(({ textContent }) => textContent);

/** Either end. In the options, capitalised ones are a message's attributes. */
export function speaker(site: Pick<TestSite, 'url' | 'entityId'>, Issuer: string, channel?) {
  const urlOf = (name: string) =>
    `${site.url}/affwebservices/router/${name === 'Notification' ? 'notification' : 'session'}`;
  const write = (name: string, sessions, said = {}) =>
    message(
      name,
      [sessions]
        .flat()
        .map(name === 'Notification' ? visitXml : sessionXml)
        .join(''),
      {
        ...{ Issuer, Audience: site.entityId, Destination: urlOf(name) },
        ...said,
      },
    );
  return {
    channel,
    write,
    post: (name: string, xml: string, headers = {}) => postSoap(urlOf(name), xml, { headers }),
    send: (name: string, sessions, { headers, ...said } = {}) =>
      postSoap(urlOf(name), write(name, sessions, said), { headers }),
    /** A reply to a call that has come to `channel`. */
    reply(call, result: string, said = {}) {
      const InResponseTo = /<aff:\w+ [^>]*\bID="([^"]+)"/.exec(call.xml)[1];
      const results = `<Result>${result}</Result>`.repeat(call.all('Session').length);
      return message('Reply', results, { Issuer, Audience: site.entityId, InResponseTo, ...said });
    },
  };
}

/** An affiliate of the site. */
export async function foreignAffiliate(site: TestSite, affiliate: object, fields = {}) {
  const channel = await startBackChannel();
  const consumer = await foreignConsumer(site, {
    ...fields,
    affiliate: { ...affiliate, sessionService: channel.url },
    partner: { assertionConsumers: [{ binding: 'artifact', url: 'https://shop.example/cc' }], ...fields.partner },
  });
  return {
    ...consumer,
    ...speaker(site, consumer.entityId, channel),
    /** Signs the browser's user on, and gives what the affiliate knows the session by. */
    async join(browser: UserAgent, options = {}) {
      const { SAMLart } = fieldsIn(await browser.get(consumer.link({ TARGET: '/' })));
      const { text } = readXml((await consumer.retrieve(SAMLart, options)).body);
      return { nameId: text('NameIdentifier'), sessionIndex: text('SessionIndex') };
    },
  };
}

/** A producer of which the site is an affiliate. It says that every session is active until a test says otherwise. */
export async function producerFor(site: TestSite, affiliate: object, fields = {}) {
  const channel = await startBackChannel();
  const services = { sessionService: `${channel.url}/session`, notificationService: `${channel.url}/notification` };
  const producer = await foreignProducer(site, { ...fields, affiliate: { ...affiliate, ...services } });
  const speaking = speaker(site, producer.entityId, channel);
  channel.answer = (call) => speaking.reply(call, 'active');
  return {
    ...producer,
    ...speaking,
    /** With `sessionIndex: null` the assertion names no session. */
    async signedIn({ sessionIndex = newId() } = {}) {
      const advice = `<saml:Advice><SessionIndex xmlns="${NAMESPACE}">${sessionIndex}</SessionIndex></saml:Advice>`;
      const xml = producer.xml({ sign: [] }).replace('</saml:Conditions>', sessionIndex ? `$&${advice}` : '$&');
      const browser = new UserAgent();
      const form = { SAMLResponse: base64(signElement(xml, 'Response', partnerKey)), TARGET: '/' };
      await producer.post(browser, form, { follow: false });
      return { browser, session: { nameId: 'grace', sessionIndex } };
    },
  };
}
