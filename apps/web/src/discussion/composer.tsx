import { checksumsOf, type Design } from '@lintel/design';
import { label, reportTerm } from '@lintel/messages';
import { Button, Group, NativeSelect, Radio, Stack, Textarea } from '@mantine/core';
import { useMemo, useState, type ReactNode, type SubmitEvent } from 'react';
import { useSearchParams } from 'wouter';
import { useCommand } from '../shared/command';
import { useLanguage, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { useLiveQuery } from '../shared/live';
import type { SubmissionTabProps } from '../shared/routes';
import { Failed, Loaded } from '../shared/states';
import { DISCUSSION } from './discussion.texts';
import { DRAFT, NOTE, POST, SUBMITTED_DESIGN } from './operations';
import { placesOf } from './pin';

interface Props extends SubmissionTabProps {
  readonly rules: readonly string[];
}

/** Pins are to the submitted revision, which the designer may have moved on from. */
export function Composer({ revision, ...props }: Props & { revision: number }): ReactNode {
  const words = useTexts(DISCUSSION);
  const submitted = useLiveQuery(SUBMITTED_DESIGN, { id: props.id, revision });
  return (
    <Section title={words.start}>
      <Loaded query={submitted}>
        {({ submission }) => <NewThread {...props} design={submission?.design as Design | null} />}
      </Loaded>
    </Section>
  );
}

function NewThread({ id, role, rules, design }: Props & { design: Design | null }): ReactNode {
  const words = useTexts(DISCUSSION);
  const { language } = useLanguage();
  const [params] = useSearchParams();
  const [asked] = useState(
    ['element', 'rule'].filter((key) => params.has(key)).map((key) => `${key} ${params.get(key)}`)[0],
  );
  const [chosen, setChosen] = useState(asked ?? '');
  const [kind, setKind] = useState('comment');
  const [text, setText] = useState('');
  const commands = { post: useCommand(POST), draft: useCommand(DRAFT), note: useCommand(NOTE) };
  const [last, setLast] = useState<keyof typeof commands>('post');
  const { busy, failure } = commands[last];

  const elements = useMemo(() => {
    const places = placesOf(design, language);
    return Object.keys(design ? checksumsOf(design) : {}).map((key) => ({
      value: `element ${key}`,
      label: places.get(key) ?? reportTerm('field', key, language),
    }));
  }, [design, language]);
  const findings = rules.map((rule) => ({ value: `rule ${rule}`, label: label('rule', rule, language) }));
  const pin = [...elements, ...findings].some(({ value }) => value === chosen) ? chosen : '';

  const send = async (how: keyof typeof commands): Promise<void> => {
    setLast(how);
    const pinned = (key: string): string | undefined =>
      pin.startsWith(`${key} `) ? pin.slice(key.length + 1) : undefined;
    const input = {
      submissionId: id,
      text: text.trim(),
      element: pinned('element'),
      rule: pinned('rule'),
      ...(kind === 'request' && { request: true }),
    };
    if (await commands[how].run({ input })) setText('');
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    void send(kind === 'note' ? 'note' : 'post');
  };

  return (
    <form onSubmit={submit}>
      <Stack>
        {role === 'OFFICIAL' && (
          <Radio.Group label={words.kind} value={kind} onChange={setKind}>
            <Stack gap="xs" mt="xs">
              <Radio value="comment" label={words.COMMENT} description={words.commentHint} />
              <Radio value="request" label={words.REQUEST} description={words.requestHint} />
              <Radio value="note" label={words.note} description={words.unseen} />
            </Stack>
          </Radio.Group>
        )}
        <NativeSelect
          label={words.about}
          value={pin}
          onChange={(event) => setChosen(event.target.value)}
          data={[
            { value: '', label: words.wholeFile },
            { group: words.findings, items: findings },
            { group: words.elements, items: elements },
          ]}
        />
        <Textarea
          label={words.message}
          required
          rows={4}
          resize="vertical"
          maxLength={4000}
          autoFocus={!!asked}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <Failed failure={failure} />
        <Group gap="xs">
          <Button type="submit" loading={busy}>
            {kind === 'note' ? words.addNote : words.post}
          </Button>
          {role === 'OFFICIAL' && kind !== 'note' && (
            <Button variant="default" disabled={busy || !text.trim()} onClick={() => void send('draft')}>
              {words.saveDraft}
            </Button>
          )}
        </Group>
      </Stack>
    </form>
  );
}
