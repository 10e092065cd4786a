import { label, stepName } from '@lintel/messages';
import { Button, Group, List, Paper, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useQuery } from 'urql';
import { useCommand } from '../shared/command';
import { useFormat, useLanguage, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { Failed, Loaded } from '../shared/states';
import { OutcomeTag } from '../shared/tag';
import { ADVICE } from './advice.texts';
import { graphql } from './gql';
import type { SuggestionsQuery } from './gql/graphql';
import type { Run } from './overview-query';

const SUGGESTIONS = graphql(`
  query Suggestions($id: ID!) {
    submission(id: $id) {
      advice {
        revision
        status
        targetStep
        problems {
          message
        }
        unmet {
          rule
        }
        packages {
          id
          complies
          changes {
            message
          }
          caveats {
            message
          }
          newWarnings {
            message
          }
          findings {
            rule
            element
            actual
            limit
            unit
            outcome
          }
        }
      }
    }
  }
`);
const APPLY = graphql(`
  mutation ApplyPackage($input: ApplyAdviceInput!) {
    applyAdvice(input: $input) {
      __typename
      ...Refused
    }
  }
`);

type Found = NonNullable<NonNullable<SuggestionsQuery['submission']>['advice']>;

/** A search takes seconds of the server's time, so it is made once a run, and unasked only for a design that fails. */
export function Advice({ id, run }: { id: string; run: Run }): ReactNode {
  const words = useTexts(ADVICE);
  const [asked, setAsked] = useState(run.outcome === 'DOES_NOT_COMPLY');
  const [result, reload] = useQuery({ query: SUGGESTIONS, variables: { id }, pause: !asked });
  const step = result.data?.submission?.advice?.targetStep;
  if (run.outcome === 'UNDETERMINED') return null;
  return (
    <Section
      title={words.title}
      lead={step ? words.toReach(words[stepName(run.code)](step)) : words.lead}
      actions={
        !asked && (
          <Button variant="default" onClick={() => setAsked(true)}>
            {words.ask}
          </Button>
        )
      }
    >
      {asked && (
        <Loaded query={{ ...result, reload: () => reload() }}>
          {({ submission }) => submission?.advice && <Packages id={id} run={run} advice={submission.advice} />}
        </Loaded>
      )}
    </Section>
  );
}

function Packages({ id, run, advice }: { id: string; run: Run; advice: Found }): ReactNode {
  const words = useTexts(ADVICE);
  const { language } = useLanguage();
  const format = useFormat();
  const apply = useCommand(APPLY);
  const { status, revision, packages, problems, unmet } = advice;
  if (status !== 'FOUND') {
    const details = new Set([
      ...problems.map(({ message }) => message),
      ...unmet.map(({ rule }) => label('rule', rule, language)),
    ]);
    return (
      <Text size="sm">
        {words[status]} {[...details].join(' · ')}
      </Text>
    );
  }
  const effectsOf = ({ findings }: Found['packages'][number]): { name: string; change: string }[] =>
    findings.flatMap(({ rule, element, actual, unit }) => {
      const before = run.findings?.find(
        (old) => old.rule === rule && old.element === element && old.unit === unit,
      )?.actual;
      if (typeof before !== 'number' || typeof actual !== 'number' || before === actual) return [];
      const name = label('rule', rule, language) + (element ? ` (${element})` : '');
      const [from, to] = [before, actual].map((value) => format.number(value, Math.abs(before) < 10 ? 2 : 1));
      return [{ name, change: words.effect(`${from}`, `${to} ${unit ? label('unit', unit, language) : ''}`) }];
    });
  return (
    <>
      <SimpleGrid cols={{ base: 1, md: packages.length }}>
        {packages.map((each, i) => (
          <Paper key={each.id} withBorder p="md">
            <Stack gap="sm" h="100%">
              <Group justify="space-between">
                <Title order={3}>{words.package(i + 1)}</Title>
                <OutcomeTag outcome={each.complies ? 'COMPLIES' : 'UNDETERMINED'} />
              </Group>
              <List size="sm" pr="md">
                {each.changes.map(({ message }) => (
                  <List.Item key={message}>{message}</List.Item>
                ))}
              </List>
              <div>
                <Text size="sm" fw={600}>
                  {words.effects}
                </Text>
                {effectsOf(each).map(({ name, change }, n) => (
                  <Text key={n} size="sm" mt={4}>
                    <Text span display="block" size="xs" c="dimmed">
                      {name}
                    </Text>
                    {change}
                  </Text>
                ))}
              </div>
              {[...each.caveats, ...each.newWarnings].map(({ message }, n) => (
                <Text key={n} size="xs" c="dimmed">
                  {message}
                </Text>
              ))}
              <Button
                variant="default"
                mt="auto"
                disabled={apply.busy}
                onClick={() => void apply.run({ input: { submissionId: id, revision, packageId: each.id } })}
              >
                {words.apply(i + 1)}
              </Button>
            </Stack>
          </Paper>
        ))}
      </SimpleGrid>
      <Failed failure={apply.failure} />
    </>
  );
}
