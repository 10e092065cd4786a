import { editions } from '@lintel/codes';
import type { Design } from '@lintel/design';
import { editionName } from '@lintel/messages';
import { Button, Checkbox, Stack, Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { useSearchParams } from 'wouter';
import type { Comparison, ComparisonProgress, ComparisonQuestion } from '../editor/calculator.worker';
import { startCalculator } from '../editor/use-calculator';
import { useWorker } from '../editor/use-worker';
import { COMMON } from '../shared/common.texts';
import { useLanguage, useTexts } from '../shared/language';
import { Section } from '../shared/layout';
import { RunProgress } from '../shared/run-progress';
import { Callout } from '../shared/states';
import { COMPARE } from './compare.texts';
import { StandingsTable } from './standings-table';

interface Props {
  readonly id: string;
  readonly run: number;
  readonly large: boolean;
  /** Left out while it has problems. */
  readonly design: Design | undefined;
  /** Whether it is the design of that run. */
  readonly asRun: boolean;
}

/** One design under the editions named in the address, as `?compare=a,b`. */
export function EditionsSideBySide({ id, run, large, design, asRun }: Props): ReactNode {
  const [words, common, { language }] = [useTexts(COMPARE), useTexts(COMMON), useLanguage()];
  const [search, setSearch] = useSearchParams();
  const offered = editions().flatMap(({ id: code, kind }) => ((kind === 'building') === large ? code : []));
  const codes = [...new Set(search.get('compare')?.split(','))].filter((code) => offered.includes(code));
  const choose = (chosen: readonly string[]): void => {
    const next = new URLSearchParams(search);
    if (chosen.length > 0) next.set('compare', chosen.join());
    else next.delete('compare');
    setSearch(next, { replace: true });
  };

  const [attempt, setAttempt] = useState(0);
  const question = useMemo(
    () => (design && codes.length > 0 ? { submissionId: id, run, design, asRun, codes } : undefined),
    [id, run, design, asRun, codes.join(), attempt],
  );
  const heard = useWorker<ComparisonQuestion, Comparison | null, ComparisonProgress>(startCalculator, question, large);
  const answer = question && heard.question === question ? heard.answer : undefined;
  const busy = question !== undefined && answer === undefined;
  const working = heard.progress?.code ?? codes[0] ?? '';

  return (
    <Section title={words.title} lead={words.lead}>
      <Checkbox.Group label={words.editions} value={codes} onChange={choose}>
        <Stack gap="xs" mt="xs">
          {offered.map((code) => (
            <Checkbox key={code} value={code} label={editionName(code, language)} />
          ))}
        </Stack>
      </Checkbox.Group>
      {!question && (
        <Text size="sm" c="dimmed">
          {codes.length > 0 ? words.waits : words.choose}
        </Text>
      )}
      {busy && (
        <div data-waiting>
          <Text size="sm" role="status">
            {words.working(editionName(working, language), codes.indexOf(working) + 1, codes.length)}
          </Text>
          {heard.progress && <RunProgress {...heard.progress} />}
        </div>
      )}
      {answer === null && (
        <Callout tone="bad">
          {words.failed}{' '}
          <Button variant="default" size="xs" onClick={() => setAttempt(attempt + 1)}>
            {common.retry}
          </Button>
        </Callout>
      )}
      {answer && <StandingsTable codes={codes} comparison={answer} />}
    </Section>
  );
}
