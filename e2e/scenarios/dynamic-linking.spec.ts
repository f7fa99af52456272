import { beforeAll, describe, expect, it } from 'vitest';
import { enrol } from '../harness/authenticator.js';
import { entente } from '../harness/cli.js';
import { applyExample } from '../harness/examples.js';
import { foreignIdp } from '../harness/foreign-idp.js';
import { foreignProducer } from '../harness/foreign-saml1.js';
import { foreignAccountPartner } from '../harness/foreign-wsfed.js';
import { FORMATS, newId } from '../harness/foreign-xml.js';
import { logsOf, metric, refusalOf } from '../harness/observations.js';
import { logIn, shared } from '../harness/sites.js';
import { type Page, UserAgent } from '../harness/user-agent.js';

const IDENTIFY = { mode: 'local', search: 'clubId=%s', allow: { groups: ['customers'] }, allowCreate: true };
const OFFER = 'Link your account';
const QUESTION = 'Link these accounts?';

let toolshop, links, idp;

beforeAll(async () => {
  ({
    sites: { toolshop },
    links,
  } = await applyExample('dynamic-linking'));
  idp = await foreignIdp(toolshop, { identify: IDENTIFY });
});

const loginPage = (agent: UserAgent, offer: Page) =>
  agent.get(/href="([^"]*\/entente\/login[^"]*)"/.exec(offer.body)[1].replaceAll('&amp;', '&'));
const logInFrom = async (agent: UserAgent, offer: Page, user: string) =>
  logIn(agent, await loginPage(agent, offer), user);

async function newCustomer(attributes = {}) {
  const name = `customer${newId()}`;
  await toolshop.addUser(name, { groups: 'customers', ...attributes });
  return name;
}

/** A browser with an identity that the shop does not know, and the page that it got for that. */
async function stranger({ partner = idp, agent = new UserAgent() } = {}) {
  const nameId = newId();
  const isLinked = async () => {
    const other = new UserAgent();
    await idp.respond(other, { nameId });
    return (await toolshop.sessionOf(other)) !== undefined;
  };
  return { agent, nameId, isLinked, offer: await partner.respond(agent, { nameId }) };
}

async function asked(options = {}) {
  const [visitor, user] = await Promise.all([stranger(options), newCustomer()]);
  return { ...visitor, user, question: await logInFrom(visitor.agent, visitor.offer, user) };
}

/** What the consent form would send, from a page that does not offer it. */
const consentFrom = (agent: UserAgent, page: Page, account: string) => agent.submit(page, { account });

it.each(['POST', 'Artifact'])('by %s, a buyer links once, is not asked again, and can be unlinked', async (binding) => {
  const link = `${links[binding]}&RelayState=/?basket`;
  const arrive = async (agent) => agent.finish(await logIn(agent, await agent.get(link), 'ada'));
  const agent = new UserAgent();
  const offer = await arrive(agent);
  // Both accounts have the same address, which links nothing.
  expect(offer.text).toContain(OFFER);
  expect(await toolshop.sessionOf(agent)).toBeUndefined();

  const question = await logInFrom(agent, offer, 'lovelace');
  expect(question.text).toMatch(/Link these accounts\?.*At Wholesaler ada@mail.example At Toolshop lovelace/);
  const linked = await agent.submit(question, {}, { follow: false });
  const { user, attributes, asserted } = await toolshop.sessionOf(agent);
  expect([linked.location, user, attributes.buyerId]).toEqual([
    `${toolshop.url}/?basket`,
    'lovelace',
    [asserted.nameId],
  ]);
  expect(await logsOf(linked)).toContainEqual(
    expect.objectContaining({ audit: 'account-linked', user, nameId: asserted.nameId }),
  );

  const tomorrow = new UserAgent();
  expect((await arrive(tomorrow)).url).toBe(`${toolshop.url}/?basket`);
  expect((await toolshop.sessionOf(tomorrow)).user).toBe('lovelace');

  const env = { ENTENTE_ADMIN_URL: shared().adminUrl, ENTENTE_ADMIN_TOKEN: shared().adminToken };
  const unlinked = await entente(['users', 'unlink', '--site', toolshop.name, '--user', 'lovelace'], { env });
  expect(unlinked).toMatchObject({ code: 0, stderr: '' });
  expect(await toolshop.sessionOf(tomorrow)).toBeUndefined();
  expect((await arrive(new UserAgent())).text).toContain(OFFER);
});

