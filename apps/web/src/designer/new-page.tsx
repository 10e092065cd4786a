import { startingBuilding } from '@lintel/design';
import { Anchor, Button, Group, NativeSelect, Radio, Stack, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode, type SubmitEvent } from 'react';
import { Link, useLocation } from 'wouter';
import type { JsonObject } from '../editor/json';
import { useCommand } from '../shared/command';
import { COMMON } from '../shared/common.texts';
import { FileDrop, type ChosenFile } from '../shared/file-drop';
import { base64Of } from '../shared/files';
import { textOf } from '../shared/form-dialog';
import { useTexts } from '../shared/language';
import { Page, Section } from '../shared/layout';
import { useLiveQuery } from '../shared/live';
import { Callout, Empty, Failed, Loaded } from '../shared/states';
import { FactsForm } from './facts-form';
import { useFirms } from './firms';
import { graphql } from './gql';
import { LIST, START } from './start.texts';
import { TEMPLATES, type Template } from './templates';
import { useUpload } from './upload';

const JURISDICTIONS = graphql(`
  query JurisdictionChoices {
    jurisdictions {
      value: id
      label: name
    }
  }
`);
const OPEN = graphql(`
  mutation OpenFile($input: OpenSubmissionInput!) {
    openSubmission(input: $input) {
      __typename
      ... on Submission {
        id
      }
      ...Refused
    }
  }
`);

export default function NewPage(): ReactNode {
  const words = useTexts(START);
  const choices = useLiveQuery(JURISDICTIONS, {});
  return (
    <Page title={words.title} lead={words.lead}>
      <Loaded query={choices}>
        {({ jurisdictions }) =>
          jurisdictions.length > 0 ? <NewForm jurisdictions={jurisdictions} /> : <Empty text={words.noJurisdiction} />
        }
      </Loaded>
    </Page>
  );
}

function NewForm({ jurisdictions }: { jurisdictions: { value: string; label: string }[] }): ReactNode {
  const words = useTexts(START);
  const { cancel } = useTexts(COMMON);
  const { firm } = useTexts(LIST);
  const [, navigate] = useLocation();
  const firms = useFirms();
  const open = useCommand(OPEN);
  const upload = useUpload();
  const [source, setSource] = useState('file');
  const [template, setTemplate] = useState<Template>('kamloops');
  const [files, setFiles] = useState<readonly ChosenFile[]>([]);
  const [facts, setFacts] = useState<JsonObject>({});
  const [tried, setTried] = useState(false);
  // Kept after a bad file, so that the next try goes into the same draft.
  const [draftId, setDraftId] = useState<string>();

  const create = async (fields: FormData): Promise<void> => {
    const started = source === 'facts' ? startingBuilding(facts) : undefined;
    setTried(started !== undefined);
    if (started?.ok === false) return;
    const text = started ? JSON.stringify(started.value) : TEMPLATES[template];
    const contents = source === 'file' ? files.map(({ base64 }) => base64) : [await base64Of(new Blob([text]))];
    const input = {
      title: textOf(fields, 'title'),
      jurisdictionId: textOf(fields, 'jurisdiction'),
      firmId: textOf(fields, 'firm') || undefined,
    };
    const id = draftId ?? (contents.length > 0 ? (await open.run({ input }))?.id : undefined);
    setDraftId(id);
    if (!id && contents.length > 0) return;
    if (await upload.send(contents, { submissionId: id ?? '', baseRevision: 0 }))
      navigate(`/submissions/${id}${started ? '/design' : ''}`);
  };
  const submit = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    void create(new FormData(event.currentTarget));
  };
  const opened = draftId !== undefined;
  const unchosen = jurisdictions.length > 1 ? [{ value: '', label: words.choose }] : [];

  return (
    <form onSubmit={submit}>
      <Stack gap="lg" maw={760}>
        <Section title={words.project}>
          <TextInput
            name="title"
            label={words.name}
            description={words.nameHint}
            required
            maxLength={200}
            disabled={opened}
          />
          <NativeSelect
            name="jurisdiction"
            label={words.jurisdiction}
            data={[...unchosen, ...jurisdictions]}
            required
            disabled={opened}
          />
          {firms.length > 1 && <NativeSelect name="firm" label={firm} data={firms} disabled={opened} />}
        </Section>
        <Section title={words.design}>
          <Radio.Group label={words.source} value={source} onChange={setSource}>
            <Group mt="xs">
              <Radio value="file" label={words.fromFile} />
              <Radio value="template" label={words.fromTemplate} />
              <Radio value="facts" label={words.fromFacts} />
            </Group>
          </Radio.Group>
          {source === 'facts' ? (
            <>
              <Text size="sm">{words.factsLead}</Text>
              <FactsForm facts={facts} tried={tried} onChange={setFacts} />
            </>
          ) : source === 'file' ? (
            <>
              <FileDrop multiple packsXml label={words.files} hint={words.formats} files={files} onChange={setFiles} />
              <Text size="sm">
                {words.workbookHint}{' '}
                <Anchor href="/templates/house.xlsx" download underline="always">
                  {words.workbook}
                </Anchor>
              </Text>
            </>
          ) : (
            <Radio.Group
              label={words.template}
              description={words.templateHint}
              value={template}
              onChange={(value) => setTemplate(value as Template)}
            >
              <Stack gap="sm" mt="sm">
                {(Object.keys(TEMPLATES) as Template[]).map((name) => (
                  <Radio key={name} value={name} label={words[name]} />
                ))}
              </Stack>
            </Radio.Group>
          )}
        </Section>
        {source === 'facts' && tried && !startingBuilding(facts).ok && (
          <Failed failure={{ message: words.factsWrong }} />
        )}
        <Failed failure={open.failure ?? upload.failure} />
        {opened && upload.failure && <Callout tone="info">{words.kept}</Callout>}
        <Group>
          <Button type="submit" loading={open.busy || upload.busy}>
            {words.create}
          </Button>
          <Button component={Link} href="/submissions" variant="default">
            {cancel}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}
