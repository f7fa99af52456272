import type { EntityManager } from 'typeorm';
import type { PartnershipRow } from '../database/rows.js';

type Key = Pick<PartnershipRow, 'site' | 'name'>;

export type StoredPartnership = Key &
  Pick<PartnershipRow, 'role' | 'spec' | 'partner' | 'metadata' | 'sealedSecret' | 'validUntil'>;

const keyOf = ({ site, name }: Key) => `${site}/${name}`;

/** The stored row of each, in their order. */
export async function readPartnerships(
  manager: EntityManager,
  keys: Key[],
): Promise<(StoredPartnership | undefined)[]> {
  const rows = await manager.query<StoredPartnership[]>(
    `SELECT site, name, role, spec, partner, metadata, sealed_secret AS "sealedSecret", valid_until AS "validUntil"
     FROM partnerships WHERE (site, name) IN (SELECT * FROM unnest($1::text[], $2::text[]))`,
    [keys.map(({ site }) => site), keys.map(({ name }) => name)],
  );
  const byKey = new Map(rows.map((row) => [keyOf(row), row]));
  return keys.map((key) => byKey.get(keyOf(key)));
}

export async function writePartnerships(manager: EntityManager, rows: PartnershipRow[]): Promise<void> {
  if (rows.length === 0) return;
  const columns =
    'role protocol partner_entity_id active spec partner metadata valid_until source_id sealed_secret'.split(' ');
  await manager.query(
    `INSERT INTO partnerships (site, name, ${columns.join()})
     SELECT * FROM json_to_recordset($1) AS given (site text, name text, role text, protocol text, "partnerEntityId" text,
       active boolean, spec json, partner json, metadata text, "validUntil" timestamptz, "sourceId" text, "sealedSecret" text)
     ON CONFLICT (site, name) DO UPDATE SET ${columns.map((column) => `${column} = excluded.${column}`).join()}`,
    [JSON.stringify(rows)],
  );
}

/**
 * Statistics from before a large apply know nothing of its site or role. Until autovacuum came by, Postgres would take any
 * index that starts with those, and read all of the site's partnerships to find one.
 */
export async function analyseIfGrown(manager: EntityManager): Promise<void> {
  const [{ grown }] = await manager.query<[{ grown: boolean }]>(
    `SELECT pg_relation_size(oid) / current_setting('block_size')::integer > relpages * 1.1 + 32 AS grown
     FROM pg_class WHERE oid = 'partnerships'::regclass`,
  );
  if (grown) await manager.query('ANALYZE (SKIP_LOCKED) partnerships');
}
