import type { Checked, Problem } from '@lintel/design';
import type { AssessOptions, ZeroCarbonLevel } from './assessment';
import type { Edition } from './edition';
import { EDITIONS } from './editions';

// Wider than any place in Canada, and narrow enough to catch a slip of a digit.
const HDD_RANGE = { min: 1000, max: 15_000 };
const MAX_LOCATION_LENGTH = 120;
const ZERO_CARBON_LEVELS: readonly ZeroCarbonLevel[] = [1, 2, 3, 4];

export interface Choice {
  readonly edition: Edition;
  readonly path: string;
  readonly step: number | undefined;
  readonly zeroCarbonLevel?: ZeroCarbonLevel;
}

/** The edition, path and step that the options ask for, with the defaults filled in. */
export function choose(options: AssessOptions): Checked<Choice> {
  const problems = [...hddProblems(options.hdd), ...locationProblems(options.location)];
  const edition = EDITIONS.find(({ id }) => id === options.code);
  if (!edition) {
    const ids = EDITIONS.map(({ id }) => id);
    return { ok: false, problems: [notOffered('code-unknown', options.code, ids), ...problems] };
  }
  const path = options.path ?? edition.paths[0] ?? '';
  const asked = options.step ?? edition.steps[0];
  // A step is dropped and not refused, so that settings which hold one can change to such a path.
  const step = edition.pathsWithoutSteps?.includes(path) ? undefined : asked;
  if (!edition.paths.includes(path)) problems.push(notOffered('path-unknown', path, edition.paths));
  if (asked !== undefined && !edition.steps.includes(asked))
    problems.push(notOffered(`${edition.stepName ?? 'step'}-unknown`, asked, edition.steps));
  const zeroCarbonLevel = ZERO_CARBON_LEVELS.find((level) => level === options.zeroCarbonLevel);
  if (zeroCarbonLevel === undefined && (options.zeroCarbonLevel ?? undefined) !== undefined) {
    problems.push(notOffered('zero-carbon-level-unknown', options.zeroCarbonLevel, ZERO_CARBON_LEVELS));
  }
  return problems.length > 0 ? { ok: false, problems } : { ok: true, value: { edition, path, step, zeroCarbonLevel } };
}

export function locationProblems(location: unknown): Problem[] {
  if (location === undefined || location === null) return [];
  if (typeof location === 'string' && location.trim() !== '' && location.length <= MAX_LOCATION_LENGTH) return [];
  return [{ code: 'location-option-invalid', figures: { limit: MAX_LOCATION_LENGTH } }];
}

function hddProblems(hdd: unknown): Problem[] {
  if (hdd === undefined || hdd === null) return [];
  if (typeof hdd === 'number' && hdd >= HDD_RANGE.min && hdd <= HDD_RANGE.max) return [];
  return [{ code: 'hdd-out-of-range', figures: { found: quoted(hdd), ...HDD_RANGE } }];
}

function notOffered(code: string, found: unknown, choices: readonly (string | number)[]): Problem {
  return { code, figures: { found: quoted(found), choices: choices.join(', ') } };
}

function quoted(value: unknown): string {
  return String(value ?? '').slice(0, 60);
}
