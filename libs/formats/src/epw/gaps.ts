export const MAX_GAP_HOURS = 6;
/** 5 % of the year. */
export const MAX_FILLED_HOURS = 438;

export interface Gap {
  readonly start: number;
  readonly hours: number;
}

export function gapsIn(values: readonly number[]): Gap[] {
  const gaps: Gap[] = [];
  if (!values.includes(NaN)) return gaps;
  for (let hour = 0; hour < values.length; hour++) {
    const start = hour;
    while (Number.isNaN(values[hour])) hour++;
    if (hour > start) gaps.push({ start, hours: hour - start });
  }
  return gaps;
}

/** Draws a straight line across each short gap. A gap at either end of the year takes its one neighbour. */
export function bridgeShortGaps(values: number[]): void {
  for (const { start, hours } of gapsIn(values)) {
    if (hours > MAX_GAP_HOURS) continue;
    const before = values[start - 1] ?? values[start + hours] ?? NaN;
    const after = values[start + hours] ?? before;
    for (let i = 0; i < hours; i++) values[start + i] = before + ((after - before) * (i + 1)) / (hours + 1);
  }
}

/** Gives each missing hour the value of `substitute`, which may itself be NaN. */
export function fillGaps(values: number[], substitute: (hour: number) => number | undefined): void {
  for (const { start, hours } of gapsIn(values)) {
    for (let hour = start; hour < start + hours; hour++) values[hour] = substitute(hour) ?? NaN;
  }
}
