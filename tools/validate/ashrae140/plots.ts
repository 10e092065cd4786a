import { BAND, bar, dot, label, line, OURS, svg, THEIRS } from '../svg';
import type { DayCurve, Value } from './results';

/** Each annual value on a scale that runs from its lower limit to its upper one. */
export function limitsPlot(values: readonly Value[]): string {
  const limited = values.flatMap(({ limits, ...value }) => (limits ? [{ ...value, ...limits }] : []));
  const perColumn = Math.ceil(limited.length / 2);
  const rows = limited.flatMap(({ case: name, metric, value, min, max, low, high }, i) => {
    const [left, y] = [150 + 400 * Math.floor(i / perColumn), 44 + 18 * (i % perColumn)];
    const x = (at: number): number => left + (190 * (at - low)) / (high - low);
    return [
      label([left - 40, y + 4], `${name} ${metric.replace('annual_', '')}`, 'end'),
      bar(x(low), x(high), y, 12, BAND),
      bar(Math.max(x(min), left - 30), Math.min(x(max), left + 220), y, 2, THEIRS),
      dot([x(value), y]),
    ];
  });
  const key = label(
    [20, 20],
    'Band: acceptance limits. Line: spread of the example programs, cut off where it runs far out. Dot: Lintel.',
  );
  return svg(800, 50 + 18 * perColumn, [key, ...rows]);
}

export function curvesPlot(curves: readonly DayCurve[]): string {
  const panels = curves.flatMap(({ case: name, date, ours, theirs }, i) => {
    const [left, top] = [20 + 130 * (i % 6), 50 + 105 * Math.floor(i / 6)];
    const [low, high] = [Math.min(0, ...ours, ...theirs), Math.max(0, ...ours, ...theirs)];
    const trace = (loads: readonly number[]): [number, number][] =>
      loads.map((load, hour) => [left + (110 * hour) / 23, top + 78 - (70 * (load - low)) / (high - low)]);
    return [
      label([left, top], `${name}, ${date}`),
      line(trace(ours.map(() => 0)), BAND),
      line(trace(theirs), THEIRS, true),
      line(trace(ours), OURS),
    ];
  });
  const key = label(
    [20, 20],
    'Hourly load over one day, heating above the grey line. Dashed: the standard. Solid: Lintel.',
  );
  return svg(800, 45 + 105 * Math.ceil(curves.length / 6), [key, ...panels]);
}
