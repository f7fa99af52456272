import type { EntityManager } from 'typeorm';
import { partnerSourceId, withoutSecret, type Written } from '#config/resources';
import type { Change, Problem } from '#contracts';
import { formatInstant, MAX_TREE_BYTES } from '#protocols';
import type { Secrets } from '../configuration/secrets.js';
import type { PartnershipRow } from '../database/rows.js';
import { InvalidResources, type PartnershipEntry } from './batch.js';
import { analyseIfGrown, readPartnerships, type StoredPartnership, writePartnerships } from './partnership-batches.js';

const withoutDocument = (written: Written): Written => ({
  ...written,
  partner: { ...(written.partner as object), metadata: undefined },
});

/** Few enough that a statement with their metadata holds up no sign-on. */
const ROWS_PER_STATEMENT = 100;

export async function savePartnerships(
  manager: EntityManager,
  entries: PartnershipEntry[],
  secrets: Secrets,
  warnings: Problem[],
): Promise<Map<number, Change['result']>> {
  const results = new Map<number, Change['result']>();
  for (let start = 0; start < entries.length; start += ROWS_PER_STATEMENT) {
    const some = entries.slice(start, start + ROWS_PER_STATEMENT);
    const stored = await readPartnerships(
      manager,
      some.map(({ resource }) => resource),
    );
    const rows = some.flatMap((entry, at) => {
      const { result, row } = outcomeOf(entry, stored[at], secrets, warnings);
      results.set(entry.index, result);
      return row ?? [];
    });
    await writePartnerships(manager, rows);
    if (rows.length > 0) await analyseIfGrown(manager);
  }
  return results;
}

/** Release 0.2.0 stored a large file whole, where only the partner's entity now arrives. */
function isCutFrom(stored: StoredPartnership | undefined, { partner, validUntil }: PartnershipEntry): boolean {
  if (!stored?.metadata || stored.metadata.length <= MAX_TREE_BYTES) return false;
  return stored.validUntil?.getTime() === validUntil && stored.partner.entityId === partner.entityId;
}

/** With the row, if that has to be written. */
function outcomeOf(
  entry: PartnershipEntry,
  stored: StoredPartnership | undefined,
  secrets: Secrets,
  warnings: Problem[],
): { result: Change['result']; row?: PartnershipRow } {
  const { resource, written, partner, validUntil } = entry;
  const { site, name, role, protocol, active } = resource;
  const { metadata: given } = resource.partner;
  const isByUrl = given !== undefined && 'url' in given;
  const metadata = (isByUrl ? entry.copy : given?.xml) ?? null;
  const { spec, secret } = withoutSecret(isByUrl ? written : withoutDocument(written));

  if (validUntil !== undefined && validUntil <= Date.now()) {
    const expired = {
      resource: entry.index,
      path: ['partner', 'metadata'],
      message: `The metadata expired at ${formatInstant(validUntil)}.`,
      suggestion: "Get the partner's current metadata, or write its settings by hand.",
    };
    // Metadata that expired while in use must not block every later change to the file that names it.
    if (stored?.metadata !== metadata && !isCutFrom(stored, entry)) throw new InvalidResources([expired]);
    warnings.push(expired);
  }

  const sealedSecret = secret
    ? secrets.seal(resource, secret, stored?.role === role ? stored.sealedSecret : null)
    : null;
  // Metadata that is refreshed has its validUntil with its source.
  const document = { metadata, validUntil: validUntil && !isByUrl && !resource.feed ? new Date(validUntil) : null };
  // Compared as text: the order of the attributes is the order in which they are sent.
  const same = (before: unknown[], after: unknown[]) => JSON.stringify(before) === JSON.stringify(after);
  // A copy is no part of the resource, so one that comes to the same partner is no change.
  const before = [stored?.spec, stored?.partner, stored?.sealedSecret, isByUrl || stored?.metadata];
  const derived = { partnerEntityId: partner.entityId, sourceId: partnerSourceId(resource, partner) };
  const row = { site, name, role, protocol, active, spec, partner, sealedSecret, ...document, ...derived };
  if (!same(before, [spec, partner, sealedSecret, isByUrl || metadata]))
    return { result: stored ? 'updated' : 'created', row };
  const sameCopy = same([stored?.metadata, stored?.validUntil], [metadata, document.validUntil]);
  return { result: 'unchanged', row: sameCopy ? undefined : row };
}
