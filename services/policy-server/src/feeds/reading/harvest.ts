import { createHash } from 'node:crypto';
import { deserialize, serialize } from 'node:v8';
import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import {
  type FeedResource,
  feedSchema,
  type FieldProblem,
  hasRole,
  partnershipSchema,
  partnerSourceId,
  type Resolution,
  resolvePartner,
  validate,
  wantedRoles,
  type Written,
} from '#config/resources';
import type { ListedEntity } from '#protocols';
import { partnershipName } from '../names.js';
import { clipped, MAX_WARNINGS, skipping, Unusable } from '../unusable.js';
import { earliest, type Edition, readDocument, requireValid, roleExpiries, unusableFrom } from './document.js';
import type { Validators } from './download.js';
import { mayPass, passes } from './filter.js';

/** A partnership that a feed yields, ready to be written. */
export interface Yielded {
  written: Written;
  resolution: Resolution;
}

/** Compressed, since together they are larger than the document. The copy lets go of the compressor's spare room. */
const pack = (yielded: Yielded) => Buffer.from(deflateRawSync(serialize(yielded), { level: constants.Z_BEST_SPEED }));

export const unpack = (packed: Buffer) => deserialize(inflateRawSync(packed)) as Yielded;

export interface Harvest {
  edition: Edition;
  /** `digest` is what the database gives for a partnership that is already so. */
  listing: { name: string; entityId: string; sourceId: string | null; digest: string }[];
  skipped: number;
  warnings: string[];
}

/** The partnerships that a feed yields. They are kept by name, outside the heap, until they are asked for. */
export async function harvest(
  feedAsWritten: Written,
  known: Validators | undefined,
  kept: Map<string, Buffer>,
): Promise<Harvest | undefined> {
  const now = Date.now();
  const feed = feedSchema.parse(feedAsWritten);
  const result: Omit<Harvest, 'edition'> = { listing: [], skipped: 0, warnings: [] };
  const seen = new Set<string>();
  let firstExpiry: number | undefined;

  const edition = await readDocument(feed.metadata, known, now, (listed) => {
    const { entityId } = listed;
    if (!mayPass(entityId, feed.filter)) return;
    const name = partnershipName(feed.name, entityId);
    const isRepeated = seen.has(name);
    seen.add(name);
    try {
      const made = partnershipOf(listed, name, feed, feedAsWritten.template as Written, now);
      if (!made) return;
      if (isRepeated) throw new Unusable('Its entity ID comes earlier in the document, and only the first is used.');
      firstExpiry = earliest(firstExpiry, made.validUntil);
      kept.set(name, pack(made.yielded));
      result.listing.push({ name, entityId, sourceId: made.sourceId, digest: made.digest });
    } catch (error) {
      const unusable = unusableFrom(error);
      if (!unusable) throw error;
      if (result.skipped++ < MAX_WARNINGS) result.warnings.push(skipping(entityId, unusable.message));
    }
  });
  return edition && { ...result, edition: { ...edition, firstExpiry: earliest(firstExpiry, edition.validUntil) } };
}

function refusalFor([problem]: FieldProblem[]): Unusable {
  return new Unusable(problem ? `${problem.path.join('.')}: ${problem.message}` : '');
}

function partnershipOf(listed: ListedEntity, name: string, feed: FeedResource, template: Written, now: number) {
  const { entity, xml } = listed.read(now);
  if (!hasRole(entity, wantedRoles(feed.template)) || !passes(entity, feed.filter)) return undefined;
  const displayName = entity.displayName && clipped(entity.displayName, 256);
  const { entityId } = entity;
  const spec = {
    kind: 'Partnership',
    site: feed.site,
    name,
    displayName,
    feed: feed.name,
    ...template,
    partner: { entityId },
  };
  const written = { ...spec, partner: { entityId, metadata: { xml } } };

  const parsed = validate(partnershipSchema, written);
  if ('problems' in parsed) throw refusalFor(parsed.problems);
  // The entity's validUntil is its publication's, and is not in what is stored.
  const resolution = resolvePartner(parsed.value, now, undefined, [{ ...entity, validUntil: undefined }]);
  if ('problems' in resolution) throw refusalFor(resolution.problems);
  const ends = roleExpiries(entity, wantedRoles(feed.template));
  const validUntil = earliest(entity.validUntil, resolution.validUntil, ...ends.map((ofRole) => Math.max(...ofRole)));
  requireValid(validUntil, now);
  const digest = createHash('sha256')
    .update(JSON.stringify(spec) + JSON.stringify(resolution.partner) + xml)
    .digest('hex');
  const sourceId = partnerSourceId(parsed.value, resolution.partner);
  return { yielded: { written, resolution } satisfies Yielded, sourceId, digest, validUntil };
}
