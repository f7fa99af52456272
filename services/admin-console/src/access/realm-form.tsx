import { useDraft } from '../editing/draft.js';
import {
  Columns,
  FormSection,
  NameField,
  NumberField,
  type Options,
  optionsOf,
  SelectField,
  SwitchField,
  TextField,
} from '../editing/fields.js';
import { MapField, OptionalGroup } from '../editing/groups.js';
import { listAt, textAt, type Written } from '../editing/written.js';
import { Facts } from '../layout/facts.js';
import { useRelyingPartnerships } from '../resources/reading.js';

export const SCHEMES: Options = {
  form: 'Login page',
  basic: 'HTTP Basic',
  federation: 'At a partner',
  none: 'Unprotected',
};

export const schemeOf = (realm: Written) =>
  textAt(realm, 'scheme') ||
  ((realm.authenticationScheme ?? realm.partnership ?? realm.partnerships) ? 'federation' : 'form');

export function RealmForm() {
  const { value, set } = useDraft();
  const relying = useRelyingPartnerships(textAt(value, 'site'));
  const scheme = schemeOf(value);
  const several = listAt(value, 'partnerships');
  const named = value.authenticationScheme
    ? { path: 'authenticationScheme', label: 'Partner, by its legacy scheme' }
    : { path: 'partnership', label: 'Partnership' };
  const changeScheme = (next: string) => {
    set('scheme', next);
    if (next !== 'federation')
      for (const path of ['authenticationScheme', 'partnership', 'partnerships']) set(path, undefined);
  };
  return (
    <>
      <FormSection
        title="Place"
        description="A request belongs to the realm with the longest path that it starts with."
      >
        <NameField example="intranet" />
        <Columns>
          <TextField path="path" label="Path" placeholder="/" />
          <TextField path="host" label="Host" placeholder="The site's own" />
        </Columns>
        <TextField
          path="upstream"
          label="Upstream"
          example="http://127.0.0.1:3000"
          description="The application that gets the requests. Leave it out inside another realm, or for forward authentication."
        />
        <SwitchField path="active" label="Active" fallback />
      </FormSection>
      <FormSection
        title="Signing in"
        description="A password counts as level 5 and a one-time code as 10, unless the site says otherwise."
      >
        <Columns>
          <SelectField path="scheme" label="Scheme" options={SCHEMES} fallback={scheme} onChange={changeScheme} />
          {scheme === 'federation' && several.length === 0 && (
            <SelectField {...named} options={optionsOf(relying)} required />
          )}
          <NumberField path="level" label="Least level" placeholder="5" />
        </Columns>
        {several.length > 0 && <Facts facts={{ 'Users choose among': `${several.join(', ')} (set in the YAML)` }} />}
        <Columns>
          <NumberField path="session.idleSeconds" label="Idle timeout" unit="seconds" placeholder="As in its zone" />
          <NumberField path="session.maxSeconds" label="Longest session" unit="seconds" placeholder="As in its zone" />
          <SelectField
            path="audit"
            label="Audit"
            fallback="denials"
            options={{ denials: 'Denials', all: 'Every request', none: 'Nothing' }}
          />
        </Columns>
      </FormSection>
      <FormSection title="For the application" description="What it is told about the user. Values are expressions.">
        <MapField path="headers" label="Headers" noun="header" values="Expression" placeholder="user.mail" />
        <MapField path="cookies" label="Cookies" noun="cookie" values="Expression" placeholder="user.locale" />
        <OptionalGroup path="jwt" label="Send a signed token">
          <Columns>
            <TextField path="jwt.header" label="Token header" placeholder="X-Entente-Token" />
            <TextField path="jwt.audience" label="Audience" />
          </Columns>
          <MapField path="jwt.claims" label="Claims" noun="claim" values="Expression" placeholder="user.groups" />
        </OptionalGroup>
      </FormSection>
    </>
  );
}
