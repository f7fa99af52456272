import { describe, expect, it } from 'vitest';
import { includesUser, isInDirectories } from '#config';
import { who } from '#config/resources';
import { ALWAYS, attribute, changed, endpoint, FORMAT, source, users } from '../exports.fixture.js';
import { certificates, entities, imported, importedWith, partnerships, pem } from '../import.fixture.js';

const HOTEL = 'https://sso.hotel.example/affwebservices/public';
const AIRLINE = 'https://sso.airline.example/affwebservices/public';
const ENCRYPTION = 'EncryptionOptions.EncryptionConfiguration';
const INCOMING = 'Backchannel.Configuration.Incoming';
const OUTGOING = 'Backchannel.Configuration.Outgoing';
const MAPPING = 'UserIdentification.UserMapping';
const ATTRIBUTES = 'AssertionConfiguration.AssertionAttributes';
const RULES = 'Policy.SmUserPolicies';
const CREW = 'cn=crew,ou=groups,o=airline';
/** Monday to Friday from 8 to 18, and Saturday until noon. */
const OFFICE_HOURS = `00000000-00000000-${'00'.repeat(8)}${'7e'.repeat(4)}${'3e'.repeat(6)}${'00'.repeat(6)}`;

it('writes a FedSPPartnership as an asserting partnership, with its site', () => {
  const { site, partnership } = importedWith('asserting');
  expect(site).toEqual({
    ...{ kind: 'Site', name: 'sso.airline.example', url: 'https://sso.airline.example', entityId: 'urn:airline:idp' },
    ...{ logoutUrl: 'https://sso.airline.example/goodbye', session: { idleSeconds: 1800, maxSeconds: 5400 } },
  });
  expect(partnership).toEqual({
    ...{ kind: 'Partnership', site: site.name, name: 'To-Hotel', displayName: 'To Hotel', protocol: 'saml2' },
    ...{ role: 'asserting', localEntityId: 'urn:airline:idp', skewSeconds: 45, validitySeconds: 120, minimumLevel: 5 },
    ...{
      allow: 'all',
      directories: ['Staff-Directory'],
      allowUnsolicited: true,
      sign: 'assertion',
      signatureHash: 'sha256',
      requireSignedRequests: true,
    },
    partner: {
      entityId: 'urn:hotel:sp',
      assertionConsumers: [{ binding: 'post', url: `${HOTEL}/saml2assertionconsumer`, index: 0, default: true }],
      logoutServices: [{ binding: 'redirect', url: `${HOTEL}/saml2slo` }],
      signingCertificates: [pem],
    },
    nameId: { format: 'email', value: 'user.mail' },
    attributes: {
      fleets: { value: 'values(user.fleet).join("^")', nameFormat: 'basic' },
      languages: { value: 'user.language', nameFormat: 'basic' },
      room: { value: expect.stringContaining('== "captain" ? "suite" : "single"'), nameFormat: 'basic' },
      carrier: { value: '"Airline"', nameFormat: 'basic' },
    },
  });
});

it('writes a FedIdPPartnership as a relying partnership', () => {
  expect(importedWith('relying').partnership).toEqual({
    ...{ kind: 'Partnership', site: 'sso.hotel.example', name: 'From-Airline', displayName: 'From Airline' },
    ...{ protocol: 'saml2', role: 'relying', localEntityId: 'urn:hotel:sp', skewSeconds: 45, level: 7 },
    ...{ allowUnsolicited: true, signatureHash: 'sha256', defaultTarget: 'https://sso.hotel.example/entente/session' },
    partner: {
      entityId: 'urn:airline:idp',
      signOnServices: [{ binding: 'redirect', url: `${AIRLINE}/saml2sso` }],
      logoutServices: [{ binding: 'redirect', url: `${AIRLINE}/saml2slo` }],
      signingCertificates: [pem],
    },
    request: { responseBinding: 'post', nameIdFormat: 'email', sign: true },
    identify: { mode: 'local', searchByDirectory: { 'Staff-Directory': 'mail=%s' }, allow: 'all' },
  });
});

