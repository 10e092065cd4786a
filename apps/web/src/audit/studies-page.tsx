import { Anchor, Checkbox, NativeSelect, Table, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { base64Of } from '../shared/files';
import { FormDialog, textOf } from '../shared/form-dialog';
import { useFormat, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { useLiveQuery } from '../shared/live';
import { useSession } from '../shared/session';
import { Empty, Loaded } from '../shared/states';
import { AUDIT } from './audit.texts';
import { graphql } from './gql';
import { CHANGES, IMPACT, STUDY_STATES } from './impact.texts';
import { AuditPage, isUnderWay, usePolling } from './parts';
import { useScopeOf, useStartStudy } from './studies';

const STUDIES = graphql(`
  query ImpactStudies {
    impactStudies(first: 25) {
      id
      status
      requestedAt
      jurisdictionId
      submissionId
      keepCalculator
      tablesHash
      flipped
      moved
    }
  }
`);

export default function StudiesPage(): ReactNode {
  const words = useTexts(IMPACT);
  const { impact: title } = useTexts(AUDIT);
  const changes = useTexts(CHANGES);
  const states = useTexts(STUDY_STATES);
  const format = useFormat();
  const scopeOf = useScopeOf();
  const studies = useLiveQuery(STUDIES, {});
  usePolling(studies, studies.data?.impactStudies.some(isUnderWay) ?? false);
  return (
    <AuditPage>
      <Section title={title} lead={words.lead} actions={<StartStudy />}>
        <Loaded query={studies}>
          {({ impactStudies }) =>
            impactStudies.length === 0 ? (
              <Empty text={words.none} />
            ) : (
              <Table verticalSpacing="sm">
                <Table.Thead>
                  <Table.Tr>
                    {[words.studyColumn, words.scope, words.status, changes.FLIPPED, changes.MOVED].map((name) => (
                      <Table.Th key={name}>{name}</Table.Th>
                    ))}
                  </Table.Tr>
                </Table.Thead>
                <Table.Tbody>
                  {impactStudies.map((study) => (
                    <Table.Tr key={study.id}>
                      <Table.Td>
                        <Anchor component={Link} href={`/audit/impact/${study.id}`} size="sm" fw={600}>
                          {format.dateTime(study.requestedAt)}
                        </Anchor>
                      </Table.Td>
                      <Table.Td>{scopeOf(study)}</Table.Td>
                      <Table.Td>{states[study.status]}</Table.Td>
                      <Table.Td>{format.number(study.flipped)}</Table.Td>
                      <Table.Td>{format.number(study.moved)}</Table.Td>
                    </Table.Tr>
                  ))}
                </Table.Tbody>
              </Table>
            )
          }
        </Loaded>
      </Section>
    </AuditPage>
  );
}

function StartStudy(): ReactNode {
  const words = useTexts(IMPACT);
  const { me } = useSession();
  const start = useStartStudy();
  const [unreadable, setUnreadable] = useState(false);
  const audited = (me?.grants ?? [])
    .filter(({ role }) => role === 'AUDITOR')
    .map(({ organizationId, organizationName }) => ({ value: organizationId, label: organizationName }));
  const submit = async (fields: FormData): Promise<unknown> => {
    const file = fields.get('tables');
    const tablesFileBase64 = file instanceof File && file.name ? await base64Of(file).catch(() => null) : undefined;
    setUnreadable(tablesFileBase64 === null);
    if (tablesFileBase64 === null) return undefined;
    const jurisdictionId = textOf(fields, 'jurisdiction');
    return start.run({ input: { jurisdictionId, keepCalculator: fields.has('keep'), tablesFileBase64 } });
  };
  return (
    <FormDialog
      title={words.start}
      confirm={words.confirm}
      button={{ variant: 'filled' }}
      command={start}
      onSubmit={submit}
    >
      <NativeSelect name="jurisdiction" label={words.jurisdiction} data={audited} />
      <TextInput
        type="file"
        name="tables"
        variant="unstyled"
        label={words.tables}
        description={words.tablesHint}
        error={unreadable && words.unreadable}
      />
      <Checkbox name="keep" label={words.keep} />
    </FormDialog>
  );
}
