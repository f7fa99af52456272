import { randomBytes } from 'node:crypto';
import { SUFFIX } from '../../harness/openldap.config.js';
import { group, type OpenLdap, person, rdnValue, unit } from '../../harness/openldap.js';
import { apply } from '../../harness/sites.js';
import { POPULATION, saltedSha } from './population.js';
import type { UserTables } from './user-tables.js';

export const STAFF = `ou=staff,${SUFFIX}`;
const TEAMS = `ou=teams,${SUFFIX}`;

const staffDn = (name: string) => `cn=${rdnValue(name)},${STAFF}`;
export const teamDn = (name: string) => `cn=${rdnValue(name)},${TEAMS}`;

/** An entry as Active Directory would hold it. */
export const windowsUser = (name: string, attributes = {}) => ({
  ...{ dn: staffDn(name), objectClass: 'user', objectCategory: 'person', cn: name, sn: name, sAMAccountName: name },
  ...{ objectGUID: randomBytes(16), userAccountControl: '512', userPassword: saltedSha() },
  ...attributes,
});

/** slapd has no chain rule, so groups come from memberOf. */
export const windowsDirectory = (ldap: OpenLdap, site: string, name = 'windows') =>
  ldap.directory(site, name, {
    ...{ type: 'active-directory', urls: [ldap.secureUrl], timeoutSeconds: 8 },
    users: { base: STAFF },
    groups: { base: TEAMS, method: 'member-of' },
  });

export const LDAP_ENTRIES = [
  unit('staff'),
  unit('teams'),
  { dn: teamDn('engineers'), objectClass: 'group', cn: 'engineers' },
  ...POPULATION.flatMap(({ name, attributes, groups, disabled }) => [
    person(name, { ...attributes, userPassword: saltedSha(), pwdAccountLockedTime: disabled ? '000001010000Z' : [] }),
    ...groups.map((cn) => group(cn, [person(name).dn])),
    windowsUser(name, { ...attributes, memberOf: groups.map(teamDn), userAccountControl: disabled ? '514' : '512' }),
  ]),
];

const builtInUser = (site: string, { name, attributes, groups, disabled }) => ({
  ...{ kind: 'User', site, name, disabled, passwordHash: saltedSha() },
  attributes: { ...attributes, ...(groups.length > 0 && { groups }) },
});

interface Servers {
  ldap: OpenLdap;
  tables: UserTables;
}

/** Each gives the resources that put the population into a site, and the means to change it behind Entente's back. */
export const KINDS = {
  'built-in': (site: string) => ({
    resources: POPULATION.map((user) => builtInUser(site, user)),
    disable: (name) => apply([builtInUser(site, { name, attributes: {}, groups: [], disabled: true })]),
    rename: (name, to) => apply([builtInUser(site, { name: to, attributes: {}, groups: [] })]),
  }),
  ldap: (site: string, { ldap }: Servers) => ({
    resources: [ldap.directory(site, 'ldap', { cacheSeconds: 1, timeoutSeconds: 8 })],
    disable: (name) => ldap.replace(person(name).dn, 'pwdAccountLockedTime', ['000001010000Z']),
    rename: (name, to) => ldap.asAdministrator((client) => client.modifyDN(person(name).dn, `uid=${to}`)),
  }),
  'active-directory': (site: string, { ldap }: Servers) => ({
    resources: [{ ...windowsDirectory(ldap, site, 'active-directory'), cacheSeconds: 1 }],
    disable: (name) => ldap.replace(staffDn(name), 'userAccountControl', ['514']),
    rename: (name, to) => ldap.replace(staffDn(name), 'sAMAccountName', [to]),
  }),
  postgres: (site: string, { tables }: Servers) => ({
    resources: [tables.directory(site, { cacheSeconds: 1 })],
    disable: (name) => tables.query('UPDATE people SET active = false WHERE login = $1', [name]),
    rename: (name, to) => tables.query('UPDATE people SET login = $2 WHERE login = $1', [name, to]),
  }),
};
