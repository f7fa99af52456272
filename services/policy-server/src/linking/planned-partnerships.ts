import { type PartnershipResource, partnershipSchema, readStored } from '#config/resources';
import { overlay, type Plan, type Planned } from '../applying/plan.js';
import { givingWay } from '../resources/giving-way.js';

export type WholePartnership = Planned<PartnershipResource> & { partnerEntityId: string };

/**
 * The partnerships of the request, and the stored ones that meet an SQL condition, in some sites. A stored one comes
 * without its partner's settings, whose certificates would take most of the time to read.
 */
export async function plannedPartnerships(
  { manager, batch }: Plan,
  sites: string[],
  condition: string,
): Promise<WholePartnership[]> {
  if (sites.length === 0) return [];
  const rows = await manager.query<{ spec: object; partnerEntityId: string }[]>(
    `SELECT spec, partner_entity_id AS "partnerEntityId" FROM partnerships_in_force WHERE site = ANY($1) AND (${condition})`,
    [sites],
  );
  const stored: WholePartnership[] = [];
  for await (const { spec, partnerEntityId } of givingWay(rows))
    stored.push({
      ...readStored(partnershipSchema, { ...spec, partner: { entityId: partnerEntityId } }),
      partnerEntityId,
    });
  return overlay<WholePartnership>(
    stored,
    batch.partnerships
      .filter(({ resource }) => sites.includes(resource.site))
      .map(({ index, resource, partner }) => ({ ...resource, index, partnerEntityId: partner.entityId })),
    ({ site, name }) => `${site}/${name}`,
  );
}