// prettier-ignore
it.each([
  ['asserting', { 'SSO.AllowTransactionType': 'SPInitiatedOnly' }, { allowUnsolicited: false }],
  ['asserting', { SkewTime: '900' }, { skewSeconds: 600 }],
  ['asserting', { 'SignatureOptions.POSTSignatureOptions': 'SignBoth' }, { sign: 'both' }],
  ['asserting', { 'SLO.EnableSLO': false }, { logout: { binding: 'none' } }],
  ['asserting', { 'SLO.EnableSLO': false, 'SLO.EnableSLOSOAP': 'true', 'EncryptionOptions.EncryptNameIDinSOAP': true },
    { logout: { encryptNameId: true }, partner: { logoutServices: [{ binding: 'soap' }], encryptionCertificate: pem } }],
  ['asserting', { [`${ENCRYPTION}.EncryptNameID`]: true, [`${ATTRIBUTES}.2.EncryptFlag`]: true },
    { encrypt: { assertion: false, nameId: true, attributes: ['room'], contentAlgorithm: 'aes256-cbc', keyAlgorithm: 'rsa-oaep-mgf1p' } }],
  ['asserting', { 'SSO.EnableArtifact': true, 'SSO.ArtifactEncoding': 'FORM', 'SSO.LegacyArtifactProtectionEnabled': true, [`${INCOMING}.AuthenticationType`]: 'Basic', [`${INCOMING}.UserName`]: 'hotel' },
    { artifact: { delivery: 'form', protection: 'legacy' }, backChannel: { incoming: { auth: 'basic', username: 'hotel', password: { env: 'BACK_CHANNEL_TO_HOTEL' } } } }],
  ['asserting', { 'SSO.RemoteAssertionConsumerServices': ['a', 'b', 'c'].map((path, at) => endpoint('HTTP-POST', `${HOTEL}/${path}`, at >> 1)) },
    { partner: { assertionConsumers: [{ index: 0 }, { index: 2 }, { index: 1 }] } }],
  ['asserting', { AllowIDPToCreateUserID: true, 'AssertionConfiguration.NameIDFormat': 'urn:oasis:names:tc:SAML:2.0:nameid-format:persistent', 'AssertionConfiguration.AttributeSource.Value': 'hotelId' },
    { nameId: { format: 'persistent', value: 'user.hotelId', allowCreate: true } }],
  ['asserting', { [ATTRIBUTES]: [attribute('FMATTR:types', source('UserAttribute', 'fleet')), attribute('base', source('DNAttribute', 'l', { DNSpec: CREW }))] },
    { attributes: { types: { value: 'user.fleet' }, base: { value: { dn: CREW, attribute: 'l' } } } }],
  ['asserting', { AttributeService: { Enabled: true, LDAPSearchSpec: 'mail=%s' }, [`${ATTRIBUTES}.1.RetrievalMethod`]: 'Both' },
    { attributeAuthority: { search: 'mail=%s', attributes: ['languages'] } }],
  ['asserting', { 'Policy.TimeRestriction': OFFICE_HOURS, 'Policy.IPAddresses': ['192.0.2.0/24'] },
    { restrictions: { timeZone: 'Europe/Oslo', addresses: ['192.0.2.0/24'], times: [{ days: ['mon', 'tue', 'wed', 'thu', 'fri'], from: '08:00', to: '18:00' }, { days: ['sat'], from: '08:00', to: '12:00' }] } }],
  ['asserting', { RemoteSPEntityName: undefined, RemoteSPEntity: { path: '/FedSPRemotes/Hotel' }, LocalIdPEntityName: '/FedIdPLocals/Our%20IdP' },
    { localEntityId: 'urn:airline:idp', partner: { entityId: 'urn:hotel:sp' } }],
  ['relying', { 'SSO.AllowTransactionType': 'SPInitiatedOnly', 'EncryptionOptions.RequireEncryptedAssertion': true }, { allowUnsolicited: false, requireEncryption: true }],
  ['relying', { 'SignatureOptions.VerificationCertificate': undefined }, { partner: { signingCertificates: [pem] } }],
  ['relying', { 'SSO.EnablePost': false, 'SSO.EnableArtifact': true, [`${OUTGOING}.AuthenticationType`]: 'Basic' },
    { request: { responseBinding: 'artifact' }, partner: { artifactResolutionServices: [{ url: `${AIRLINE}/saml2ars`, index: 0 }] }, backChannel: { outgoing: { auth: 'basic', timeoutSeconds: 8 } } }],
  ['relying', { 'StatusRedirect.UserNotFoundURL': '/register', 'StatusRedirect.InvalidURL': '/help', 'StatusRedirect.InvalidMode': 'HTTPPost' },
    { redirects: { userNotFound: '/register', invalidMessage: { url: '/help', method: 'post' } } }],
  ['relying', { [`${MAPPING}.UserMappingType`]: 'UseXPath', [`${MAPPING}.XPath`]: '/Assertion/Subject/NameID/text()' }, { identify: { xpath: '/Assertion/Subject/NameID/text()' } }],
  ['relying', { [`${MAPPING}.UserMappingType`]: 'UseAssertionAttribute', [`${MAPPING}.AssertionAttribute`]: 'badge' }, { identify: { xpath: "/Assertion/AttributeStatement/Attribute[@Name='badge']/AttributeValue" } }],
  ['relying', { 'SSO.EnableArtifact': true, [`${OUTGOING}.AuthenticationType`]: 'ClientCert' }, { backChannel: { outgoing: { auth: 'certificate', privateKey: { file: 'From-Airline-client.key' } } } }],
  ['relying', { 'TargetApplication.EnableAttributeMapping': true, 'TargetApplication.AttributeMappings': [{ ApplicationAttribute: 'Room', AssertionAttributes: '#{attr["room"]}' }] },
    { attributes: { Room: 'asserted.room' } }],
])('carries over, %s: %j', (role, changes, expected) => {
  const { partnership, report } = importedWith(role, changes, { timeZone: 'Europe/Oslo' });
  expect(report.partnerships).toMatchObject([{ state: 'active', reasons: [] }]);
  expect(partnership).toMatchObject(expected);
});

