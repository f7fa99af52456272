import { describe, expect, it } from 'vitest';
import { MAX_TREE_BYTES } from '#protocols';
import { savePartnerships } from './save-partnership.js';

const EXPIRY = Date.parse('2020-01-01T00:00:00Z');
const partner = { entityId: 'urn:partner' };
const key = { site: 'main', name: 'partner', role: 'asserting' };

/** Saves an expired entity over a row, and gives the warnings. */
async function savingOver(row) {
  const resource = { ...key, protocol: 'saml2', active: true, partner: { metadata: { xml: '<entity/>' } } };
  const stored = { ...key, partner, validUntil: new Date(EXPIRY), ...row };
  const manager = { query: () => Promise.resolve([stored]) };
  const warnings = [];
  const entry = { index: 0, resource, written: resource, partner, validUntil: EXPIRY };
  await savePartnerships(manager, [entry], undefined, warnings);
  return warnings;
}

describe('expired metadata that was cut from a large file', () => {
  const metadata = ' '.repeat(MAX_TREE_BYTES + 1);

  it('blocks no apply where that file is stored whole, as release 0.2.0 left it', async () => {
    expect(await savingOver({ metadata })).toMatchObject([{ message: expect.stringContaining('expired at') }]);
  });

  it.each([
    ['another date', { metadata, validUntil: new Date(EXPIRY + 1000) }],
    ['another partner', { metadata, partner: { entityId: 'urn:other' } }],
    ['a small file', { metadata: '<other/>' }],
  ])('is refused in place of %s', async (_what, row) => {
    await expect(savingOver(row)).rejects.toThrow('nothing was changed');
  });
});
