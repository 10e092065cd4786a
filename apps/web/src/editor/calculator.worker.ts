import { chooseWeather, type Position, type WeatherYear } from '@lintel/climate';
import { assess, type AdoptedTables, type Assessment, type AssessOptions, type Progress } from '@lintel/codes';
import type { Checked, Design } from '@lintel/design';

export interface Question {
  readonly submissionId: string;
  /** The inputs are asked for again when this changes. */
  readonly run: number;
  readonly design: Design;
}
/** Null when the inputs could not be had, or the calculator threw. */
export type Answer = Checked<Assessment> | null;

interface Inputs {
  readonly options: AssessOptions;
  readonly weather: readonly (Position & { readonly hash: string })[];
  readonly tables: string | null;
}

const PROGRESS_EVERY_MS = 250;

const fetched = new Map<string, unknown>();

async function load<Value>(url: string): Promise<Value> {
  if (!fetched.has(url)) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url} answered ${response.status}`);
    fetched.set(url, await response.json());
  }
  return fetched.get(url) as Value;
}

async function answer({ submissionId, run, design }: Question): Promise<Answer> {
  const base = `/calculator/${encodeURIComponent(submissionId)}`;
  const { options, weather, tables } = await load<Inputs>(`${base}?run=${run}`);
  const station = chooseWeather(weather, design.site.location);
  const year = station === null ? undefined : await load<WeatherYear>(`${base}/${station}`);
  const adopted = await load<AdoptedTables>(`${base}/tables?hash=${tables}`);
  const result = assess(design, year, options, adopted, reporter());
  if (result.ok) return { ok: true, value: forEditor(result.value) };
  const placed = (code: string): string[] | undefined =>
    code.startsWith('location-') ? ['site', 'location'] : undefined;
  return { ok: false, problems: result.problems.map((problem) => ({ path: placed(problem.code), ...problem })) };
}

/** Each post redraws the form, so they are spaced. */
function reporter(): (progress: Progress) => void {
  let last = -Infinity;
  return (progress) => {
    if (performance.now() - last < PROGRESS_EVERY_MS) return;
    last = performance.now();
    self.postMessage({ progress });
  };
}

/** A large building's working is megabytes, which the page would have to unpack between two keys. */
function forEditor({ reference, grades, worksheets, proposed, ...verdict }: Assessment): Assessment {
  const inputs = proposed?.inputs.filter(({ source }) => source === 'clause' || source === 'defaulted') ?? [];
  return { ...verdict, proposed: proposed && { ...proposed, inputs } };
}

self.onmessage = ({ data }: MessageEvent<Question>): void => {
  void answer(data)
    .catch(() => null)
    .then((result) => self.postMessage({ answer: result }));
};
