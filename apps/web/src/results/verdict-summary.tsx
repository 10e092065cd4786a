import { editionName, stepName } from '@lintel/messages';
import { Button, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useCommand } from '../shared/command';
import { useLanguage, useTexts } from '../shared/language';
import { useLiveQuery } from '../shared/live';
import { useSession } from '../shared/session';
import { Callout, Empty, Failed, Loaded } from '../shared/states';
import { OutcomeTag } from '../shared/tag';
import { FindingsTable } from './findings-table';
import { graphql } from './gql';
import { leadingRequirements, requirementsOf, type Judged } from './margins';
import { PendingRun } from './pending-run';
import { VERDICT } from './verdict.texts';
import { useWording } from './wording';

const SUMMARY = graphql(`
  query VerdictSummary($id: ID!) {
    submission(id: $id) {
      id
      firmId
      jurisdictionId
      revision
      design
      reliefs {
        finding {
          requirement
        }
      }
      run {
        ...RunInSummary
      }
    }
  }
`);
const RETRY = graphql(`
  mutation RetryRun($id: ID!) {
    retryRun(input: { submissionId: $id }) {
      __typename
      ...Refused
    }
  }
`);

export interface SummarizedRun {
  readonly number: number;
  readonly revision: number;
  readonly status: 'PENDING' | 'COMPLETED' | 'FAILED' | 'BAD_INPUT';
  readonly outcome?: 'COMPLIES' | 'DOES_NOT_COMPLY' | 'UNDETERMINED' | null;
  readonly code: string;
  readonly path?: string | null;
  readonly step?: number | null;
  readonly highestStep?: number | null;
  readonly zeroCarbonLevel?: number | null;
  readonly weather?: { readonly kind: 'MEASURED' | 'ESTIMATED'; readonly station: string } | null;
  readonly failure?: { readonly message: string } | null;
  readonly problems?: readonly { readonly message: string }[];
  readonly findings?: readonly Judged[] | null;
}

interface Props {
  readonly run: SummarizedRun | null | undefined;
  /** Gives elements their names. */
  readonly design?: unknown;
  readonly reliefs?: readonly { readonly finding: { readonly requirement: string } }[];
}

/** The result of a submission's current run. It has no heading, so put it in a `Section`. */
export function VerdictSummary({ id }: { id: string }): ReactNode {
  const words = useTexts(VERDICT);
  const { holds } = useSession();
  const retry = useCommand(RETRY);
  return (
    <Loaded query={useLiveQuery(SUMMARY, { id })}>
      {({ submission }) => {
        if (!submission?.revision) return <Empty text={words.noDesign} />;
        const { run, design, reliefs, firmId, jurisdictionId } = submission;
        if (!run || run.status === 'PENDING') return <PendingRun id={id} />;
        return (
          <Stack gap="sm">
            <RunSummary run={run} design={design} reliefs={reliefs} />
            {run.status === 'FAILED' && (holds('DESIGNER', firmId) || holds('OFFICIAL', jurisdictionId)) && (
              <Group>
                <Button variant="default" loading={retry.busy} onClick={() => void retry.run({ id })}>
                  {words.retry}
                </Button>
              </Group>
            )}
            <Failed failure={retry.failure} />
          </Stack>
        );
      }}
    </Loaded>
  );
}

/** The same, of any run, present or past. */
export function RunSummary({ run, design, reliefs = [] }: Props): ReactNode {
  const words = useTexts(VERDICT);
  const wording = useWording(design);
  const { language } = useLanguage();
  const [showsAll, setShowsAll] = useState(false);
  if (!run) return <Empty text={words.noRun} />;
  if (run.status === 'PENDING') return <Callout tone="info">{words.pending}</Callout>;
  if (!run.outcome) {
    return (
      <Callout tone="bad" title={run.status === 'BAD_INPUT' ? words.badInput : words.failed}>
        {run.failure?.message}
        {run.problems?.map(({ message }, i) => (
          <div key={i}>{message}</div>
        ))}
      </Callout>
    );
  }

  const { code, path, step, highestStep, zeroCarbonLevel, weather } = run;
  const all = requirementsOf(run.findings ?? []);
  const leading = leadingRequirements(all);
  const counted = (...outcomes: string[]): number => all.filter(({ outcome }) => outcomes.includes(outcome)).length;
  const steps = [
    step && words[stepName(code)](step),
    highestStep && words[stepName(code) === 'tier' ? 'tierReached' : 'reached'](highestStep),
    zeroCarbonLevel && words.zeroCarbon(zeroCarbonLevel),
  ];
  const basis = [
    editionName(code, language),
    path && wording.label('path', path),
    weather && words[weather.kind === 'MEASURED' ? 'measured' : 'estimated'](weather.station),
    words.run(run.number, run.revision),
  ];
  return (
    <Stack gap="sm">
      <Group gap="sm">
        <OutcomeTag outcome={run.outcome} />
        {steps.some(Boolean) && <Text fw={600}>{steps.filter(Boolean).join(' · ')}</Text>}
        <Text size="sm">{words.count(counted('PASS'), counted('PASS', 'FAIL', 'UNDETERMINED'))}</Text>
      </Group>
      <FindingsTable
        requirements={showsAll ? all : leading}
        relieved={reliefs.map(({ finding }) => finding.requirement)}
        wording={wording}
      />
      {leading.length < all.length && (
        <Group>
          <Button variant="default" size="xs" onClick={() => setShowsAll(!showsAll)}>
            {showsAll ? words.showLeading : words.showAll(run.findings?.length ?? 0)}
          </Button>
        </Group>
      )}
      <Text size="xs" c="dimmed">
        {words.marginNote} {basis.filter(Boolean).join(' · ')}
      </Text>
    </Stack>
  );
}
