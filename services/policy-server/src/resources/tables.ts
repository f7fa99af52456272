import type { ResourceKey, Source } from '#admin-api';
import { loginKey } from '#config';
import { isLegacyKind, KEEP, mapSecrets, type Written } from '#config/resources';
import type { Partner } from '#contracts';
import { summariseCertificate } from '#xml';
import type { DeclaredUser } from '../database/rows.js';

export type Kind = ResourceKey['kind'];

/** How the resources of a kind lie in Postgres. The SQL is over the alias `r`. */
export interface Table<Row = never> {
  name: string;
  where: string;
  site: string;
  /** The name, in the form in which it is looked up. */
  key: string;
  searched: string;
  columns: string;
  /** `stamp` changes when a secret does, and gives nothing of it away. */
  read(row: Row): { resource: Written; status: Written; stamp?: string | null; source?: Source };
}

const sites: Table<{ spec: Written }> = {
  ...{
    name: 'sites',
    where: 'true',
    site: 'r.name',
    key: 'r.name',
    searched: `r.name || ' ' || r.host`,
    columns: 'r.spec',
  },
  read: ({ spec }) => ({ resource: spec, status: {} }),
};

function describeCertificate(pem: string): Written | undefined {
  const summary = summariseCertificate(pem);
  return summary && { ...summary, expiresAt: new Date(summary.expiresAt).toISOString() };
}

const partnerships: Table<{ spec: Written; partner: Partner; metadata: string | null; sealed_secret: string | null }> =
  {
    ...{ name: 'partnerships', where: 'true', site: 'r.site', key: 'r.name' },
    searched: `concat_ws(' ', r.name, r.partner_entity_id, r.spec ->> 'displayName')`,
    columns: 'r.spec, r.partner, r.metadata, r.sealed_secret',
    read({ spec, partner, metadata, sealed_secret: stamp }) {
      const written = spec.partner as Written;
      // Metadata by URL is written as its URL. The copy that was fetched is no part of the resource.
      const whole =
        metadata === null || written.metadata
          ? spec
          : { ...spec, partner: { ...written, metadata: { xml: metadata } } };
      const described = {
        ...partner,
        signingCertificates: partner.signingCertificates.map(describeCertificate),
        encryptionCertificate: partner.encryptionCertificate && describeCertificate(partner.encryptionCertificate),
      };
      return { resource: mapSecrets(whole, () => KEEP), status: { partner: described }, stamp };
    },
  };

type Held = Parameters<typeof partnerships.read>[0] & { holder_kind: string | null; holder: string | null };

const withHolders = (name: string, where: string): Table<Held> => ({
  ...{ ...partnerships, name, where },
  columns: `${partnerships.columns}, r.holder_kind, r.holder`,
  read(row) {
    const read = partnerships.read(row);
    if (row.holder === null) return read;
    const compiledFrom = { kind: row.holder_kind, name: row.holder };
    return { ...read, source: 'legacy', status: { ...read.status, compiledFrom } };
  },
});

/** What legacy resources compile to. It can be read as resources, and not written. */
export const compiledPartnerships: Table = withHolders('all_partnerships', 'r.holder IS NOT NULL');

const unhidden = withHolders(
  'all_partnerships',
  'NOT EXISTS (SELECT FROM partnerships twin WHERE r.holder IS NOT NULL AND (twin.site, twin.name) = (r.site, r.name))',
);

/** An inactive partnership hides its legacy twin from a list, so it says when that one serves the partner. */
const listedPartnerships: Table<Held & { twin_active: boolean }> = {
  ...unhidden,
  columns: `${unhidden.columns}, NOT r.active AND EXISTS (
    SELECT FROM legacy_partnerships twin WHERE (twin.site, twin.name) = (r.site, r.name) AND twin.active) AS twin_active`,
  read(row) {
    const read = unhidden.read(row);
    return row.twin_active ? { ...read, status: { ...read.status, twinActive: true } } : read;
  },
};

interface UserColumns {
  id: string;
  site: string;
  name: string;
  disabled: boolean;
  attributes: DeclaredUser['attributes'];
  password_hash: string | null;
  declared: DeclaredUser | null;
}

/** The resource is what was declared. What logins have written since is in the status. */
const users: Table<UserColumns> = {
  ...{ name: 'users', where: 'true', site: 'r.site', key: 'r.login' },
  searched: `concat_ws(' ', r.name, r.attributes -> 'mail')`,
  columns: 'r.id, r.disabled, r.attributes, r.password_hash, r.declared',
  read({ id, site, name, disabled, attributes, password_hash: hash, declared }) {
    const stamp = declared ? declared.password : hash;
    const listed = Object.entries(declared?.attributes ?? attributes).map(([key, values]) => [
      key,
      values.length === 1 ? values[0] : values,
    ]);
    const resource = {
      ...{ kind: 'User', site, name },
      ...(stamp !== null && { password: KEEP }),
      ...(disabled && { disabled }),
      ...(listed.length > 0 && { attributes: Object.fromEntries(listed) as Written }),
    };
    return { resource, status: { id, attributes, hasPassword: hash !== null }, stamp };
  },
};

const declared = (kind: Kind): Table<{ spec: Written; sealed_secret: string | null }> => ({
  ...{ name: 'declared_resources', where: `r.kind = '${kind}'`, site: 'r.site', key: 'r.name', searched: 'r.name' },
  columns: 'r.spec, r.sealed_secret',
  read: ({ spec, sealed_secret: stamp }) => ({
    resource: isLegacyKind(kind) ? mapSecrets(spec, () => KEEP) : stamp ? { ...spec, password: KEEP } : spec,
    status: {},
    stamp,
  }),
});

export function tableOf(kind: Kind): Table {
  return { Site: sites, Partnership: partnerships, User: users }[kind as string] ?? declared(kind);
}

/** Readers also see the compiled partnerships that have no twin. */
export const listedTableOf = (kind: Kind): Table => (kind === 'Partnership' ? listedPartnerships : tableOf(kind));

export const lookupKey = ({ kind, name }: ResourceKey) => (kind === 'User' ? loginKey(name) : name);

export const idOf = (key: ResourceKey) => `${key.kind}/${key.site}/${lookupKey(key)}`;

export { labelOf } from '#admin-api';
