import { z } from 'zod';
import { isLinkLocal } from '../rules/outbound.js';
import { connectionFields } from './back-channel.js';
import { certificateList, DAY, rule, seconds, webUrl } from './fields.js';
import { explained } from './problems.js';

const metadataAddress = webUrl.refine(
  (url) => !isLinkLocal(new URL(url).hostname),
  rule('Entente does not connect to link-local addresses.', "Give the metadata's ordinary address."),
);

export const pinnedCertificates = certificateList.refine(
  (found) => found.length > 0,
  rule('This list is empty.', 'Give the certificate that signs the metadata, as in [{ file: signer.pem }].'),
);

export const metadataUrlFields = {
  url: metadataAddress,
  signingCertificates: pinnedCertificates.optional(),
  refreshSeconds: seconds(3600, 1, 7 * DAY),
  timeoutSeconds: seconds(30, 1, 600),
  trustedCertificates: connectionFields.trustedCertificates,
  allowLegacyCrypto: z.boolean().default(false),
};

/** Metadata names the keys that sign users in, so something has to vouch for it: a signature, or else TLS. */
export const metadataUrlSchema = z
  .strictObject({ ...metadataUrlFields, allowUnverified: z.boolean().default(false) })
  .refine(
    ({ url, signingCertificates, allowUnverified }) => /^https:/i.test(url) || !!signingCertificates || allowUnverified,
    {
      path: ['url'],
      error: explained(
        'Nothing vouches for metadata that comes by plain http.',
        'Use https, or give signingCertificates. On a closed network, set allowUnverified: true.',
      ),
    },
  );

export type MetadataUrl = Omit<z.output<typeof metadataUrlSchema>, 'allowUnverified'>;
