import { Button, Group, Loader, Stack, Text } from '@mantine/core';
import { useTimeout } from '@mantine/hooks';
import { ExternalLink } from 'lucide-react';
import { useState } from 'react';
import type { Handout, StoredResource, TraceSummary } from '#admin-api';
import { useApi } from '../../api/hooks.js';
import { Check } from '../../layout/check.js';
import { Panel, TextLink } from '../../layout/page.js';
import { Failure } from '../../layout/states.js';
import { Cause } from '../../traces/trace-page.js';
import { kindOf } from '../model/kinds.js';
import { isActive } from './activation.js';

const WATCH_MS = 10 * 60_000;

function Result({ trace: { id, outcome, cause, user, nameId }, asserts }: { trace: TraceSummary; asserts: boolean }) {
  const name = user ?? nameId ?? 'The user';
  return (
    <>
      {cause && outcome === 'failed' ? (
        <Cause cause={cause} />
      ) : (
        <Check passed title={asserts ? `${name} got an assertion.` : `${name} is signed in.`}>
          {asserts && 'Whether the partner accepted it shows in the other tab.'}
        </Check>
      )}
      <Text size="sm">
        <TextLink href={`/traces/${id}`}>See each step</TextLink>
      </Text>
    </>
  );
}

/** `readAt` is when the handout came, by this browser's clock, which may differ from the server's. */
export function TestSignOn({
  stored,
  handout: { startUrl, at },
  readAt,
}: {
  stored: StoredResource;
  handout: Handout;
  readAt: number;
}) {
  const [since, setSince] = useState<string>();
  const [watching, setWatching] = useState(false);
  const giveUp = useTimeout(() => setWatching(false), WATCH_MS);
  const query = { site: stored.site, partnership: stored.name, kind: 'sign-on', since, limit: 20 } as const;
  const traces = useApi('GET /api/v1/traces', { query }, { enabled: watching, refetchInterval: 1000 });
  const found = since ? traces.data?.items.findLast(({ outcome }) => outcome !== 'unfinished') : undefined;
  // One that has failed may yet succeed, as after a mistyped password.
  if (watching && found?.outcome === 'succeeded') setWatching(false);

  const watch = () => {
    giveUp.clear();
    giveUp.start();
    setWatching(true);
    setSince(new Date(Date.parse(at) + Date.now() - readAt).toISOString());
  };
  const label = since ? 'Test again' : 'Test sign-on';
  const action = startUrl ? (
    <Button
      component="a"
      href={startUrl}
      target="_blank"
      rel="noreferrer"
      rightSection={<ExternalLink size={15} />}
      onClick={watch}
    >
      {label}
    </Button>
  ) : (
    <Button onClick={watch}>Watch for a sign-on</Button>
  );
  const how = startUrl
    ? 'It opens a real sign-on in a new tab, once the partner has set up its side.'
    : 'Only the partner can start one. Start watching, and then sign in from its side.';

  const inactive = `The partnership is inactive, so ${stored.status.twinActive ? 'its legacy twin would answer' : 'a sign-on would be refused'}.`;
  return (
    <Panel title="Try it" description={isActive(stored) ? how : inactive} actions={isActive(stored) && action}>
      <Stack role="status" gap="xs">
        {found && <Result trace={found} asserts={kindOf(stored.resource).role === 'asserting'} />}
        {!found && watching && (
          <Group gap="xs" wrap="nowrap">
            <Loader size="xs" />
            <Text size="sm">
              {traces.data?.items.length
                ? 'It has started. If the other tab shows an error from the partner, the cause is at its side.'
                : 'Waiting for a sign-on with this partner.'}
            </Text>
          </Group>
        )}
        {!found && !watching && (
          <Text size="sm" c="dimmed">
            How it went shows here.
          </Text>
        )}
      </Stack>
      <Failure error={traces.error} />
    </Panel>
  );
}
