import { describeProblem, label, type Language } from '@lintel/messages';
import type { FileProblem } from '../bad-input';

const MAX_PROBLEMS_SHOWN = 30;

export type DescribedProblem = FileProblem & { readonly message: string };

export function describedProblems(problems: readonly FileProblem[], language: Language): DescribedProblem[] {
  return problems.map((problem) => ({ ...problem, message: describeProblem(problem, language) }));
}

export function problemLines(problems: readonly DescribedProblem[], language: Language): string[] {
  const count = problems.length - MAX_PROBLEMS_SHOWN;
  return [
    ...problems.slice(0, MAX_PROBLEMS_SHOWN).map(({ file = 'lintel', message }) => `${file}: ${message}`),
    ...(count > 0 ? [label('problems', 'more', language, { count })] : []),
  ];
}
