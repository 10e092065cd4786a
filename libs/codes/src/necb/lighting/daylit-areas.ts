import type { Daylight } from '@lintel/design';
import { sumOf } from '../../collections';

export interface DaylitRules {
  readonly besideWindowM: (headHeightM: number) => number;
  /** How deep light reaches from a window, over its head height. */
  readonly windowReach: number;
  /** How far light spreads from a skylight, over the ceiling height. */
  readonly skylightSpread: number;
  readonly skylightDirt: number;
  readonly wellFactor: (depthM: number) => number;
}

/** Of a whole space. An aperture is 0 where there is no such opening. */
export interface DaylitAreas {
  readonly sidelitM2: number;
  readonly sideAperture: number;
  readonly toplitM2: number;
  readonly skylightAperture: number;
}

/** The lit length along a row of like openings, with what two of them share counted once. */
export function litLengthM(
  count: number,
  sizeM: number,
  spreadM: number,
  gapM = Infinity,
  ...endsM: (number | undefined)[]
): number {
  const ends = sumOf(endsM, (clearM = Infinity) => Math.min(spreadM, clearM));
  return count * sizeM + (count - 1) * Math.min(2 * spreadM, gapM) + ends;
}

/** Only the glass below the ceiling counts (4.2.2.9.(2)). */
export function sidelitM2(
  row: Daylight['windows'][number],
  ceilingM: number,
  { besideWindowM, windowReach }: DaylitRules,
): number {
  const { count, widthM, gapM, clearLeftM, clearRightM, headHeightM, clearDepthM = Infinity } = row;
  const headM = Math.min(headHeightM, ceilingM);
  return (
    litLengthM(count, widthM, besideWindowM(headM), gapM, clearLeftM, clearRightM) *
    Math.min(windowReach * headM, clearDepthM)
  );
}

/** The area of the openings times their visible transmittance. */
export function skylightClearM2(grid: Daylight['skylights'][number]): number {
  return grid.columns * grid.rows * grid.widthM * grid.lengthM * grid.visibleTransmittance;
}

export function uprightClearM2(row: Daylight['windows' | 'monitors'][number]): number {
  return row.count * row.widthM * row.heightM * row.visibleTransmittance;
}

export function daylitAreas(daylight: Daylight, floorM2: number, ceilingM: number, rules: DaylitRules): DaylitAreas {
  const { windows, skylights, monitors, sidelitOverlapM2, toplitOverlapM2 } = daylight;
  // No overlap can leave less than the largest of the areas that overlap.
  const combined = (areasM2: number[], overlapM2: number): number =>
    Math.min(floorM2, Math.max(0, sumOf(areasM2, (area) => area) - overlapM2, ...areasM2));
  const spreadM = rules.skylightSpread * ceilingM;
  const underSkylights = skylights.map(
    (grid) =>
      litLengthM(grid.columns, grid.widthM, spreadM, grid.columnGapM, grid.clearLeftM, grid.clearRightM) *
      litLengthM(grid.rows, grid.lengthM, spreadM, grid.rowGapM, grid.clearFrontM, grid.clearBackM),
  );
  const underMonitors = monitors.map(
    ({ count, widthM, sillHeightM, clearDepthM = Infinity }) => count * widthM * Math.min(sillHeightM, clearDepthM),
  );
  const besideWindows = windows.map((row) => sidelitM2(row, ceilingM, rules));
  const sideM2 = combined(besideWindows, sidelitOverlapM2);
  const skylitM2 = combined(underSkylights, toplitOverlapM2);

  const glazingOf = ({ columns, rows, widthM, lengthM }: (typeof skylights)[number]): number =>
    columns * rows * widthM * lengthM;
  const wellFactor =
    sumOf(skylights, (grid) => glazingOf(grid) * rules.wellFactor(grid.wellDepthM)) / sumOf(skylights, glazingOf);
  return {
    sidelitM2: sideM2,
    sideAperture: sideM2 > 0 ? sumOf(windows, uprightClearM2) / sideM2 : 0,
    toplitM2: combined([...underSkylights, ...underMonitors], toplitOverlapM2),
    skylightAperture:
      skylitM2 > 0 ? (rules.skylightDirt * sumOf(skylights, skylightClearM2) * wellFactor) / skylitM2 : 0,
  };
}