it.each([
  ['SignatureOptions.SigningAlgorithm', 'RSAwithSHA1', { signatureHash: 'sha1' }],
  [`${ENCRYPTION}.EncryptionBlockAlgorithm`, 'tripledes', { encrypt: { contentAlgorithm: 'tripledes-cbc' } }],
  [`${ENCRYPTION}.EncryptionKeyAlgorithm`, 'rsa-v15', { encrypt: { keyAlgorithm: 'rsa-1_5' } }],
])('keeps a weak %s, with a warning', (field, value, expected) => {
  const { partnership, entry } = importedWith('asserting', {
    [`${ENCRYPTION}.EncryptAssertion`]: true,
    [field]: value,
  });
  expect(partnership).toMatchObject({ ...expected, allowLegacyCrypto: true });
  expect(entry(field)).toMatchObject({ outcome: 'carried', warning: expect.stringContaining('is weak') });
});

it('allows nothing weak for an algorithm that is set and not used', () => {
  const { partnership } = importedWith('asserting', { [`${ENCRYPTION}.EncryptionBlockAlgorithm`]: 'tripledes' });
  expect(partnership.allowLegacyCrypto).toBeUndefined();
});

it.each([
  ['asserting', RULES, [users('ALL', 'all'), users('Search Groups', '(cn=temp*)', { Exclude: true })]],
  ['asserting', RULES, [users('Search Users', '(sn~=king)')]],
  ['asserting', RULES, []],
  ['asserting', `${RULES}.0.Exclude`, 'perhaps'],
  ['asserting', `${RULES}.0.MatchAll`, true],
  ['asserting', 'Policy.IsEnabled', false],
  ['asserting', 'Policy.ActiveExpression', '<@lib="checks" func="rested"@>'],
  ['asserting', 'Policy.IPAddresses', ['192.0.2.7', 'gate.airline.example']],
  ['asserting', 'Policy.TimeRestriction', OFFICE_HOURS],
  ['asserting', 'Policy.TimeRestriction', ALWAYS.replace('-00000000', '-7fffffff')],
  ['asserting', 'Policy.TimeRestriction', ALWAYS.replace('00000000', 'ffffffff')],
  ['asserting', 'Policy.TimeRestriction', ALWAYS.replaceAll('7f', '00')],
  ['asserting', 'Policy.TimeRestriction', 'weekdays'],
  ['asserting', 'SSO.AllowTransactionType', 'IdPInitiatedOnly'],
  ['asserting', 'SSO.AllowTransactionType', 'Sometimes'],
  ['asserting', 'SSO.EnableUserConsent', true],
  ['asserting', 'Authentication.AuthenticationType', 'Delegated'],
  ['asserting', 'AssertionConfiguration.PluginClass', 'example.Entitlements'],
  ['asserting', 'AssertionConfiguration.NameIDFormat', `${FORMAT}X509SubjectName`],
  ['asserting', `${ATTRIBUTES}.2.AttributeSource`, source('Expression', '#{attr["hours"] > 900}')],
  ['asserting', 'SignatureOptions.VerificationCertificate', { path: '/FedCertificates/lost' }],
  ['asserting', 'Status', undefined],
  ['relying', 'Policy.TimeRestriction', OFFICE_HOURS],
  ['relying', 'Policy.IPAddresses', ['192.0.2.7']],
  ['relying', `${MAPPING}.LDAPSearchSpec`, 'mail=%s@airline.example;%s'],
  ['relying', `${MAPPING}.UserMappingType`, 'UseSomethingElse'],
  ['relying', 'EncryptionOptions.RequireEncryptedNameID', true],
  ['relying', 'AuthenticationContextConfiguration.EnableRequestedAuthenticationContext', true],
  ['relying', 'SignatureOptions.VerificationCertificate', { path: '/FedCertificates/lost' }],
  ['relying', 'SSO.RequireSomethingNew', true],
])('writes it inactive, and says why, %s: %s = %j', (role, field, value) => {
  const { partnership, report, yaml } = importedWith(role, { [field]: value });
  const [{ state, reasons }] = report.partnerships;
  expect([state, partnership.active]).toEqual(['inactive', false]);
  expect(reasons[0]).toContain(field.split('.')[0]);
  expect(yaml).toContain(`#   ${reasons[0]}`);
});

