import { who } from '#config/resources';
import { nameIn } from '../reading/exported.js';
import type { Field } from '../reading/field.js';
import type { Draft } from './draft.js';
import { resourceName } from './names.js';

export const NOBODY = { expression: 'false' };

/** As a directory and a person may each write it. */
const USER_DN = 'user.?dn.orValue("").lowerAscii().split(", ").join(",")';

interface Selector {
  kind: 'all' | 'groups' | 'filters' | 'expression';
  value: string;
}

interface Rule extends Selector {
  field: Field;
  directory: string | undefined;
  excludes: boolean;
}

const entriesOf = (draft: Draft) => draft.at('Policy.SmUserPolicies').items;

export function noteDirectories(draft: Draft): void {
  const listed = draft.at('UserDirectories').items;
  for (const reference of [...listed, ...entriesOf(draft).map((entry) => entry.get('UserDirectory'))]) {
    const name = nameIn(reference);
    if (name === undefined) continue;
    draft.from.site.directories.add(name);
    if (listed.length > 0 && !listed.includes(reference)) reference.skip('The site lists its directories once.');
    else
      reference.needsPerson(
        `Describe ${name} as a Directory named ${resourceName(name)}, and list it in the site's directories: docs/directories.md. An apply is refused until the site lists each directory that a partnership names.`,
      );
  }
}

interface Users {
  allow: unknown;
  /** The only directories whose users count, where `allow` would not keep to them by itself. */
  directories?: string[];
}

/** The users of the partnership's policy, for `allow` or `identify.allow`. */
export function usersOf(draft: Draft, where: string): Users {
  const rules = entriesOf(draft).flatMap((entry) => ruleOf(entry, where));
  const included = rules.filter(({ excludes }) => !excludes);
  const excluded = rules.filter(({ excludes }) => excludes);
  if (included.length === 0) {
    const list = draft.at('Policy.SmUserPolicies');
    if (rules.length === list.items.length)
      list.hold(`This lets nobody in, and so does ${where}. Say who may sign on.`);
    return { allow: NOBODY };
  }

  const directories = directoriesOf(draft, included, where);
  const everyone = included.some(({ kind }) => kind === 'all');
  if (excluded.length === 0) return { allow: everyone ? 'all' : selection(included), directories };
  return { allow: { ...(everyone ? { all: true } : selection(included)), except: selection(excluded) }, directories };
}

function ruleOf(field: Field, where: string): Rule[] {
  const [kind, path, exclude] = [field.get('FilterClass'), field.get('FilterPath'), field.get('Exclude')];
  const selector = selectorOf(kind.text ?? '', path.text ?? '');
  const excludes = exclude.isOn;
  if (!selector || (selector.kind === 'all' && excludes)) {
    field.hold(
      `The importer cannot tell which users these are. Add them to ${where}${excludes ? '.except' : ''} by hand.`,
    );
    return [];
  }
  const nested = "Members of nested groups count, unless the directory's groups.nested is false.";
  path.carry(where, selector.kind === 'groups' && !excludes ? nested : undefined);
  for (const part of [kind, exclude]) part.carry(where);
  return [{ ...selector, field, excludes, directory: nameIn(field.get('UserDirectory')) }];
}

/** The class is the object class of the entry at `path`, or the kind of search that `path` is. */
function selectorOf(kind: string, path: string): Selector | undefined {
  if (/^all$/i.test(kind)) return /^(all)?$/i.test(path) ? { kind: 'all', value: '' } : undefined;
  if (/^(Search Users|User Attribute)$/i.test(kind))
    return who().safeParse({ filters: [path] }).success ? { kind: 'filters', value: path } : undefined;
  if (!/^\w+=[^()]/.test(path)) return undefined;
  if (/^(group(Of(Unique)?Names)?|posixGroup)$/i.test(kind)) return { kind: 'groups', value: path };
  const dn = path.toLowerCase().replace(/, +/g, ',');
  if (/^(user|(inetOrg|organizational)?Person)$/i.test(kind))
    return { kind: 'expression', value: `${USER_DN} == ${JSON.stringify(dn)}` };
  if (/^organization(alUnit)?$/i.test(kind))
    return { kind: 'expression', value: `${USER_DN}.endsWith(${JSON.stringify(`,${dn}`)})` };
  return undefined;
}

/** SiteMinder's rules are each for one directory, and Entente's for all of the site's. A DN is in one anyway. */
function directoriesOf(draft: Draft, included: Rule[], where: string): string[] | undefined {
  const loose = included.filter(({ kind }) => kind === 'all' || kind === 'filters');
  if (loose.length === 0) return undefined;
  const own = [...new Set(included.flatMap(({ directory }) => directory ?? []))];
  const holdsIn = (directory: string, { value }: Rule) =>
    loose.some((rule) => rule.directory === directory && (rule.kind === 'all' || rule.value === value));
  const remedy =
    draft.from.role === 'asserting'
      ? `Set directories, or test session.directory in ${where}.expression.`
      : 'Say whom to find in each, in identify.searchByDirectory.';
  for (const rule of loose) {
    if (rule.directory !== undefined && own.every((directory) => holdsIn(directory, rule))) continue;
    const meant = rule.directory === undefined ? 'a directory that it does not name' : `${rule.directory} alone`;
    rule.field.get('FilterPath').hold(`This is for ${meant}, and would hold in others too. ${remedy}`);
  }
  return own.length > 0 ? own.map(resourceName) : undefined;
}

function selection(selectors: Selector[]): object {
  const of = (wanted: Selector['kind']) => {
    const values = [...new Set(selectors.filter(({ kind }) => kind === wanted).map(({ value }) => value))];
    return values.length > 0 ? values : undefined;
  };
  return { groups: of('groups'), filters: of('filters'), expression: of('expression')?.join(' || ') };
}
