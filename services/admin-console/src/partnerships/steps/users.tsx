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
import { MapField, OptionalGroup } from '../../editing/groups.js';
import { RestrictionFields } from '../../editing/restriction-fields.js';
import { WhoField } from '../../editing/who-field.js';
import { textAt, valueAt, withValue, type Written } from '../../editing/written.js';
import { useRelyingPartnerships } from '../../resources/reading.js';
import { useSite } from '../../shell/address.js';
import { More } from '../fields/layout.js';
import { useOwnSite } from './own-site.js';

export function AllowedUsers() {
  return (
    <>
      <FormSection title="Users" description="Who gets an assertion for this partner.">
        <WhoField path="allow" label="Who may sign on" />
        <ListField
          path="directories"
          label="Only from these directories"
          placeholder="All of the site's"
          choices={useOwnSite().directories}
        />
      </FormSection>
      <FormSection title="Conditions" description="What a sign-on needs besides.">
        <OptionalGroup path="restrictions" label="Only at some times, or from some addresses">
          <RestrictionFields path="restrictions" />
        </OptionalGroup>
        <Columns>
          <NumberField
            path="minimumLevel"
            label="Least protection level"
            placeholder="Any login"
            description="By default a password is 5, and one with a code 10."
          />
          <ListField
            path="upstream"
            label="Also users who came from"
            placeholder="No other partner"
            choices={useRelyingPartnerships(useSite())}
            description="This site then passes them on, as a hub."
          />
        </Columns>
      </FormSection>
    </>
  );
}

/** Local accounts start with nobody allowed: a partner that may map to anyone can sign in as an administrator. */
function withMode(resource: Written, mode: string): Written {
  const claim = valueAt(resource, 'identify.claim');
  const kept = claim === undefined ? undefined : { claim };
  return withValue(resource, 'identify', mode === 'local' ? { mode, ...kept, allow: {} } : kept && { mode, ...kept });
}

function LocalAccounts() {
  const { value } = useDraft();
  return (
    <>
      <Columns>
        <TextField
          path="identify.attribute"
          label="Value to look for"
          placeholder="The NameID"
          description="Or the name of an asserted attribute."
        />
        <TextField
          path="identify.search"
          label="Search"
          placeholder={valueAt(value, 'identify.searchByDirectory') ? 'Only the searches by directory' : 'name=%s'}
          description="As in mail=%s, or an LDAP filter."
          mono
        />
      </Columns>
      <WhoField
        path="identify.allow"
        label="Accounts that this partner may sign in as"
        description="The partner is trusted for each of them."
      />
      <More
        label="Other searches, and account linking"
        paths="identify.xpath identify.searchByDirectory identify.allowCreate linkingPage"
      >
        <TextField
          path="identify.xpath"
          label="XPath of the value"
          placeholder="/Assertion/Subject/NameID/text()"
          mono
        />
        <MapField
          path="identify.searchByDirectory"
          label="Searches by directory"
          noun="search"
          names="Directory"
          values="Search"
        />
        <SwitchField
          path="identify.allowCreate"
          label="Let an unknown user link an account"
          description="They log in here once, and the value is written to the searched attribute."
        />
        {(valueAt(value, 'identify.allowCreate') === true || value.linkingPage !== undefined) && (
          <TextField path="linkingPage.url" label="Your own linking page" placeholder="Entente's page" />
        )}
      </More>
    </>
  );
}

export function IdentifiedUsers() {
  const { value, update } = useDraft();
  return (
    <>
      <FormSection title="Identifying users" description="Who the partner's users are at this site.">
        <SelectField
          path="identify.mode"
          label="Accounts"
          fallback="none"
          options={{ none: 'None: a user is who the partner says', local: 'Find a local account for each user' }}
          onChange={(mode) => update((present) => withMode(present, mode))}
        />
        {textAt(value, 'identify.mode') === 'local' && <LocalAccounts />}
      </FormSection>
      <FormSection title="Protection level" description="What a login at the partner is worth in this site's realms.">
        <NumberField path="level" label="Level" placeholder="5" />
      </FormSection>
    </>
  );
}