it('holds a partnership for what may be a restriction on its entity', () => {
  const restricted = changed(entities, { '1.RequireSomethingNew': true });
  expect(imported([partnerships.asserting, restricted, certificates]).partnership.active).toBe(false);
});

it('leaves inactive what was, and the second of two for one partner', () => {
  const copies = [{ Status: 'Inactive' }, { Name: 'to hotel!' }, { Name: 'Third' }];
  const { report } = imported([copies.map((copy) => changed(partnerships.asserting, copy)), entities, certificates]);
  expect(report.partnerships.map(({ name, state }) => `${name} ${state}`)).toEqual([
    'To-Hotel inactive',
    'to-hotel-2 active',
    'Third inactive',
  ]);
});

it('leaves out an attribute that is only for queries, which a sign-on would release', () => {
  const { partnership, entry } = importedWith('asserting', { [`${ATTRIBUTES}.0.RetrievalMethod`]: 'AttributeService' });
  expect(Object.keys(partnership.attributes)).toEqual(['languages', 'room', 'carrier']);
  expect(entry(`${ATTRIBUTES}[0].Name`).outcome).toBe('needs-person');
});

it('puts no attribute name into an XPath that could end its quotes', () => {
  const { partnership } = importedWith('relying', {
    [`${MAPPING}.UserMappingType`]: 'UseAssertionAttribute',
    [`${MAPPING}.AssertionAttribute`]: `it's"][@Name="mail`,
  });
  expect([partnership.active, partnership.identify.xpath]).toEqual([false, undefined]);
});

