import { mapSecrets, partnershipSchema, validate, wantedRoles, type Written } from '#config/resources';
import { MAX_TREE_BYTES } from '#protocols';
import type { Foreknown } from '../applying/batch.js';
import type { Reader } from './reader.js';
import { Unusable } from './unusable.js';

function hasLargeFile(written: unknown): written is Written {
  const { partner } = Object(written) as { partner?: { metadata?: { xml?: unknown } | null } | null };
  const xml = partner?.metadata?.xml;
  return typeof xml === 'string' && xml.length > MAX_TREE_BYTES;
}

/** The mark overrules the declared encoding, which the text no longer has. */
export function markedBytes(xml: string): Buffer {
  const bytes = Buffer.alloc(3 + Buffer.byteLength(xml));
  bytes.write(xml, bytes.write('\uFEFF'));
  return bytes;
}

/**
 * An aggregate that comes as a file would hold up logins and fill the heap if the apply read it as a tree, or stored and
 * compared it. So the reading process cuts out the partner's entity, which takes its place. `failed` is by position.
 */
export async function cutLargeFiles(reader: Reader, given: unknown[]) {
  const [resources, failed] = [[...given], new Map<number, Foreknown>()];
  for (const [index, written] of given.entries()) {
    if (!hasLargeFile(written)) continue;
    // A secret may be one that is kept, which only the apply can fill in. What is still invalid, the apply refuses unread.
    const parsed = validate(
      partnershipSchema,
      mapSecrets(written, () => 'secret'),
    );
    if (!('value' in parsed)) continue;
    const { metadata, entityId } = parsed.value.partner;
    if (!metadata || !('xml' in metadata)) continue;
    try {
      const search = { wanted: wantedRoles(parsed.value), entityId };
      const xml = await reader.run('cutEntity', { bytes: markedBytes(metadata.xml), ...search });
      resources[index] = { ...written, partner: { ...(written.partner as Written), metadata: { xml } } };
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      const problem = { path: ['partner', 'metadata'], message: error.message, suggestion: error.fix };
      failed.set(index, { problems: [problem] });
    }
  }
  return { resources, failed };
}
