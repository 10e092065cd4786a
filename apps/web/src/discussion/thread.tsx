import { Button, Group, Paper, Stack, Text, Textarea } from '@mantine/core';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { useSearchParams } from 'wouter';
import { useCommand } from '../shared/command';
import { COMMON } from '../shared/common.texts';
import { useFormat, useTexts } from '../shared/language';
import type { SubmissionTabProps } from '../shared/routes';
import { Failed } from '../shared/states';
import { Tag } from '../shared/tag';
import { DISCUSSION } from './discussion.texts';
import { DRAFT, POST, RESOLVE, type Discussion } from './operations';
import { PinLink } from './pin';
import { Remark } from './remark';

export function Thread({
  id,
  role,
  thread,
  design,
}: SubmissionTabProps & { thread: Discussion['threads'][number]; design: unknown }): ReactNode {
  const words = useTexts(DISCUSSION);
  const { erased } = useTexts(COMMON);
  const format = useFormat();
  const [params] = useSearchParams();
  const [text, setText] = useState('');
  const [post, draft, resolve] = [useCommand(POST), useCommand(DRAFT), useCommand(RESOLVE)];
  const [last, setLast] = useState<'post' | 'draft' | 'resolve'>('post');
  const { busy, failure } = { post, draft, resolve }[last];
  const { kind, resolved, element, rule, revision, comments } = thread;
  const target = { submissionId: id, threadId: thread.id };

  const reply = async (how: 'post' | 'draft'): Promise<void> => {
    setLast(how);
    if (await { post, draft }[how].run({ input: { ...target, text: text.trim() } })) setText('');
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    void reply('post');
  };
  const toggle = (): void => {
    setLast('resolve');
    void resolve.run({ input: { ...target, resolved: !resolved } });
  };
  const replying = !resolved || text !== '';

  return (
    <Paper component="article" withBorder p="md">
      <Stack gap="sm">
        <Group gap="sm">
          <Tag tone={kind === 'REQUEST' && !resolved ? 'attention' : 'neutral'}>{words[kind]}</Tag>
          <PinLink id={id} role={role} element={element} rule={rule} design={design} />
          <Text size="xs" c="dimmed" ml="auto">
            {words.revision(revision)}
          </Text>
        </Group>
        {comments.map((comment) => (
          <Remark key={comment.id} {...comment} />
        ))}
        {resolved && (
          <Group gap="xs">
            <Tag tone="good">{words.resolved}</Tag>
            <Text size="xs" c="dimmed">
              {resolved.by.name ?? erased} · {format.dateTime(resolved.at)}
            </Text>
          </Group>
        )}
        {role !== 'AUDITOR' && (
          <form onSubmit={submit}>
            {replying && (
              <Textarea
                label={words.reply}
                mb="xs"
                required
                withAsterisk={false}
                resize="vertical"
                maxLength={4000}
                autoFocus={params.get('thread') === thread.id}
                value={text}
                onChange={(event) => setText(event.target.value)}
              />
            )}
            <Group gap="xs">
              {replying && (
                <Button type="submit" variant="default" size="xs" disabled={busy}>
                  {words.sendReply}
                </Button>
              )}
              {replying && role === 'OFFICIAL' && (
                <Button variant="default" size="xs" disabled={busy || !text.trim()} onClick={() => void reply('draft')}>
                  {words.saveDraft}
                </Button>
              )}
              {(role === 'OFFICIAL' || kind === 'COMMENT') && (
                <Button variant="subtle" size="xs" ml="auto" onClick={toggle}>
                  {resolved ? words.reopen : words.resolve}
                </Button>
              )}
            </Group>
          </form>
        )}
        <Failed failure={failure} />
      </Stack>
    </Paper>
  );
}
