import type { Assessment, Progress } from '@lintel/codes';
import type { Design, Problem } from '@lintel/design';
import { useMemo, useState } from 'react';
import type { Answer } from './calculator.worker';
import { useWorker } from './use-worker';
import type { Question } from './worker-inputs';

export interface Calculation {
  /** The latest there has been. While `busy`, it is that of an earlier design. */
  readonly assessment?: Assessment;
  readonly problems: readonly Problem[];
  readonly busy: boolean;
  readonly progress?: Progress;
  readonly failed: boolean;
  readonly retry: () => void;
}

const NONE: readonly Problem[] = [];
export const startCalculator = (): Worker =>
  new Worker(new URL('./calculator.worker.ts', import.meta.url), { type: 'module' });

/** A `long` run is stopped as soon as its design changes. */
export function useCalculator(
  submissionId: string,
  run: number,
  design: Design | undefined,
  long: boolean,
): Calculation {
  const [attempt, setAttempt] = useState(0);
  const question = useMemo(() => design && { submissionId, run, design }, [submissionId, run, design, attempt]);
  const heard = useWorker<Question, Answer, Progress>(startCalculator, question, long);
  const [assessment, setAssessment] = useState<Assessment>();
  if (heard.answer?.ok && heard.answer.value !== assessment) setAssessment(heard.answer.value);

  const answer = heard.question === question ? heard.answer : undefined;
  return {
    assessment,
    problems: answer && !answer.ok ? answer.problems : NONE,
    busy: question !== undefined && answer === undefined,
    progress: heard.progress,
    failed: answer === null,
    retry: () => setAttempt(attempt + 1),
  };
}
