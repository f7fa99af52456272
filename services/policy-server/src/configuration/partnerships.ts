import { Injectable } from '@nestjs/common';
import { foldCase } from '#config';
import { compilePartnership, partnershipSchema, readStored } from '#config/resources';
import type { Partnership, PartnershipKey, PartnershipSummary, Role } from '#contracts';
import { familyOf, type Protocol } from '#protocols';
import { Database } from '../database/database.js';
import { PartnershipInForce } from '../database/rows.js';

const STARTABLE: Record<Role, string> = {
  asserting: `spec ->> 'allowUnsolicited' IS DISTINCT FROM 'false' AND json_array_length(partner -> 'assertionConsumers') > 0`,
  relying: `EXISTS (SELECT FROM json_array_elements(partner -> 'signOnServices') service WHERE service ->> 'binding' <> 'soap')`,
};

/** An attribute authority without a sign-on service signs nobody in. */
const SIGNS_ON = `(spec -> 'attributeQuery' IS NULL OR json_array_length(partner -> 'signOnServices') > 0)`;

type Row = Pick<PartnershipInForce, 'spec' | 'partner'>;

const partnershipOf = (row: Row) => compilePartnership(readStored(partnershipSchema, row.spec), row.partner);

@Injectable()
export class Partnerships {
  constructor(private readonly database: Database) {}

  find(key: PartnershipKey): Promise<Partnership | undefined> {
    const { site, role } = key;
    if ('name' in key) return this.first(site, 'role = $2 AND lower(name) = $3', [role, foldCase(key.name)]);
    const [column, value] = 'entityId' in key ? ['partner_entity_id', key.entityId] : ['source_id', key.sourceId];
    return this.first(site, `role = $2 AND protocol = ANY($3) AND ${column} = $4`, [
      role,
      familyOf(key.protocol),
      value,
    ]);
  }

  named(site: string, name: string): Promise<Partnership | undefined> {
    return this.first(site, 'lower(name) = $2', [foldCase(name)]);
  }

  async sole(site: string, protocol: Protocol): Promise<Partnership | undefined> {
    const where = { site, protocol, role: 'relying' as const, active: true };
    const [only, second] = await this.database.run((manager) =>
      manager.createQueryBuilder(PartnershipInForce, 'partnership').where(where).andWhere(SIGNS_ON).limit(2).getMany(),
    );
    return only && !second ? partnershipOf(only) : undefined;
  }

  /** Straight from the columns: compiling thousands of partnerships would hold up logins. */
  async startable(site: string, role: Role, limit: number): Promise<PartnershipSummary[]> {
    const rows = await this.database.query<PartnershipSummary>(
      `SELECT name, protocol, partner_entity_id AS "partnerEntityId",
              trim(coalesce(spec ->> 'displayName', name)) AS "displayName", coalesce(spec -> 'emailDomains', '[]') AS "emailDomains"
       FROM partnerships_in_force WHERE site = $1 AND role = $2 AND active AND ${STARTABLE[role]}
       ORDER BY lower(coalesce(spec ->> 'displayName', name)), name LIMIT $3`,
      [site, role, limit],
    );
    return rows.map((row) => ({ ...row, emailDomains: row.emailDomains.map((domain) => domain.trim().toLowerCase()) }));
  }

  async origins(site: string, protocol: Protocol): Promise<string[]> {
    const rows = await this.database.run((manager) =>
      manager.find(PartnershipInForce, {
        select: { site: true, name: true, partner: true },
        where: { site, protocol, active: true },
      }),
    );
    const endpoints = rows.flatMap(({ partner }) =>
      [partner.assertionConsumers, partner.signOnServices, partner.logoutServices].flat(),
    );
    return [...new Set(endpoints.map(({ url }) => new URL(url).origin))];
  }

  /** Active before inactive, and the newer version of a protocol before the older. */
  private async first(site: string, condition: string, values: unknown[]): Promise<Partnership | undefined> {
    const [row] = await this.database.query<Row>(
      `SELECT spec, partner FROM partnerships_in_force WHERE site = $1 AND ${condition}
       ORDER BY active DESC, protocol DESC, name LIMIT 1`,
      [site, ...values],
    );
    return row ? partnershipOf(row) : undefined;
  }
}