describe('users', () => {
  const PEOPLE = {
    ada: { dn: 'uid=ada,ou=Pilots,o=airline', attributes: { groupDns: [CREW], rank: ['captain'] } },
    bob: { dn: 'uid=bob, ou=cabin, o=airline', attributes: { groupDns: [CREW] } },
    cy: { dn: 'uid=cy,ou=ground,o=airline', attributes: {} },
    eve: { dn: 'uid=eve,ou=expilots,o=airline', attributes: { rank: ['captain'] }, directory: 'Agency' },
  };
  /** Without a session, as for an attribute query. */
  const admitted = (partnership) =>
    Object.entries(PEOPLE)
      .map(([name, user]) => ({ name, directory: 'Staff-Directory', ...user }))
      .filter((user) => isInDirectories(partnership, user) && includesUser(who().parse(partnership.allow), user))
      .map(({ name }) => name);
  const agency = { UserDirectory: { path: '/SmUserDirectories/Agency' } };

  it.each([
    [[users('groupOfNames', CREW)], ['ada', 'bob']],
    [[users('organizationalUnit', 'OU=pilots, O=airline')], ['ada']],
    [
      [users('Search Users', '(rank=captain)'), users('inetOrgPerson', 'uid=cy,ou=ground,o=airline')],
      ['ada', 'cy'],
    ],
    [[users('ALL', 'all')], ['ada', 'bob', 'cy']],
    [
      [users('ALL', 'all'), users('person', 'uid=bob,ou=cabin,o=airline', { Exclude: true })],
      ['ada', 'cy'],
    ],
    [[users('ALL', 'all'), users('group', CREW, { Exclude: true })], ['cy']],
    [[users('group', CREW, { Exclude: true })], []],
  ])('%j lets in %j', (rules, expected) => {
    expect(admitted(importedWith('asserting', { [RULES]: rules }).partnership)).toEqual(expected);
  });

  it("keeps out the users of another partnership's directory", () => {
    const other = changed(partnerships.asserting, {
      Name: 'Other',
      Status: 'Inactive',
      [RULES]: [users('ALL', 'all', agency)],
    });
    const { resources } = imported([partnerships.asserting, other, entities, certificates]);
    expect(resources.slice(1).map(admitted)).toEqual([['ada', 'bob', 'cy'], ['eve']]);
  });

  it.each(['asserting', 'relying'])('holds a rule that would spread to another directory, %s', (role) => {
    const rules = [users('ALL', 'all'), users('group', CREW, agency)];
    expect(importedWith(role, { [RULES]: rules }).partnership.active).toBe(false);
  });

  it.each(['asserting', 'relying'])('holds all users of a directory that is not named, %s', (role) => {
    const rules = [users('ALL', 'all', { UserDirectory: undefined })];
    expect(importedWith(role, { [RULES]: rules }).partnership.active).toBe(false);
  });
});

describe('sites', () => {
  const second = changed(partnerships.relying, {
    ...{ BaseURL: 'https://sso.airline.example/', 'TargetApplication.IdleTimeout': 600 },
    'TargetApplication.DefaultTarget': 'https://crew.airline.example/home',
  });
  const files = [partnerships.asserting, second, entities, certificates];

  it('are one for a host, with the shortest timeout and the origins of the targets', () => {
    const { resources, entry } = imported(files);
    expect(resources.map(({ kind }) => kind)).toEqual(['Site', 'Partnership', 'Partnership']);
    expect(resources[0]).toMatchObject({
      session: { idleSeconds: 600 },
      allowedOrigins: ['https://crew.airline.example'],
    });
    expect(entry('Authentication.IdleTimeout').warning).toContain('600');
  });

  it('are not written with --site, which leaves their settings to a person', () => {
    const { resources, report } = imported(files, { site: 'airline' });
    expect(resources.map(({ site }) => site)).toEqual(['airline', 'airline']);
    expect(report.fields.filter(({ outcome, note }) => outcome === 'carried' && note.includes("site's"))).toEqual([]);
    expect(() => imported([partnerships.asserting, partnerships.relying, entities], { site: 'airline' })).toThrow(
      'A site has one URL',
    );
  });
});
