import { Checkbox, NativeSelect, SimpleGrid, Stack, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useAttach } from '../discussion/attach';
import { useCommand } from '../shared/command';
import { FileDrop, type ChosenFile } from '../shared/file-drop';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useLanguage } from '../shared/language';
import { ACTIONS } from './actions.texts';
import { BUILDING_ACTIONS } from './building.texts';
import { graphql } from './gql';
import type { TestMethod } from './gql/graphql';
import type { Submission } from './overview-query';

const RECORD = graphql(`
  mutation FileAsBuilt($input: RecordAsBuiltInput!) {
    recordAsBuilt(input: $input) {
      __typename
      ...Refused
    }
  }
`);

const FIGURES = ['ach50', 'leakageAreaCm2', 'flowExponent'] as const;
// Either decimal mark is taken, but "1,200" could be a thousand times more than it was meant to be.
const DECIMAL = /^(?![1-9]\d{0,2},\d{3}$)(\d+|\d*[.,]\d+)$/;

export function FileAsBuilt({ submission, primary }: { submission: Submission; primary: boolean }): ReactNode {
  const { language } = useLanguage();
  const tested = submission.kind !== 'BUILDING';
  const words = { ...ACTIONS[language], ...(!tested && BUILDING_ACTIONS[language]) };
  const record = useCommand(RECORD);
  const attach = useAttach(submission.id);
  const [files, setFiles] = useState<readonly ChosenFile[]>([]);
  const [cited, setCited] = useState<string[]>([]);
  const [unreadable, setUnreadable] = useState<readonly string[]>([]);
  const reports = submission.attachments.filter(({ kind, url }) => kind === 'TEST_REPORT' && url);

  const send = async (fields: FormData): Promise<unknown> => {
    const typed = (name: string): string => textOf(fields, name).replace(/\s/g, '');
    const faults = FIGURES.filter(
      (name) => ((tested && name === 'ach50') || typed(name)) && !DECIMAL.test(typed(name)),
    );
    setUnreadable(faults);
    if (faults.length > 0) return undefined;
    const [ach50, leakageAreaCm2, flowExponent] = FIGURES.map((name) =>
      typed(name) ? Number(typed(name).replace(',', '.')) : undefined,
    );
    const attachmentIds = [...cited];
    if (files[0]) {
      const added = await attach.send(files[0], 'TEST_REPORT');
      if (!added) return undefined;
      // Should the figures be refused, the next try cites the report and does not attach it twice.
      attachmentIds.push(added);
      setCited(attachmentIds);
      setFiles([]);
    }
    const method = (textOf(fields, 'method') || undefined) as TestMethod | undefined;
    const certified = fields.has('certified');
    const answer = await record.run({
      input: { submissionId: submission.id, ach50, leakageAreaCm2, flowExponent, method, attachmentIds, certified },
    });
    if (answer) setCited([]);
    return answer;
  };

  return (
    <FormDialog
      title={words.asBuilt}
      confirm={words.confirmAsBuilt}
      button={primary ? { variant: 'filled' } : undefined}
      command={{ busy: attach.busy || record.busy, failure: attach.failure ?? record.failure }}
      onSubmit={send}
    >
      <Text size="sm">{words.asBuiltLead}</Text>
      {tested && (
        <SimpleGrid cols={2}>
          {FIGURES.map((name) => (
            <TextInput
              key={name}
              name={name}
              label={words[name]}
              inputMode="decimal"
              required={name === 'ach50'}
              error={unreadable.includes(name) && words.notANumber}
            />
          ))}
          <NativeSelect
            name="method"
            label={words.method}
            data={[
              { value: '', label: words.noMethod },
              { value: 'GUARDED', label: words.guarded },
              { value: 'UNGUARDED', label: words.unguarded },
            ]}
          />
        </SimpleGrid>
      )}
      <FileDrop label={words.testReport} files={files} onChange={setFiles} />
      {reports.length > 0 && (
        <Checkbox.Group label={words.attachedReports} value={cited} onChange={setCited}>
          <Stack gap="xs" mt="xs">
            {reports.map(({ id, name }) => (
              <Checkbox key={id} value={id} label={name} />
            ))}
          </Stack>
        </Checkbox.Group>
      )}
      <Checkbox name="certified" label={words.certifyAsBuilt} required />
    </FormDialog>
  );
}
