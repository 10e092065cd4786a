import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { RequiredDocuments } from '../discussion/required-documents';
import { Changes } from '../results/changes';
import { ReportLinks } from '../results/links';
import { RunDetails } from '../results/run-details';
import { useResults } from '../results/use-results';
import { VerdictSummary } from '../results/verdict-summary';
import { VERDICT } from '../results/verdict.texts';
import { Warnings } from '../results/warnings';
import { useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import type { SubmissionTabProps } from '../shared/routes';
import { Loaded } from '../shared/states';
import { DecisionPanel } from './decision-panel';
import { UnmetRequirements } from './relief';
import { isWithAuthority, useReview } from './use-review';
import { WarningActions } from './warning-actions';

export default function ReviewTab({ id, role }: SubmissionTabProps): ReactNode {
  const words = useTexts(VERDICT);
  const results = useResults(id);
  return (
    <Loaded query={useReview(id)}>
      {({ submission: review, jurisdictions }) => {
        if (!review) return null;
        const { run, jurisdictionId } = review;
        const twoSignatures = jurisdictions.some((each) => each.id === jurisdictionId && each.settings.secondSignature);
        return (
          <Stack gap="lg">
            <DecisionPanel review={review} twoSignatures={twoSignatures} />
            <Place id="result">
              <Section
                title={words.title}
                actions={run?.status === 'COMPLETED' && <ReportLinks id={id} of={`runs/${run.number}`} />}
              >
                <VerdictSummary id={id} />
              </Section>
            </Place>
            <Place id="unmet">
              <UnmetRequirements review={review} />
            </Place>
            <Place id="documents">
              <RequiredDocuments id={id} role={role} />
            </Place>
            <Loaded query={results}>
              {({ submission }) =>
                submission && (
                  <>
                    <Place id="warnings">
                      <Warnings
                        warnings={submission.run?.warnings ?? []}
                        actions={
                          isWithAuthority(review)
                            ? (warning) => <WarningActions review={review} warning={warning} />
                            : undefined
                        }
                      />
                    </Place>
                    <Changes results={submission} />
                    <RunDetails results={submission} />
                  </>
                )
              }
            </Loaded>
          </Stack>
        );
      }}
    </Loaded>
  );
}

/** Where a blocker's link leads. */
function Place({ id, children }: { id: string; children: ReactNode }): ReactNode {
  return (
    <div id={id} tabIndex={-1} className="place">
      {children}
    </div>
  );
}
