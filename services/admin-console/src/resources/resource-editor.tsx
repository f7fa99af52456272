import { Box, Button, Group, Paper, SegmentedControl, Stack, Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, type SubmitEvent, useEffect, useRef, useState } from 'react';
import { useHistoryState } from 'wouter/use-browser-location';
import { codeOf, type Problem, problemsOf } from '../api/client.js';
import { DraftContext } from '../editing/draft.js';
import { YamlEditor } from '../editing/yaml.js';
import { Dialog } from '../layout/dialogs.js';
import { Failure } from '../layout/states.js';
import { Time } from '../layout/time.js';
import { Rehearsal, Warnings } from './changes.js';
import { type Subject, useEditing } from './editing.js';
import { KeptElsewhere } from './sources.js';

/** The form in `children`, and the same draft as YAML. */
export function ResourceEditor({ children, ...subject }: Subject & { children: ReactNode }) {
  const { stored } = subject;
  const { draft, dirty, base, saving, generation, unlock, rehearse, discard } = useEditing(subject);
  const [view, setView] = useState(children ? 'Form' : 'YAML');
  const [faultIn, setFaultIn] = useState<string>();
  const faulty = faultIn === generation;
  const review = useMutation({ mutationFn: rehearse });
  const stale = stored && codeOf(review.error ?? saving.error) === 'stale';

  // Those of its creation, which was on another page.
  const arrival = useHistoryState<{ warnings?: Problem[] } | null>();

  const top = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (saving.error ?? review.error ?? saving.data?.warnings.length) top.current?.scrollIntoView({ block: 'start' });
  }, [saving.error, saving.data, review.error]);

  const save = (version: string | undefined) => {
    review.reset();
    saving.mutate(version);
  };
  const drop = () => {
    review.reset();
    discard();
  };
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    if (!faulty && !draft.readOnly) save(base?.version);
  };

  return (
    <form ref={top} onSubmit={submit} noValidate>
      <Stack>
        {base && <KeptElsewhere source={base.source} onUnlock={unlock} />}
        <Failure error={review.error ?? saving.error}>
          {stale && (
            <Group gap="xs">
              <Button variant="default" size="xs" onClick={() => review.mutate(stored.version)}>
                Compare with my draft
              </Button>
              <Button variant="default" size="xs" onClick={drop}>
                Drop my draft
              </Button>
            </Group>
          )}
        </Failure>
        <Warnings warnings={saving.isIdle ? arrival?.warnings : saving.data?.warnings} />
        <Paper withBorder>
          <Group px="lg" py="sm" justify="space-between" style={{ borderBottom: '1px solid var(--line)' }}>
            {children ? (
              <SegmentedControl
                aria-label="View"
                size="xs"
                data={['Form', 'YAML']}
                value={view}
                onChange={setView}
                disabled={faulty}
              />
            ) : (
              <Text size="sm" c="dimmed">
                Edited as YAML. docs/legacy-model.md lists the fields.
              </Text>
            )}
            {stored?.changedAt && (
              <Text size="xs" c="dimmed">
                Changed <Time at={stored.changedAt} /> by {stored.changedBy}
              </Text>
            )}
          </Group>
          <DraftContext
            key={generation}
            value={review.error ? { ...draft, problems: problemsOf(review.error) } : draft}
          >
            {view === 'Form' ? (
              children
            ) : (
              <Box p="lg">
                <YamlEditor onFault={(fault) => setFaultIn(fault ? generation : undefined)} />
              </Box>
            )}
          </DraftContext>
          {!draft.readOnly && (
            <Group className="save-bar" pos={dirty ? 'sticky' : undefined} gap="xs" justify="flex-end">
              {stored && (dirty || faulty) && (
                <Button variant="subtle" color="gray" onClick={drop}>
                  Discard
                </Button>
              )}
              <Button
                variant="default"
                disabled={faulty || !dirty}
                loading={review.isPending}
                onClick={() => review.mutate(base?.version)}
              >
                Review
              </Button>
              <Button type="submit" disabled={faulty || (stored && !dirty)} loading={saving.isPending}>
                {stored ? 'Save' : 'Create'}
              </Button>
            </Group>
          )}
        </Paper>
      </Stack>
      {review.data && (
        <Dialog title="What saving would change" size="xl" onClose={review.reset}>
          <Stack>
            <Rehearsal applied={review.data} />
            <Button ml="auto" onClick={() => save(review.variables)}>
              Save these changes
            </Button>
          </Stack>
        </Dialog>
      )}
    </form>
  );
}