describe.each([
  ['SAML 1.1', foreignProducer, {}],
  ['WS-Federation', foreignAccountPartner, { allowUnsolicited: true }],
])('over %s, a user who is identified by XPath', (_, foreign, fields) => {
  const xpath = "/Assertion/AttributeStatement/Attribute[@AttributeName='card']/AttributeValue";
  const partnerWith = (identify, provisioning?) =>
    foreign(toolshop, { ...fields, provisioning, identify: { ...IDENTIFY, xpath, ...identify } });
  const holding = (card: string) => ({ attributes: { 'https://club.example/card': card } });

  it('links an account', async () => {
    const [partner, user, card] = [await partnerWith({}), await newCustomer(), newId()];
    const [agent, later] = [new UserAgent(), new UserAgent()];
    await agent.submit(await logInFrom(agent, await partner.respond(agent, holding(card)), user));
    await partner.respond(later, holding(card));
    expect(await toolshop.sessionOf(later)).toMatchObject({ user, attributes: { clubId: [card] } });
  });

  it('is given one', async () => {
    const provisioning = { mode: 'local', attributes: { groups: '"customers"' } };
    const [agent, card] = [new UserAgent(), newId()];
    await (await partnerWith({ allowCreate: false }, provisioning)).respond(agent, holding(card));
    expect(await toolshop.sessionOf(agent)).toMatchObject({ user: card, asserted: { nameId: 'grace' } });
  });
});

it("warns of a partner that could sign in to the accounts of another's users", async () => {
  const warned = async (partner, identify, provisioning?) => {
    const { warnings } = await partner.update({ identify: { ...IDENTIFY, ...identify }, provisioning });
    return warnings.some(({ message }) => message.includes("the other's users"));
  };
  const [first, second] = [await foreignIdp(toolshop), await foreignIdp(toolshop)];
  const finding = { search: 'cardId=%s', allowCreate: false };
  expect(await warned(first, { search: 'cardId=%s' })).toBe(false);
  expect(await warned(second, finding)).toBe(true);
  expect(await warned(first, finding)).toBe(false);
  expect(await warned(first, finding, { mode: 'local' })).toBe(true);
  expect(await warned(second, finding)).toBe(true);
  expect(await warned(second, { ...finding, allow: { groups: ['others'] } })).toBe(false);
});

describe('linking is offered', () => {
  it('without the asserted address, where the browser did not ask for the assertion', async () => {
    const said = { nameId: newId(), format: FORMATS.persistent, attributes: { mail: 'ada@mail.example' } };
    const { text } = await idp.respond(new UserAgent(), said);
    expect(text).toContain(said.nameId);
    expect(text).not.toContain('ada@mail.example');
  });

  it('with a request that says AllowCreate', async () => {
    expect((await idp.start(new UserAgent())).attributesOf('NameIDPolicy').AllowCreate).toBe('true');
  });

  it('only where the partnership opts in', async () => {
    const plain = await foreignIdp(toolshop, {
      identify: { ...IDENTIFY, allowCreate: false },
      request: { allowCreate: true },
    });
    expect(await refusalOf((await stranger({ partner: plain })).offer)).toBe('user-not-found');
  });

  it('not for a transient NameID, a disabled account or several matches', async () => {
    await toolshop.addUser('banned', { clubId: 'B', groups: 'customers' }, { disabled: true });
    await Promise.all([newCustomer({ clubId: 'T' }), newCustomer({ clubId: 'T' })]);
    const answers = [{ format: FORMATS.transient }, { nameId: 'B' }, { nameId: 'T' }].map(async (said) =>
      refusalOf(await idp.respond(new UserAgent(), said)),
    );
    expect(await Promise.all(answers)).toEqual(['identifier-transient', 'user-not-found', 'user-not-found']);
  });
});

