import { distanceKm, findLocation, type Position, type WeatherYear } from '@lintel/climate';
import { assess, type AdoptedTables, type Assessment, type AssessOptions } from '@lintel/codes';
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

const fetched = new Map<string, unknown>();

async function load<Value>(url: string): Promise<Value> {
  if (!fetched.has(url)) {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`${url} answered ${response.status}`);
    fetched.set(url, await response.json());
  }
  return fetched.get(url) as Value;
}

/** It must choose as the engine's `chooseWeather` does. */
function stationFor(installed: Inputs['weather'], place: string): string | undefined {
  const match = findLocation(place);
  if (!match.found) return installed.length === 1 ? installed[0]?.hash : undefined;
  return installed.toSorted((a, b) => distanceKm(match.location, a) - distanceKm(match.location, b))[0]?.hash;
}

async function answer({ submissionId, run, design }: Question): Promise<Answer> {
  const base = `/calculator/${encodeURIComponent(submissionId)}`;
  const { options, weather, tables } = await load<Inputs>(`${base}?run=${run}`);
  const station = stationFor(weather, design.site.location);
  const year = station === undefined ? undefined : await load<WeatherYear>(`${base}/${station}`);
  return assess(design, year, options, await load<AdoptedTables>(`${base}/tables?hash=${tables}`));
}

self.onmessage = ({ data }: MessageEvent<Question>): void => {
  void answer(data)
    .catch(() => null)
    .then((result) => self.postMessage(result));
};
