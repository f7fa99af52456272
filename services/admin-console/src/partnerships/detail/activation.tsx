import { Badge, Text } from '@mantine/core';
import type { StoredResource } from '#admin-api';
import { call } from '../../api/client.js';
import { withValue } from '../../editing/written.js';
import { Confirm } from '../../layout/dialogs.js';
import { ActiveBadge } from '../../layout/facts.js';
import { keyOf, ONE } from '../../resources/reading.js';
import { isKeptElsewhere } from '../../resources/sources.js';
import { kindOf } from '../model/kinds.js';

export const isActive = ({ resource }: StoredResource) => resource.active !== false;

export const State = ({ stored }: { stored: StoredResource }) =>
  stored.status.twinActive ? <Badge color="blue">Legacy twin active</Badge> : <ActiveBadge active={isActive(stored)} />;

export function Activation({ stored }: { stored: StoredResource }) {
  const { name, version, source } = stored;
  const active = isActive(stored);
  const verb = active ? 'Deactivate' : 'Activate';
  const force = isKeptElsewhere(source);
  const resource = withValue(stored.resource, 'active', active ? false : undefined);
  const ends = kindOf(resource).role === 'relying' ? ', and users who came from it are no longer signed in' : '';
  return (
    <Confirm
      label={verb}
      title={`${verb} ${name}?`}
      danger={active}
      done={`${verb}d ${name}.`}
      act={() => call(`PUT ${ONE}`, { params: keyOf(stored), query: { force }, body: { resource, version } })}
    >
      <Text size="sm">
        {active
          ? `Sign-ons with this partner are refused at once${ends}. Its settings stay.`
          : 'Sign-ons with this partner work at once.'}
      </Text>
      {force && (
        <Text size="sm">
          A {source} keeps this partnership. The console takes it over, and the {source} no longer changes it.
        </Text>
      )}
    </Confirm>
  );
}
