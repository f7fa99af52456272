import { DAY } from '#config/resources';
import { convertContent } from './assertion-content.js';
import { convertAuthentication } from './authentication.js';
import { convertArtifacts, convertIncoming } from './back-channel.js';
import { convertCommon, startsAt } from './common.js';
import { type Draft, ownOr } from './draft.js';
import { convertEncrypting } from './encryption.js';
import { bindingsOn, endpointsIn, withIndexes } from './endpoints.js';
import { convertLogout } from './logout.js';
import { convertRestrictions } from './restrictions.js';
import { convertAssertingSignatures } from './signatures.js';
import { usersOf } from './users.js';

/** A FedSPPartnership: this site is the IdP. */
export function convertAsserting(draft: Draft): void {
  const bindings = convertConsumers(draft);
  convertSignOn(draft);
  const { allow, directories } = usersOf(draft, 'allow');
  draft.set('allow', allow);
  draft.set('directories', directories);
  convertRestrictions(draft);
  convertAuthentication(draft);
  const { encrypted, answersQueries } = convertContent(draft);
  convertEncrypting(draft, encrypted);
  const logsOut = convertLogout(draft);
  const artifacts = bindings.includes('artifact');
  const incoming = convertIncoming(draft, artifacts || answersQueries);
  convertArtifacts(draft, artifacts, incoming);
  convertAssertingSignatures(draft, bindings, logsOut || incoming === 'signature' || incoming === 'certificate');
  convertCommon(draft);

  const discovery = draft.at('IDPDiscovery');
  if (!discovery.get('EnableIDPDiscovery').isOn) discovery.skip('Discovery is off.');
  else discovery.needsPerson("Set up a common domain site, and the site's discovery.service: docs/discovery.md.");
}

function convertConsumers(draft: Draft): string[] {
  const where = 'partner.assertionConsumers';
  const switches = { post: 'EnablePost', artifact: 'EnableArtifact', paos: 'EnableEnhancedClientProxyProfile' };
  const enabled = bindingsOn(draft.at('SSO'), switches, where);
  const list = ownOr(
    draft.at('SSO.RemoteAssertionConsumerServices'),
    draft.from.remote.get('RemoteAssertionConsumerServices'),
  );
  const consumers = withIndexes(endpointsIn(list, enabled, where), where);
  draft.set(
    where,
    consumers.map(({ binding, url, index, isDefault }) => ({ binding, url, index, default: isDefault || undefined })),
  );
  if (enabled.includes('paos')) draft.set('ecp', true);
  return consumers.map(({ binding }) => binding);
}

function convertSignOn(draft: Draft): void {
  const sso = draft.at('SSO');
  draft.carryNumber(sso.get('SSOValidityDuration'), 'validitySeconds', 1, DAY);
  const { field, side } = startsAt(draft);
  draft.carry(field, 'allowUnsolicited', side !== 'sp');
  if (side === 'idp') field.hold("Entente cannot refuse the partner's own requests. Decide whether it may send them.");

  sso
    .get('EnableUserConsent')
    .unsupported('Entente asks for no consent. A page of yours can, as application.url: docs/assertions.md.', {
      holds: true,
    });
  sso
    .get('OneTimeToUseAssertion')
    .unsupported('Entente sends no OneTimeUse condition. See that the partner refuses replays without it.');
  sso
    .get('AcceptIncomingAssertionConsumerServiceURL')
    .unsupported(
      'Entente answers only at registered addresses. List all that the partner asks for in partner.assertionConsumers.',
    );
  const skip = (names: RegExp, why: string) => sso.matching(names).forEach((setting) => setting.skip(why));
  skip(/^EnableAuthenticationRequest(Post|Redirect)$/i, 'Entente takes requests by either binding.');
  skip(/^EnableNegativeAuthenticationResponse$/i, 'A request that cannot be met always gets a SAML error.');
  skip(/^GUIDCookieValidityDuration$/i, 'Entente keeps a waiting request in its session store.');
  skip(
    /^(RecommendedSPSessionDuration|CustomTimeout)$/i,
    'Entente sends no SessionNotOnOrAfter. The partner limits its own session.',
  );
}