describe('nothing is linked', () => {
  it('by the login alone, or after Cancel', async () => {
    const { agent, offer, question, isLinked } = await asked();
    expect(await isLinked()).toBe(false);
    expect(await refusalOf(await agent.submit(offer))).toBe('link-declined');
    expect(await refusalOf(await agent.submit(question))).toBe('transaction-expired');
    expect(await isLinked()).toBe(false);
    expect(await metric('entente_account_links_total', { partnership: idp.name, step: 'declined' })).toBe(1);
  });

  it('from another browser, which does not spoil it for the right one', async () => {
    const [own, other] = await Promise.all([asked(), asked()]);
    const { handle } = own.question.form.fields;
    expect(await refusalOf(await other.agent.get(own.question.url))).toBe('browser-mismatch');
    expect(await refusalOf(await other.agent.submit(other.question, { handle }))).toBe('browser-mismatch');
    expect(await own.isLinked()).toBe(false);
    await own.agent.submit(own.question);
    expect(await own.isLinked()).toBe(true);
  });

  it("by a form without the page's token, or from another origin", async () => {
    const { agent, question, isLinked } = await asked();
    const from = toolshop.url.replace(/:\d+$/, ':1');
    expect(await refusalOf(await agent.submit(question, { csrf: 'guessed' }))).toBe('form-forged');
    expect(await refusalOf(await agent.post(question.form.action, question.form.fields, { from }))).toBe('form-forged');
    expect(await isLinked()).toBe(false);
  });

  it('by a session that was open before, or that came from a partner', async () => {
    const { agent, question, user } = await asked();
    const { account } = question.form.fields;
    const { offer, isLinked } = await stranger({ agent });
    expect(offer.text).toContain(OFFER);
    expect((await consentFrom(agent, offer, account)).text).toContain(OFFER);

    await (await foreignIdp(toolshop, { identify: { mode: 'local', allow: 'all' } })).signedIn({ nameId: user }, agent);
    expect((await consentFrom(agent, offer, account)).text).toContain(OFFER);
    expect(await isLinked()).toBe(false);
  });

  it('to another account than the one that the page showed', async () => {
    const { agent, question, isLinked } = await asked();
    const other = await newCustomer();
    await logInFrom(agent, question, other);
    expect((await agent.submit(question)).text).toContain(other);
    expect(await isLinked()).toBe(false);
  });

  it('to a user beyond identify.allow', async () => {
    const { agent, question, user, nameId } = await asked();
    await toolshop.addUser(user, { groups: 'staff' });
    expect(await refusalOf(await agent.get(question.url))).toBe('user-not-allowed');
    expect(await refusalOf(await agent.submit(question))).toBe('user-not-allowed');
    expect((await idp.respond(new UserAgent(), { nameId })).text).toContain(OFFER);
  });

  it('over a link that the account already has', async () => {
    const { agent, offer, isLinked } = await stranger();
    const question = await logInFrom(agent, offer, await newCustomer({ clubId: newId() }));
    expect(await refusalOf(await agent.submit(question))).toBe('link-conflict');
    expect(await isLinked()).toBe(false);
  });

  it('once the partnership has stopped linking', async () => {
    const partner = await foreignIdp(toolshop, { identify: IDENTIFY });
    const { agent, question } = await asked({ partner });
    await partner.update({ identify: { ...IDENTIFY, allowCreate: false } });
    expect(await refusalOf(await agent.submit(question))).toBe('user-not-found');
  });

  it('by password alone, for a user with a second factor', async () => {
    const { question: before, user } = await asked();
    const app = await enrol(toolshop, user);
    const { agent, offer, isLinked } = await stranger();
    await logInFrom(agent, offer, user);
    const codePage = await consentFrom(agent, offer, before.form.fields.account);
    expect(await isLinked()).toBe(false);

    const question = await agent.submit(codePage, { code: app.code() });
    expect(question.text).toContain(QUESTION);
    await agent.submit(question);
    expect(await isLinked()).toBe(true);
  });
});

describe('a custom linking page', () => {
  const withPage = async (fields) => {
    const partner = await foreignIdp(toolshop, {
      identify: IDENTIFY,
      linkingPage: { url: '/linkaccount.jsp', ...fields },
    });
    const visitor = await stranger({ partner });
    const { action, fields: got } = visitor.offer.form;
    const postBack = (from = action, agent = visitor.agent) =>
      agent.post(toolshop.consumerUrl, { accountlinking: 'yes', samlresponse: got.samlresponse }, { from });
    const signIn = async () => toolshop.signedIn(await newCustomer(), visitor.agent);
    return { ...visitor, action, got, postBack, signIn };
  };

  it('posts back as in SiteMinder, after which the user is still asked', async () => {
    const { agent, action, got, nameId, postBack, signIn, isLinked } = await withPage({});
    expect(action).toBe(`${toolshop.url}/linkaccount.jsp`);
    expect(got).toMatchObject({ accountlinking: 'yes', identifier: nameId });
    expect((await postBack('https://pages.example')).text).toContain(OFFER);
    await signIn();
    const question = await postBack();
    expect(question.text).toContain(QUESTION);
    expect(await isLinked()).toBe(false);
    await agent.submit(question);
    expect(await isLinked()).toBe(true);
  });

  it('cannot post a response in place of the handle', async () => {
    const fields = { accountlinking: 'yes', samlresponse: idp.form().SAMLResponse };
    expect(await refusalOf(await idp.post(new UserAgent(), fields))).toBe('request-malformed');
  });

  it('can ask by itself, which counts from its own origin, in that browser, after a login', async () => {
    const { agent, action, nameId, postBack, signIn, isLinked } = await withPage({ asksConsent: true });
    expect((await postBack()).text).toContain(OFFER);
    await signIn();
    expect((await postBack(toolshop.url.replace(/:\d+$/, ':1'))).text).toContain(QUESTION);
    expect(await refusalOf(await postBack(action, (await asked()).agent))).toBe('browser-mismatch');
    expect(await isLinked()).toBe(false);

    await postBack();
    expect((await toolshop.sessionOf(agent)).asserted.nameId).toBe(nameId);
  });
});
