import { Button, Group, Paper, Stack, Text, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCommand } from '../shared/command';
import { COMMON } from '../shared/common.texts';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import type { SubmissionTabProps } from '../shared/routes';
import { useSession } from '../shared/session';
import { Failed } from '../shared/states';
import { Tag } from '../shared/tag';
import { DISCUSSION } from './discussion.texts';
import { DISCARD, DRAFT, PUBLISH, type Discussion } from './operations';
import { PinLink } from './pin';
import { Remark } from './remark';

type Props = SubmissionTabProps & { readonly discussion: Discussion };

export function Drafts({ id, role, discussion: { drafts, threads, design } }: Props): ReactNode {
  const words = useTexts(DISCUSSION);
  const { me } = useSession();
  const publish = useCommand(PUBLISH);
  const isMine = ({ by }: Discussion['drafts'][number]): boolean => role === 'OFFICIAL' && by.id === me?.person.id;
  if (drafts.length === 0) return null;
  return (
    <Section
      title={words.drafts}
      lead={words.draftsLead}
      actions={
        drafts.some(isMine) && (
          <Button
            variant="default"
            loading={publish.busy}
            onClick={() => void publish.run({ input: { submissionId: id } })}
          >
            {words.publish}
          </Button>
        )
      }
    >
      <Failed failure={publish.failure} />
      {drafts.map((draft) => (
        <Unseen key={draft.id}>
          <Group gap="sm">
            <Text size="sm" fw={600} miw={0} lineClamp={1}>
              {draft.kind
                ? words[draft.kind]
                : words.replyTo(threads.find((thread) => thread.id === draft.threadId)?.comments[0]?.text ?? '')}
            </Text>
            <PinLink id={id} role={role} element={draft.element} rule={draft.rule} design={design} />
          </Group>
          <Remark {...draft} />
          {isMine(draft) && <DraftActions id={id} draft={draft} />}
        </Unseen>
      ))}
    </Section>
  );
}

function DraftActions({ id, draft }: { id: string; draft: Discussion['drafts'][number] }): ReactNode {
  const words = useTexts(DISCUSSION);
  const { save } = useTexts(COMMON);
  const change = useCommand(DRAFT);
  const discard = useCommand(DISCARD);
  const target = { submissionId: id, draftId: draft.id };
  const place = draft.threadId
    ? { threadId: draft.threadId }
    : { element: draft.element ?? undefined, rule: draft.rule ?? undefined, request: draft.kind === 'REQUEST' };
  return (
    <Group gap="xs">
      <FormDialog
        title={words.editDraft}
        confirm={save}
        button={{ size: 'xs' }}
        command={change}
        onSubmit={(fields) => change.run({ input: { ...target, ...place, text: textOf(fields, 'text') } })}
      >
        <Textarea name="text" label={words.message} defaultValue={draft.text} required rows={5} maxLength={4000} />
      </FormDialog>
      <Button variant="default" size="xs" loading={discard.busy} onClick={() => void discard.run({ input: target })}>
        {words.discard}
      </Button>
      <Failed failure={discard.failure} />
    </Group>
  );
}

export function Notes({ id, role, discussion: { internalNotes, design } }: Props): ReactNode {
  const words = useTexts(DISCUSSION);
  if (internalNotes.length === 0) return null;
  return (
    <Section title={words.notes} lead={words.notesLead}>
      {internalNotes.map((note) => (
        <Unseen key={note.id}>
          <Remark {...note} />
          <PinLink id={id} role={role} element={note.element} rule={note.rule} design={design} />
        </Unseen>
      ))}
    </Section>
  );
}

function Unseen({ children }: { children: ReactNode }): ReactNode {
  const words = useTexts(DISCUSSION);
  return (
    <Paper p="md" style={{ border: '1px dashed var(--neutral)' }}>
      <Stack gap="xs">
        <div>
          <Tag tone="info">{words.unseen}</Tag>
        </div>
        {children}
      </Stack>
    </Paper>
  );
}
