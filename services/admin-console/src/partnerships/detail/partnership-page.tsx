import { Badge, Button } from '@mantine/core';
import { Link } from 'wouter';
import type { ResourceKey, StoredResource } from '#admin-api';
import { textAt } from '../../editing/written.js';
import { SourceStatus } from '../../feeds/source-status.js';
import { KeyList } from '../../keys/key-list.js';
import { Page } from '../../layout/page.js';
import { Loaded } from '../../layout/states.js';
import { useResource } from '../../resources/reading.js';
import { backTo, ResourcePage } from '../../resources/resource-page.js';
import { isKeptElsewhere, KeptElsewhere, SourceBadge } from '../../resources/sources.js';
import { useCanWrite } from '../../session/caller.js';
import { nounOf, resourcePath } from '../../shell/paths.js';
import { TraceTable } from '../../traces/trace-table.js';
import { describeKind, kindOf, ROLES } from '../model/kinds.js';
import { partnerInForce } from '../model/known-partner.js';
import { Activation, State } from './activation.js';
import { HandoutAndTest, Settings, Yaml } from './overview.js';
import { PartnerFacts } from './partner-facts.js';
import { AssertionPreview } from './preview.js';

const describe = (stored: StoredResource) =>
  [textAt(stored.resource, 'displayName'), describeKind(kindOf(stored.resource)), partnerInForce(stored).entityId]
    .filter(Boolean)
    .join(' · ');

function Actions({ stored }: { stored: StoredResource }) {
  const holder = stored.status.compiledFrom as Omit<ResourceKey, 'site'> | undefined;
  const canEdit = useCanWrite() && !holder;
  return (
    <>
      <Button component={Link} href={`${resourcePath(stored)}/edit`} variant={canEdit ? 'filled' : 'default'}>
        {canEdit ? 'Edit' : 'All settings'}
      </Button>
      {holder ? (
        <Button component={Link} href={resourcePath({ ...holder, site: stored.site })} variant="default">
          Go to the {nounOf(holder.kind)}
        </Button>
      ) : (
        <Activation stored={stored} />
      )}
    </>
  );
}

export function PartnershipPage(key: ResourceKey) {
  const scope = { site: key.site, partnership: key.name };
  return (
    <ResourcePage {...key}>
      {(stored) => ({
        description: describe(stored),
        badges: (
          <>
            <State stored={stored} />
            <Badge color="gray">{ROLES[kindOf(stored.resource).role]}</Badge>
            {isKeptElsewhere(stored.source) && <SourceBadge source={stored.source} />}
          </>
        ),
        actions: <Actions stored={stored} />,
        tabs: {
          Overview: (
            <>
              <KeptElsewhere source={stored.source} />
              <Settings stored={stored} />
              <PartnerFacts stored={stored} />
              {textAt(stored.resource, 'partner.metadata.url') && (
                <SourceStatus kind="Partnership" site={key.site} name={key.name} />
              )}
            </>
          ),
          'Share and test': <HandoutAndTest stored={stored} />,
          ...(kindOf(stored.resource).role === 'asserting' && { Preview: <AssertionPreview stored={stored} /> }),
          'Login traces': <TraceTable filter={scope} />,
          Keys: <KeyList {...scope} />,
          YAML: <Yaml stored={stored} />,
        },
      })}
    </ResourcePage>
  );
}

/** Where the wizard ends. */
export function ReadyPage(key: ResourceKey) {
  const done = (
    <Button component={Link} href={resourcePath(key)} variant="default">
      Go to the partnership
    </Button>
  );
  return (
    <Page
      title={`${key.name} is set up`}
      description="Two things remain: the partner sets up its side, and you try it."
      back={backTo('Partnership', key.site)}
      actions={done}
    >
      <Loaded result={useResource(key)}>
        {(stored) => (
          <>
            <HandoutAndTest stored={stored} />
            <Settings stored={stored} />
            <Yaml stored={stored} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
