import { Text } from '@mantine/core';
import { Handshake } from 'lucide-react';
import type { StoredResource } from '#admin-api';
import { textAt } from '../editing/written.js';
import { Dimmed } from '../layout/facts.js';
import { TextLink } from '../layout/page.js';
import { Expiry } from '../layout/time.js';
import { ResourceList } from '../resources/resource-list.js';
import { useSite } from '../shell/address.js';
import { resourcePath } from '../shell/paths.js';
import { State } from './detail/activation.js';
import { kindOf, PROTOCOLS, ROLES } from './model/kinds.js';
import { partnerInForce } from './model/known-partner.js';

const Aside = ({ children }: { children: string }) => (
  <Text size="xs" c="dimmed" maw={380} truncate title={children}>
    {children}
  </Text>
);

/** A partner that has published its next certificate is as good as that one. */
function certificateEnd(row: StoredResource) {
  const end = partnerInForce(row)
    .signingCertificates.map(({ expiresAt }) => expiresAt)
    .sort()
    .at(-1);
  return end ? <Expiry at={end} /> : <Dimmed>None</Dimmed>;
}

export function PartnershipList() {
  return (
    <ResourceList
      kind="Partnership"
      site={useSite()}
      description="Each is one direction of sign-on with one partner."
      icon={Handshake}
      hint="With a partner's metadata at hand, a new one takes about two minutes."
      columns={{
        Name: (row) => (
          <>
            <TextLink href={resourcePath(row)}>{row.name}</TextLink>
            <Aside>
              {[textAt(row.resource, 'displayName'), partnerInForce(row).entityId].filter(Boolean).join(' · ')}
            </Aside>
          </>
        ),
        Protocol: ({ resource }) => PROTOCOLS[kindOf(resource).protocol],
        'Our role': ({ resource }) => ROLES[kindOf(resource).role],
        'Certificate expires': certificateEnd,
        State: (row) => <State stored={row} />,
      }}
    />
  );
}
