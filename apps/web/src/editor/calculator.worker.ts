import { assess, optionsForEach, standingUnder, type Assessment, type Progress, type Standing } from '@lintel/codes';
import type { Checked } from '@lintel/design';
import { inputsOf, reporter, type Question } from './worker-inputs';

/** Null when the inputs could not be had, or the calculator threw. */
export type Answer = Checked<Assessment> | null;

export interface ComparisonQuestion extends Question {
  readonly codes: readonly string[];
}
export interface Comparison {
  /** The edition that the jurisdiction requires. */
  readonly required: string;
  /** In the order asked. */
  readonly results: readonly Checked<Standing>[];
}
export interface ComparisonProgress extends Progress {
  readonly code: string;
}

async function answer(question: Question): Promise<Answer> {
  const { options, year, tablesOf } = await inputsOf(question);
  const result = assess(question.design, year, options, await tablesOf(options.code), reporter());
  if (result.ok) return { ok: true, value: forEditor(result.value) };
  const placed = (code: string): string[] | undefined =>
    code.startsWith('location-') ? ['site', 'location'] : undefined;
  return { ok: false, problems: result.problems.map((problem) => ({ path: placed(problem.code), ...problem })) };
}

/** The required edition keeps all its options. The others take its degree-days, and its path if they have it. */
async function compare(question: ComparisonQuestion): Promise<Comparison> {
  const { options, year, tablesOf } = await inputsOf(question);
  const { path, hdd } = options;
  const report = reporter<ComparisonProgress>();
  const results: Checked<Standing>[] = [];
  for (const code of question.codes) {
    const alike = optionsForEach([code], { path, hdd });
    const own = code === options.code ? options : ((alike.ok ? alike.value[0] : undefined) ?? { code, hdd });
    const result = assess(question.design, year, own, await tablesOf(code), (progress) =>
      report({ ...progress, code }),
    );
    results.push(result.ok ? { ok: true, value: standingUnder(result.value) } : result);
  }
  return { required: options.code, results };
}

/** A large building's working is megabytes, which the page would have to unpack between two keys. */
function forEditor({ reference, grades, worksheets, proposed, ...verdict }: Assessment): Assessment {
  const inputs = proposed?.inputs.filter(({ source }) => source === 'clause' || source === 'defaulted') ?? [];
  return { ...verdict, proposed: proposed && { ...proposed, inputs } };
}

self.onmessage = ({ data }: MessageEvent<Question | ComparisonQuestion>): void => {
  void ('codes' in data ? compare(data) : answer(data))
    .catch(() => null)
    .then((result) => self.postMessage({ answer: result }));
};
