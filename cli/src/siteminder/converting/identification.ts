import { searchSpecification } from '#config/resources';
import type { Field } from '../reading/field.js';
import { nameIdFormatOf } from './assertion-content.js';
import type { Draft } from './draft.js';
import { NOBODY, usersOf } from './users.js';

/** How a relying partnership finds its local user. */
export function convertIdentification(draft: Draft): void {
  const section = draft.at('UserIdentification');
  const mapping = section.get('UserMapping');
  draft.set('identify.mode', 'local');
  const { allow, directories } = usersOf(draft, 'identify.allow');
  const found = [convertIdentifier(draft, mapping), convertSearch(draft, mapping, directories)].every(Boolean);
  draft.set('identify.allow', found ? allow : NOBODY);

  const written = section.get('NameIDPolicyFormat');
  const format = nameIdFormatOf(written);
  if (format) draft.carry(written, 'request.nameIdFormat', format);
  else if (written.text)
    written.needsPerson(
      'Entente cannot ask for this format, so it asks for none. See that the partner sends it anyway.',
    );
  section
    .get('QueryParameterOverridesIdentifier')
    .unsupported('A link cannot set AllowCreate. Set request.allowCreate for all.');
  const creates = draft.at('AllowIDPToCreateUserID');
  const linking = 'To have users link their accounts, set identify.allowCreate: docs/accounts.md.';
  draft.carry(creates, 'request.allowCreate', creates.isOn || undefined, creates.isOn ? linking : undefined);

  const provisioning = draft.at('UserProvisioning');
  if (/^(None)?$/i.test(provisioning.get('ProvisioningType').text ?? '')) provisioning.skip('Provisioning is off.');
  else
    provisioning.needsPerson(
      'Unknown users are refused until you set provisioning. An application of yours then gets a token: docs/accounts.md.',
    );
}

function convertIdentifier(draft: Draft, mapping: Field): boolean {
  const type = mapping.get('UserMappingType');
  const sources = { xpath: mapping.get(/XPath/i), attribute: mapping.get(/Attribute(Name)?$/i) };
  for (const source of Object.values(sources)) source.skip('The user is found by something else.');
  if (/^(UseNameID)?$/i.test(type.text ?? '')) {
    type.carry('identify, which goes by the NameID');
    return true;
  }

  const [kind, source] = Object.entries(sources).find(([name]) => type.text?.toLowerCase().includes(name)) ?? [];
  // No XPath literal can hold both kinds of quote.
  if (!source?.text || (kind === 'attribute' && source.text.includes("'") && source.text.includes('"'))) {
    type.hold('Set identify.attribute or identify.xpath by hand, and then identify.allow, which allows nobody.');
    return false;
  }
  // identify.attribute would be read after the mapping, which may rename or drop it.
  const quote = source.text.includes("'") ? '"' : "'";
  const xpath = `/Assertion/AttributeStatement/Attribute[@Name=${quote}${source.text}${quote}]/AttributeValue`;
  draft.carry(source, 'identify.xpath', kind === 'xpath' ? source.text : xpath);
  type.carry('identify.xpath');
  return true;
}

function convertSearch(draft: Draft, mapping: Field, directories: string[] | undefined): boolean {
  const lookup = mapping.get('LookupType');
  const specifications = mapping.matching(/SearchSpec$/i).filter(({ isSet }) => isSet);
  const [first] = specifications;
  const isUsable =
    /^(UseSearchSpec)?$/i.test(lookup.text ?? '') && specifications.every(({ text }) => text === first?.text);
  if (!isUsable || !searchSpecification.safeParse(first?.text).success) {
    const what =
      'Set identify.search, as in uid=%s, or identify.searchByDirectory by hand, and then identify.allow, which allows nobody.';
    for (const field of [lookup, ...specifications]) field.hold(what);
    return false;
  }
  const [path, search] = directories
    ? ['identify.searchByDirectory', Object.fromEntries(directories.map((name) => [name, first?.text]))]
    : ['identify.search', first?.text];
  for (const field of [lookup, ...specifications]) draft.carry(field, path, search);
  return true;
}
