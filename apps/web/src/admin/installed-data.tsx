import { EDITION_TABLES } from '@lintel/design';
import { editionName } from '@lintel/messages';
import { Anchor, FileInput, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useCommand, type Failure } from '../shared/command';
import { base64Of } from '../shared/files';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useFormat, useLanguage, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Listing } from '../shared/listing';
import { Tag } from '../shared/tag';
import { graphql } from './gql';
import { DATA, REQUIREMENTS } from './jurisdiction.texts';
import type { Jurisdiction } from './queries';

const INSTALL = graphql(`
  mutation InstallWeather($input: InstallWeatherInput!) {
    installWeather(input: $input) {
      __typename
      ...Refused
    }
  }
`);
const ADOPT = graphql(`
  mutation AdoptTables($input: AdoptTablesInput!) {
    adoptTables(input: $input) {
      __typename
      ...Refused
    }
  }
`);

// More than this, in base64, would not fit in a request.
const MAX_MEGABYTES = 20;

export function Weather({ id: jurisdictionId, weather }: Jurisdiction): ReactNode {
  const [words, format] = [useTexts(DATA), useFormat()];
  const install = useCommand(INSTALL);
  return (
    <Section
      title={words.weather}
      lead={words.weatherLead}
      actions={
        <UploadDialog
          title={words.install}
          confirm={words.installConfirm}
          help={words.weatherHelp}
          command={install}
          send={(fileBase64) => install.run({ input: { jurisdictionId, fileBase64 } })}
        />
      }
    >
      <Listing
        columns={[words.station, words.province, words.latitude, words.longitude, words.source]}
        empty={words.noWeather}
        rows={weather.map(({ hash, station, province, latitudeDeg, longitudeDeg, source }) => ({
          key: hash,
          cells: [station, province, format.number(latitudeDeg, 2), format.number(longitudeDeg, 2), source],
        }))}
      />
    </Section>
  );
}

export function Tables({ id: jurisdictionId, tables }: Jurisdiction): ReactNode {
  const [words, { edition }] = [useTexts(DATA), useTexts(REQUIREMENTS)];
  const { language } = useLanguage();
  const adopt = useCommand(ADOPT);
  return (
    <Section
      title={words.tables}
      lead={words.tablesLead}
      actions={
        <UploadDialog
          title={words.adopt}
          confirm={words.adoptConfirm}
          help={words.tablesHelp}
          command={adopt}
          send={(fileBase64, fields) =>
            adopt.run({ input: { jurisdictionId, fileBase64, source: textOf(fields, 'source') || null } })
          }
        >
          <TextInput label={words.source} description={words.sourceHelp} name="source" />
        </UploadDialog>
      }
    >
      <Listing
        columns={[edition, words.source, words.count]}
        empty={words.noTables}
        rows={tables.map(({ code, source, fictitious, names }) => ({
          key: code,
          cells: [
            editionName(code, language),
            <>
              {source} {fictitious && <Tag tone="attention">{words.fictitious}</Tag>}
            </>,
            names.length,
          ],
        }))}
      />
      {EDITION_TABLES.map(({ code: id }) => (
        <Anchor key={id} href={`/templates/tables-${id}.xlsx`} download size="sm" underline="always">
          {words.template(editionName(id, language))}
        </Anchor>
      ))}
    </Section>
  );
}

interface UploadProps {
  readonly title: string;
  readonly confirm: string;
  readonly help: string;
  readonly command: { readonly busy: boolean; readonly failure: Failure | undefined };
  readonly send: (fileBase64: string, fields: FormData) => Promise<unknown>;
  readonly children?: ReactNode;
}

function UploadDialog({ help, send, children, ...dialog }: UploadProps): ReactNode {
  const words = useTexts(DATA);
  const [error, setError] = useState<string>();
  const submit = async (fields: FormData): Promise<unknown> => {
    const file = fields.get('file') as File;
    if (!file.name) return setError(words.choose);
    if (file.size > MAX_MEGABYTES * 1e6) return setError(words.tooLarge(String(MAX_MEGABYTES)));
    return base64Of(file).then(
      (content) => send(content, fields),
      () => setError(words.unreadable),
    );
  };
  return (
    <FormDialog {...dialog} button={{ variant: 'filled' }} onSubmit={submit}>
      <FileInput
        label={words.file}
        description={help}
        placeholder={words.choose}
        error={error}
        name="file"
        onChange={() => setError(undefined)}
        withAsterisk
      />
      {children}
    </FormDialog>
  );
}
