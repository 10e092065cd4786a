import type { Assessment } from '@lintel/codes';
import type { Design, Problem } from '@lintel/design';
import { useEffect, useMemo, useRef, useState } from 'react';
import type { Answer, Question } from './calculator.worker';

export interface Calculation {
  /** The latest there has been. While `busy`, it is that of an earlier design. */
  readonly assessment?: Assessment;
  readonly problems: readonly Problem[];
  readonly busy: boolean;
  readonly failed: boolean;
  readonly retry: () => void;
}

interface Line {
  readonly worker: Worker;
  asked?: Question;
  wanted?: Question;
}

/** The worker has one question at a time. Only the newest waits, and the answer to any other is dropped. */
export function useCalculator(submissionId: string, run: number, design: Design | undefined): Calculation {
  const [attempt, setAttempt] = useState(0);
  const [last, setLast] = useState<{ question?: Question; answer?: Answer; assessment?: Assessment }>({});
  const question = useMemo(() => design && { submissionId, run, design }, [submissionId, run, design, attempt]);
  const line = useRef<Line>(undefined);

  const hangUp = (): void => {
    line.current?.worker.terminate();
    line.current = undefined;
  };
  const connect = (): Line => {
    const made: Line = { worker: new Worker(new URL('./calculator.worker.ts', import.meta.url), { type: 'module' }) };
    made.worker.onmessage = ({ data: answer }: MessageEvent<Answer>) => {
      const { asked, wanted } = made;
      made.asked = asked === wanted ? undefined : wanted;
      if (made.asked) made.worker.postMessage(made.asked);
      if (asked !== wanted) return;
      setLast(({ assessment }) => ({ question: asked, answer, assessment: answer?.ok ? answer.value : assessment }));
    };
    made.worker.onerror = () => {
      hangUp();
      setLast({ question: made.wanted, answer: null });
    };
    return made;
  };

  useEffect(() => {
    if (question) line.current ??= connect();
    if (!line.current) return;
    line.current.wanted = question;
    if (!question || line.current.asked) return;
    line.current.asked = question;
    line.current.worker.postMessage(question);
  }, [question]);
  useEffect(() => hangUp, []);

  const answer = last.question === question ? last.answer : undefined;
  return {
    assessment: last.assessment,
    problems: answer && !answer.ok ? answer.problems : [],
    busy: question !== undefined && answer === undefined,
    failed: answer === null,
    retry: () => setAttempt(attempt + 1),
  };
}
