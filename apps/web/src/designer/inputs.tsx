import type { Assessment, ExplainedValue } from '@lintel/codes';
import { reportTerm } from '@lintel/messages';
import { Table, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { PinLink } from '../discussion/pin';
import { groupedBy } from '../results/paired-inputs';
import { useFormat, useLanguage, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { pageOf, Pages } from '../shared/searching';
import type { Run, Submission } from './overview-query';
import { OVERVIEW, SOURCES } from './overview.texts';

const FORMATS: Readonly<Record<string, string>> = { gbxml: 'gbXML', hot2000: 'HOT2000', xlsx: 'Excel' };

export function Inputs({ submission, run }: { submission: Submission; run: Run }): ReactNode {
  const words = useTexts(OVERVIEW);
  const sources = useTexts(SOURCES);
  const { upload } = submission;
  const inputs = (run.assessment as Assessment | null)?.proposed?.inputs;
  return (
    <Section
      title={words.inputs}
      lead={upload && words.cameFrom(FORMATS[upload.format] ?? upload.format.toUpperCase())}
    >
      {!inputs && <Text size="sm">{words.notModelled}</Text>}
      {(Object.keys(sources) as ExplainedValue['source'][]).map((source) => {
        const values = inputs?.filter((input) => input.source === source) ?? [];
        return (
          values.length > 0 && (
            <Values key={source} title={sources[source](values.length)} values={values} submission={submission} />
          )
        );
      })}
    </Section>
  );
}

function Values({
  title,
  values,
  submission,
}: {
  title: string;
  values: readonly ExplainedValue[];
  submission: Submission;
}): ReactNode {
  const words = useTexts(OVERVIEW);
  const { language } = useLanguage();
  const format = useFormat();
  const [opened, setOpened] = useState(false);
  const [page, setPage] = useState(0);
  const { rows, ...paging } = pageOf([...groupedBy(opened ? values : [], ({ element }) => element)], page);
  const large = submission.kind === 'BUILDING';
  const describe = ({ field, value }: ExplainedValue): string => {
    const name = field
      .split('.')
      .map((step) => reportTerm('field', step, language, large))
      .join(' / ');
    if (typeof value === 'boolean') return words.pair(name, value ? words.yes : words.no);
    return words.pair(
      name,
      typeof value === 'number' ? format.number(value) : reportTerm('value', value, language, large),
    );
  };
  return (
    <details onToggle={(event) => setOpened(event.currentTarget.open)}>
      <summary>{title}</summary>
      {opened && (
        <Table mt="xs" layout="fixed">
          <Table.Tbody>
            {rows.map(([element, own]) => (
              <Table.Tr key={element}>
                <Table.Th scope="row" w="30%" fw={400}>
                  <PinLink id={submission.id} role="DESIGNER" element={element} design={submission.design} />
                </Table.Th>
                <Table.Td>{own.map(describe).join(' · ')}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      )}
      <Pages {...paging} onChange={setPage} />
    </details>
  );
}
