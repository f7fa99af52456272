import { fieldsRead, foldCase } from '#config';
import type { LdapResource } from '#config/resources';
import type { Problem, Selection, Who } from '#contracts';
import type { Plan, Planned } from '../applying/plan.js';
import { among, isReadable } from '../directories/ldap/changes.js';
import { plannedPartnerships } from './planned-partnerships.js';

/** RFC 4511 4.5.1.8: a server leaves these out of "*". */
const OPERATIONAL =
  /^(memberOf|isMemberOf|nsRole(DN)?|entryDN|(create|modify)Timestamp|(creators|modifiers)Name|authTimestamp)$/i;

const HAS_EXCLUSION = `spec #> '{allow,except}' IS NOT NULL OR spec #> '{identify,allow,except}' IS NOT NULL`;

interface Exclusion {
  holder: Planned<{ kind: string; site: string; name: string }>;
  path: string[];
  selection?: Selection;
}

/**
 * An exclusion by something that an LDAP directory does not read keeps none of its users out. That is a problem if the
 * site has no directory that might read it, and otherwise a warning.
 */
export async function unreadExclusions(plan: Plan): Promise<Problem[]> {
  const ldap = plan.declared.flatMap((resource) =>
    resource.kind === 'Directory' && resource.type !== 'postgres' ? [resource] : [],
  );
  const problems: Problem[] = [];
  for (const { holder, path, selection } of await exclusionsIn(plan, [...new Set(ldap.map(({ site }) => site))])) {
    const site = plan.sites.find(({ name }) => name === holder.site);
    if (!site || !selection) continue;
    const listed = ldap.filter(
      (directory) => directory.site === site.name && site.directories.includes(directory.name),
    );
    for (const attribute of attributesIn(selection)) {
      const blind = listed.filter((directory) => !reads(directory, attribute));
      for (const directory of blind) {
        const resource = holder.index ?? directory.index ?? site.index;
        if (resource === undefined) continue;
        (blind.length === site.directories.length ? problems : plan.batch.warnings).push({
          resource,
          path: holder.index === undefined ? [] : path,
          message: `The ${holder.kind} ${holder.name} keeps users out by ${attribute}, which the directory ${directory.name} does not read.`,
          suggestion: isGroups(attribute)
            ? 'Add groups to the Directory.'
            : "Name it in the Directory's users.attributes, or exclude by another. Secrets are never read.",
        });
      }
    }
  }
  return problems;
}

async function exclusionsIn(plan: Plan, sites: string[]): Promise<Exclusion[]> {
  const exceptOf = (holder: Exclusion['holder'], path: string[], who: Who): Exclusion[] =>
    who === 'all' ? [] : [{ holder, path: [...path, 'except'], selection: who.except }];
  // A page of a feed changes no site or directory, so it can give no stored partnership a problem.
  const ofPartnerships = (await plannedPartnerships(plan, sites, plan.isPage ? 'false' : HAS_EXCLUSION)).flatMap(
    (partnership) => {
      if (partnership.role === 'asserting') return exceptOf(partnership, ['allow'], partnership.allow);
      const { identify } = partnership;
      return identify.mode === 'local' ? exceptOf(partnership, ['identify', 'allow'], identify.allow) : [];
    },
  );
  const ofPolicies = plan.declared.flatMap((policy) => {
    if (policy.kind !== 'Policy' || policy.who === 'all') return [];
    return policy.effect === 'deny'
      ? [{ holder: policy, path: ['who'], selection: policy.who }]
      : exceptOf(policy, ['who'], policy.who);
  });
  return [...ofPartnerships, ...ofPolicies];
}

function attributesIn({ groups, filters = [], expression }: Selection): Set<string> {
  const compared = filters.flatMap((filter) => filter.match(/(?<=^|\()[A-Za-z][\w.-]*(?=[<>]?=)/g) ?? []);
  const read = expression === undefined ? [] : fieldsRead(expression, 'user');
  return new Set([
    ...(groups.length > 0 ? ['groups'] : []),
    ...compared.filter((name) => foldCase(name) !== 'name'),
    ...read.flatMap((name) => (name === undefined || among(['id', 'name', 'dn'], name) ? [] : [name])),
  ]);
}

const isGroups = (attribute: string) => among(['groups', 'groupDns'], attribute);

function reads({ type, users, groups }: LdapResource, attribute: string): boolean {
  if (isGroups(attribute)) return groups !== undefined;
  if (!isReadable(users, attribute.replace(/(?<=guid)base64$/i, ''))) return false;
  const comesAnyway = foldCase(attribute) === 'memberof' && (type !== 'ldap' || groups?.method === 'member-of');
  return comesAnyway || !OPERATIONAL.test(attribute) || among(users.attributes, attribute);
}
