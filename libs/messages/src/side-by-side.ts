import type { Obstacle, Standing } from '@lintel/codes';
import { fill, type Language } from './catalogue';
import { label } from './labels';

const ABSENT = '–';
const MAX_OBSTACLES = 8;

/** The rows below the verdict: a name, then a cell for each edition. A row that no edition fills is left out. */
export function standingRows(standings: readonly (Standing | undefined)[], language: Language): string[][] {
  const figure = (value: number | undefined, places: number): string | undefined =>
    value === undefined ? undefined : fill(`{value:${places}}`, { value }, language);
  const signed = (value: number | undefined): string | undefined =>
    value === undefined ? undefined : `${value < 0 ? '−' : '+'}${figure(Math.abs(value), 1)}`;
  const count = ({ obstacles }: Standing, wanted: Obstacle['outcome']): string =>
    String(obstacles.filter(({ outcome }) => outcome === wanted).length);
  const rows: Readonly<Record<string, (standing: Standing) => string | undefined>> = {
    path: ({ path }) => label('path', path, language),
    step: ({ step }) => figure(step, 0),
    'highest-step': ({ step, highestStep }) =>
      figure(highestStep, 0) ?? (step === undefined ? undefined : label('fact', 'no-step', language)),
    energy: ({ energyGJ }) => figure(energyGJ, 1),
    target: ({ targetGJ }) => figure(targetGJ, 1),
    margin: ({ marginGJ }) => signed(marginGJ),
    'margin-percent': ({ marginPercent }) => signed(marginPercent),
    cost: ({ cost }) => figure(cost, 0),
    fail: (standing) => count(standing, 'fail'),
    undetermined: (standing) => count(standing, 'undetermined'),
    warnings: ({ warnings }) => String(warnings),
  };
  return Object.entries(rows).flatMap(([id, cellOf]) => {
    const cells = standings.map((standing) => standing && cellOf(standing));
    return cells.some(Boolean) ? [[label('across', id, language), ...cells.map((cell) => cell ?? ABSENT)]] : [];
  });
}

/** A line for each, with those of one rule as one. */
export function obstacleTexts(obstacles: readonly Obstacle[], language: Language): string[] {
  const alike = new Map<string, { first: Obstacle; count: number }>();
  for (const each of obstacles) {
    const key = `${each.outcome} ${each.requirement.split(':')[0]}`;
    const { first = each, count = 0 } = alike.get(key) ?? {};
    alike.set(key, { first, count: count + 1 });
  }
  const texts = [...alike.values()].map(({ first: { requirement, rule, outcome, missing }, count }) => {
    const [own, ofRule] = [label('requirement', requirement, language), label('rule', rule, language)];
    const name =
      count > 1 ? label('across', 'like', language, { name: ofRule, count }) : own === requirement ? ofRule : own;
    const text = label('standing', outcome === 'fail' ? 'does-not-comply' : outcome, language, { name });
    if (missing === undefined) return text;
    const first = label('missing', missing, language);
    return `${text}, ${label('finding', 'missing', language, { missing: count > 1 ? `${first}, …` : first })}`;
  });
  const count = texts.length - MAX_OBSTACLES;
  return count > 1 ? [...texts.slice(0, MAX_OBSTACLES), label('across', 'more', language, { count })] : texts;
}
