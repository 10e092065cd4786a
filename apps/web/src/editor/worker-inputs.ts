import { chooseWeather, type Position, type WeatherYear } from '@lintel/climate';
import type { AdoptedTables, AssessOptions } from '@lintel/codes';
import { tablesCodeOf, type Design } from '@lintel/design';

export interface Question {
  readonly submissionId: string;
  /** The inputs are asked for again when this changes. */
  readonly run: number;
  readonly design: Design;
  /** Whether the design is that of the run, whose year then holds even if the jurisdiction has replaced it. */
  readonly asRun?: boolean;
}

interface Listed {
  readonly options: AssessOptions;
  readonly weather: readonly (Position & { readonly hash: string })[];
  readonly runWeather?: string | null;
  readonly tables: readonly { readonly code: string; readonly hash: string }[];
}

interface Inputs {
  readonly options: AssessOptions;
  readonly year: WeatherYear | undefined;
  readonly tablesOf: (code: string) => Promise<AdoptedTables>;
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

/** What the server would calculate the design with. */
export async function inputsOf({ submissionId, run, design, asRun }: Question): Promise<Inputs> {
  const base = `/calculator/${encodeURIComponent(submissionId)}`;
  const { options, weather, runWeather, tables } = await load<Listed>(`${base}?run=${run}`);
  const station = asRun && runWeather !== undefined ? runWeather : chooseWeather(weather, design.site.location);
  return {
    options,
    year: station === null ? undefined : await load<WeatherYear>(`${base}/${station}`),
    async tablesOf(code) {
      const adopted = tables.find((each) => each.code === tablesCodeOf(code));
      return adopted ? load(`${base}/tables?code=${adopted.code}&hash=${adopted.hash}`) : {};
    },
  };
}

/** Each post redraws the page, so they are spaced. */
export function reporter<Progress>(): (progress: Progress) => void {
  let last = -Infinity;
  return (progress) => {
    if (performance.now() - last < PROGRESS_EVERY_MS) return;
    last = performance.now();
    self.postMessage({ progress });
  };
}
