import type { Partner } from '#contracts';
import { CODECS, type Entity } from '#protocols';
import { describeCertificate, readCertificates } from '#xml';
import { queryProblems, withoutSignOn } from './attribute-query-checks.js';
import { gaps } from './gaps.js';
import { describedPartner } from './partner-metadata.js';
import { partnerFromRoles } from './partner-roles.js';
import type { PartnershipResource } from './partnership.js';
import type { FieldProblem } from './problems.js';

export type Resolution =
  { partner: Partner; validUntil?: number; warnings: FieldProblem[] } | { problems: FieldProblem[] };

/**
 * Combines a partner's metadata with the fields written by hand, which win, and checks that the result can work. Metadata
 * by URL is its `copy`. A caller that has read the metadata already gives its entities.
 */
export function resolvePartner(resource: PartnershipResource, now: number, copy = '', read?: Entity[]): Resolution {
  const { metadata } = resource.partner;
  const described = metadata
    ? describedPartner('xml' in metadata ? metadata.xml : copy, resource, now, read)
    : { partner: { entityId: '', ...partnerFromRoles([], resource.protocol) } };
  if ('problem' in described) return { problems: [described.problem] };

  const partner = withoutSignOn(resource, { ...described.partner, ...writtenByHand(resource) });
  const problems = queryProblems(resource, partner, [...gaps(resource, partner)]);
  if (!problems.every((problem) => canWait(resource, problem))) return { problems };
  const warnings = [...problems, ...certificateWarnings(resource, partner, now)];
  return { partner, validUntil: described.validUntil, warnings };
}

/** An inactive partnership can be stored before the partner's certificates have come. Activating it checks again. */
function canWait({ active, partner }: PartnershipResource, { path: [holder, field] }: FieldProblem): boolean {
  const isCertificate = holder === 'partner' && (field === 'signingCertificates' || field === 'encryptionCertificate');
  return !active && !partner.metadata && isCertificate && partner[field] === undefined;
}

function writtenByHand(resource: PartnershipResource): Partial<Partner> {
  const [binding = 'post'] = CODECS[resource.protocol].traits.replyBindings;
  const consumers = resource.role === 'asserting' ? resource.partner.assertionConsumers : undefined;
  const written = {
    ...resource.partner,
    metadata: undefined,
    assertionConsumers: consumers?.map((consumer, index) => ({ binding, index, ...consumer })),
  };
  return Object.fromEntries(Object.entries(written).filter(([, value]) => value !== undefined));
}

function* certificateWarnings(resource: PartnershipResource, partner: Partner, now: number): Generator<FieldProblem> {
  for (const certificate of partner.signingCertificates.flatMap((pem) => readCertificates(pem))) {
    const warning = (message: string, suggestion: string) => ({
      path: ['partner'],
      message: `The certificate ${describeCertificate(certificate)} ${message}.`,
      suggestion,
    });
    if (Date.parse(certificate.validTo) < now) {
      yield warning(`expired on ${certificate.validTo}`, 'Sign-ons still work. Ask the partner for a new one.');
    }
    const bits = certificate.publicKey.asymmetricKeyDetails?.modulusLength ?? Infinity;
    if (bits < 2048 && !resource.allowLegacyCrypto) {
      yield warning(`has a key of ${bits} bits`, 'Its signatures are refused unless you set allowLegacyCrypto: true.');
    }
  }
}
