import { Button, Group, NativeSelect, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCommand } from '../shared/command';
import { COMMON } from '../shared/common.texts';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useTexts } from '../shared/language';
import { useSession } from '../shared/session';
import { Failed } from '../shared/states';
import { graphql } from './gql';
import { QUEUE } from './queue.texts';
import { VIEWS } from './views';

const ASSIGN = graphql(`
  mutation Assign($id: ID!, $officialId: ID) {
    assignSubmission(input: { submissionId: $id, officialId: $officialId }) {
      __typename
      ...Refused
    }
  }
`);

interface Person {
  readonly id: string;
  readonly name?: string | null;
}

interface Assigned {
  readonly id: string;
  readonly title: string;
  readonly status: string;
  readonly assignee?: Person | null;
  readonly assignableOfficials: readonly Person[];
}

/** Who has a file and, until it is decided, the means to take, release or give it. */
export function Assignment({ file }: { file: Assigned }): ReactNode {
  const { id, title, status, assignee, assignableOfficials } = file;
  const words = useTexts(QUEUE);
  const { erased } = useTexts(COMMON);
  const myId = useSession().me?.person.id;
  const [assign, give] = [useCommand(ASSIGN), useCommand(ASSIGN)];
  const officials = VIEWS.closed.some((closed) => closed === status) ? [] : assignableOfficials;
  const others = officials.filter((official) => official.id !== myId && official.id !== assignee?.id);
  const mine = assignee?.id === myId;
  const action = mine ? words.release : words.take;
  return (
    <div>
      <Group gap="xs">
        <Text size="sm" c={assignee ? undefined : 'dimmed'}>
          {mine ? words.me : assignee ? (assignee.name ?? erased) : words.nobody}
        </Text>
        {officials.some((official) => official.id === myId) && (
          <Button
            variant="default"
            size="compact-xs"
            aria-label={words.about(action, title)}
            onClick={() => void assign.run({ id, officialId: mine ? null : myId })}
          >
            {action}
          </Button>
        )}
        {others.length > 0 && (
          <FormDialog
            title={words.give}
            confirm={words.give}
            button={{ size: 'compact-xs', 'aria-label': words.about(words.give, title) }}
            command={give}
            onSubmit={(fields) => give.run({ id, officialId: textOf(fields, 'official') })}
          >
            <Text fw={600}>{title}</Text>
            <NativeSelect
              name="official"
              label={words.official}
              description={words.giveNote}
              data={others.map((official) => ({ value: official.id, label: official.name ?? erased }))}
            />
          </FormDialog>
        )}
      </Group>
      <Failed failure={assign.failure} />
    </div>
  );
}
