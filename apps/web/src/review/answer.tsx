import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useWording } from '../results/wording';
import { useTexts } from '../shared/language';
import { Callout } from '../shared/states';
import { REVIEW } from './review.texts';
import { unrelievedFindings, type Review } from './use-review';

const NAMED = 3;
const PLACES: Readonly<
  Record<string, readonly [anchor: string, text: 'seeUnmet' | 'seeWarnings' | 'seeDocuments' | 'seeResult']>
> = {
  'requirements-unmet': ['#unmet', 'seeUnmet'],
  'warnings-open': ['#warnings', 'seeWarnings'],
  'documents-open': ['#documents', 'seeDocuments'],
  'run-not-finished': ['#result', 'seeResult'],
  'run-outdated': ['#result', 'seeResult'],
  'run-without-result': ['#result', 'seeResult'],
  'tables-unfit': ['#result', 'seeResult'],
  'measured-weather-needed': ['#result', 'seeResult'],
};

/** The server's guards give the answer. This only words it. */
export function Answer({ review }: { review: Review }): ReactNode {
  const { id, approvalBlockers, reliefs, design } = review;
  const words = useTexts(REVIEW);
  const wording = useWording(design);
  if (approvalBlockers.length === 0)
    return <Callout tone="good" title={reliefs.length > 0 ? words.yesByRelief : words.yes} />;

  const unmet = [...new Set(unrelievedFindings(review).map(({ requirement }) => wording.requirement(requirement)))];
  const names = [...unmet.slice(0, NAMED), ...(unmet.length > NAMED ? [words.andMore(unmet.length - NAMED)] : [])];
  return (
    <Callout tone={unmet.length > 0 ? 'bad' : 'attention'} title={unmet.length > 0 ? words.no : words.notYet}>
      <ul style={{ margin: '0.25rem 0 0', paddingLeft: '1.25rem' }}>
        {approvalBlockers.map(({ code, message }) => {
          const place = PLACES[code];
          return (
            <li key={code}>
              {code === 'requirements-unmet' && unmet.length > 0 ? words.unmet(names.join('; ')) : message}{' '}
              {place && (
                <Anchor href={place[0]} size="sm" underline="always">
                  {words[place[1]]}
                </Anchor>
              )}
              {code === 'requests-open' && (
                <Anchor component={Link} href={`/submissions/${id}/discussion`} size="sm" underline="always">
                  {words.seeRequests}
                </Anchor>
              )}
            </li>
          );
        })}
      </ul>
    </Callout>
  );
}
