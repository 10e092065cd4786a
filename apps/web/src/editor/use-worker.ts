import { useEffect, useRef, useState } from 'react';

/** What a worker posts: any number of reports on its progress, then its answer. */
export type Post<Answer, Progress = never> = { readonly answer: Answer } | { readonly progress: Progress };

interface Heard<Question, Answer, Progress> {
  /** The question that was last answered, which may be an earlier one. */
  readonly question?: Question;
  /** Null when the worker failed. */
  readonly answer?: Answer | null;
  readonly progress?: Progress;
}

interface Line<Question> {
  readonly worker: Worker;
  asked?: Question;
  wanted?: Question;
}

/**
 * The worker has one question at a time. Only the newest waits, and the answer to any other is dropped.
 * With `abandons`, work on an outdated question is stopped, at the price of a new worker.
 */
export function useWorker<Question, Answer, Progress = never>(
  start: () => Worker,
  question: Question | undefined,
  abandons = false,
): Heard<Question, Answer, Progress> {
  const [heard, setHeard] = useState<Heard<Question, Answer, Progress>>({});
  const [reported, setReported] = useState<{ question?: Question; progress?: Progress }>({});
  const line = useRef<Line<Question>>(undefined);

  const hangUp = (): void => {
    line.current?.worker.terminate();
    line.current = undefined;
  };
  const connect = (): Line<Question> => {
    const made: Line<Question> = { worker: start() };
    made.worker.onmessage = ({ data }: MessageEvent<Post<Answer, Progress>>) => {
      const { asked, wanted } = made;
      if ('progress' in data) return setReported({ question: asked, progress: data.progress });
      made.asked = asked === wanted ? undefined : wanted;
      if (made.asked) made.worker.postMessage(made.asked);
      if (asked === wanted) setHeard({ question: asked, answer: data.answer });
    };
    made.worker.onerror = () => {
      hangUp();
      setHeard({ question: made.wanted, answer: null });
    };
    return made;
  };

  useEffect(() => {
    if (abandons && line.current?.asked) hangUp();
    if (question) line.current ??= connect();
    if (!line.current) return;
    line.current.wanted = question;
    if (!question || line.current.asked) return;
    line.current.asked = question;
    line.current.worker.postMessage(question);
  }, [question]);
  useEffect(() => hangUp, []);

  return { ...heard, progress: reported.question === question ? reported.progress : undefined };
}
