import { Text } from '@mantine/core';
import { useDraft } from '../../editing/draft.js';
import {
  Columns,
  FormSection,
  ListField,
  NumberField,
  SelectField,
  SwitchField,
  TextField,
} from '../../editing/fields.js';
import { TextLink } from '../../layout/page.js';
import { sitePath } from '../../shell/paths.js';
import { BackChannel } from '../fields/back-channel.js';
import { Fitting, More } from '../fields/layout.js';
import { bindingOptions, EndpointsField } from '../fields/partner-fields.js';
import { bindingsOf, fits } from '../model/fit.js';
import { kindOf } from '../model/kinds.js';
import { useOwnSite } from './own-site.js';

const Skew = () => (
  <NumberField
    path="skewSeconds"
    label="Clock skew"
    unit="seconds"
    placeholder="30"
    description="How far the two clocks may differ."
  />
);

function Logout() {
  const { value } = useDraft();
  const { protocol, role } = kindOf(value);
  const bindings = bindingsOf(value, 'logout');
  const framed = protocol === 'wsfed' && role === 'asserting' ? ['frame'] : [];
  const description =
    protocol === 'wsfed'
      ? 'Without a logout service, its sign-on address is used.'
      : 'A logout at either side ends the session at the other.';
  return (
    <FormSection title="Logout" description={bindings.length > 0 && description}>
      {bindings.length === 0 && <Text size="sm">SAML 1.x has no single logout. The user logs out at each side.</Text>}
      <Fitting path="partner.logoutServices">
        <EndpointsField list="logoutServices" bindings={bindings} />
      </Fitting>
      <Fitting path="logout.binding">
        <SelectField
          path="logout.binding"
          label="Tell the partner by"
          options={{
            '': 'The best way that it offers',
            ...bindingOptions([...bindings, ...framed]),
            none: 'Do not tell it',
          }}
        />
      </Fitting>
    </FormSection>
  );
}

function CommonDomain({ does }: { does: string }) {
  const { name, discoveryService } = useOwnSite();
  return (
    <Text size="sm" c="dimmed" style={{ overflowWrap: 'anywhere' }}>
      {discoveryService
        ? `The site ${does} the common domain cookie at ${discoveryService}.`
        : 'The site uses no common domain cookie.'}{' '}
      That is among <TextLink href={sitePath(name)}>its settings</TextLink>, for all of its partners.
    </Text>
  );
}

const Ecp = () => (
  <Fitting path="ecp">
    <SwitchField
      path="ecp"
      label="Allow enhanced clients (ECP)"
      description="Programs that sign on without a browser."
    />
  </Fitting>
);

export function AssertingSignOn() {
  const { value } = useDraft();
  const replies = bindingsOf(value, 'reply');
  return (
    <>
      <FormSection title="Sign-on" description="Where assertions go. A request can only choose among these addresses.">
        <EndpointsField list="assertionConsumers" bindings={value.ecp ? [...replies, 'paos'] : replies} />
        <Fitting path="token">
          <Columns>
            <SelectField
              path="token.type"
              label="Token"
              options={{ saml11: 'SAML 1.1', saml2: 'SAML 2.0' }}
              fallback="saml11"
            />
            <SelectField
              path="token.trustVersion"
              label="WS-Trust version"
              options={{ '2005': 'February 2005', '1.3': '1.3' }}
              fallback="2005"
            />
          </Columns>
        </Fitting>
        <Fitting path="allowUnsolicited">
          <SwitchField path="allowUnsolicited" label="Let a link at this site start a sign-on" fallback />
        </Fitting>
        <More label="Timing and login page" paths="validitySeconds skewSeconds authenticationUrl">
          <Columns>
            <NumberField path="validitySeconds" label="An assertion is valid for" unit="seconds" placeholder="60" />
            <Skew />
          </Columns>
          <TextField path="authenticationUrl" label="Login page for this partner" placeholder="The site's" />
        </More>
        <Fitting path="backChannel">
          <More label="Artifacts and the back channel" paths="responseBinding artifact sourceId backChannel">
            <Columns>
              <SelectField
                path="responseBinding"
                label="Binding, if the partner names none"
                options={{ '': 'That of its default address', ...bindingOptions(replies) }}
              />
              <SelectField
                path="artifact.delivery"
                label="An artifact travels by"
                options={{ redirect: 'Redirect', form: 'Form' }}
                fallback="redirect"
              />
            </Columns>
            <BackChannel direction="incoming" />
            <SelectField
              path="artifact.protection"
              label="Artifact protection"
              options={{
                partnership: 'Partnership: the URL under /public',
                legacy: "Legacy: the URL of SiteMinder's legacy model",
                both: 'Both, while the partner changes over',
              }}
              fallback="partnership"
              description="Where the partner may resolve artifacts. Legacy needs a password or a client certificate."
            />
            <TextField path="sourceId" label="Our SourceID" placeholder="The SHA-1 of our entity ID" mono />
          </More>
        </Fitting>
      </FormSection>
      <Logout />
      <FormSection
        title={fits(value, 'ecp') ? 'ECP and discovery' : 'Discovery'}
        description="Other ways to reach this site."
      >
        <Ecp />
        <CommonDomain does="can write" />
      </FormSection>
    </>
  );
}

export function RelyingSignOn() {
  const { value } = useDraft();
  const [requests, replies] = [bindingsOf(value, 'request'), bindingsOf(value, 'reply')];
  return (
    <>
      <FormSection title="Sign-on" description="Where users are sent to sign in, and how the answer comes back.">
        <EndpointsField list="signOnServices" bindings={value.ecp ? [...requests, 'soap'] : requests} />
        <Columns>
          {requests.length > 1 && (
            <SelectField
              path="request.binding"
              label="Requests go by"
              options={{ '': 'The best way that it offers', ...bindingOptions(requests) }}
            />
          )}
          <Fitting path="request.responseBinding">
            <SelectField
              path="request.responseBinding"
              label="Answers come by"
              options={bindingOptions(replies)}
              fallback={replies[0]}
            />
          </Fitting>
          <Fitting path="request.homeRealm">
            <TextField path="request.homeRealm" label="Home realm (whr)" placeholder="None" />
          </Fitting>
        </Columns>
        <Fitting path="allowUnsolicited">
          <SwitchField
            path="allowUnsolicited"
            label="Accept sign-ons that start at the partner"
            fallback={!fits(value, 'allowUnsolicited')}
            description="Such an answer cannot be tied to the browser that brings it."
          />
        </Fitting>
        <More label="Timing" paths="skewSeconds honorSessionNotOnOrAfter">
          <Skew />
          <SwitchField
            path="honorSessionNotOnOrAfter"
            label="End the session when the partner says that its own ends"
          />
        </More>
        <Fitting path="backChannel">
          <More
            label="Artifacts and the back channel"
            paths="partner.artifactResolutionServices partner.sourceId backChannel"
          >
            <EndpointsField list="artifactResolutionServices" />
            <BackChannel direction="outgoing" />
            <TextField
              path="partner.sourceId"
              label="The partner's SourceID"
              placeholder="The SHA-1 of its entity ID"
              mono
            />
          </More>
        </Fitting>
      </FormSection>
      <Logout />
      <FormSection
        title={fits(value, 'ecp') ? 'ECP and discovery' : 'Discovery'}
        description="How users find this partner among the site's others."
      >
        <ListField
          path="emailDomains"
          label="Email domains"
          placeholder="partner.example, then Enter"
          description="A user who types such an address goes straight to this partner."
        />
        <Ecp />
        <CommonDomain does="can read" />
      </FormSection>
    </>
  );
}
