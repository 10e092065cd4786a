import { Anchor, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { ReportLinks } from '../results/links';
import { COMMON } from '../shared/common.texts';
import { useFormat, useTexts } from '../shared/language';
import { Callout } from '../shared/states';
import { REVIEW } from './review.texts';
import type { Review } from './use-review';

export function Conditions({ conditions }: { conditions: readonly string[] }): ReactNode {
  const words = useTexts(REVIEW);
  if (conditions.length === 0) return null;
  return (
    <>
      <Text size="sm" fw={600} mt={4}>
        {words.conditions}
      </Text>
      <ol style={{ margin: 0 }}>
        {conditions.map((condition, i) => (
          <li key={i} className="typed">
            {condition}
          </li>
        ))}
      </ol>
    </>
  );
}

/** Newest first. */
export function DecisionsMade({
  review: { id, status, decisions, revocation, withdrawal },
}: {
  review: Review;
}): ReactNode {
  const words = useTexts(REVIEW);
  const { erased } = useTexts(COMMON);
  const { date } = useFormat();
  const ending = revocation ?? (status === 'WITHDRAWN' ? withdrawal : null);
  return (
    <>
      {ending && (
        <Callout
          tone={revocation ? 'attention' : 'neutral'}
          title={(revocation ? words.revoked : words.withdrawn)(ending.by.name ?? erased, date(ending.at))}
        >
          <div className="typed">{ending.reason}</div>
        </Callout>
      )}
      {[...decisions].reverse().map((decision) => {
        const { number, kind, standing, revision, at, by, firstSignedBy } = decision;
        const names = [firstSignedBy, by].flatMap((person) => (person ? (person.name ?? erased) : []));
        return (
          <Callout
            key={number}
            tone={standing !== 'STANDS' ? 'neutral' : kind === 'REFUSAL' ? 'attention' : 'good'}
            title={standing === 'STANDS' ? words[kind] : `${words[kind]} (${words[standing]})`}
          >
            {words.decided(revision, names.join(' & '), date(at))}
            <div className="typed">{decision.reasons ?? decision.note}</div>
            <Conditions conditions={decision.conditions} />
            <Group mt="xs" justify="space-between">
              <ReportLinks id={id} of={`decisions/${number}`} />
              <Anchor component={Link} href={`/verify/${decision.verificationCode}`} size="sm" underline="always">
                {words.verify}
              </Anchor>
            </Group>
          </Callout>
        );
      })}
    </>
  );
}
