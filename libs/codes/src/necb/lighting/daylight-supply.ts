import { cos, RADIANS_PER_DEGREE } from '@lintel/climate';
import { azimuthDeg, type Daylight } from '@lintel/design';
import { sumOf } from '../../collections';
import { exact } from '../../judging';
import { sidelitM2, skylightClearM2, uprightClearM2, type DaylitRules } from './daylit-areas';
import type { LitSpace } from './lit-spaces';

type Points = readonly (readonly [x: number, y: number])[];

export interface SupplyTables extends DaylitRules {
  /** By illuminance, for north, east, south and west. */
  readonly sidelighting: readonly Points[];
  /** By illuminance, from the highest class of daylight factor down. */
  readonly toplighting: readonly { readonly from: number; readonly supply: Points }[];
  /** By room cavity ratio. */
  readonly utilization: Points;
  readonly dirt: { readonly side: number; readonly top: number };
  readonly incidence: number;
}

export interface Supply {
  readonly source: 'none' | 'sidelighting' | 'toplighting';
  readonly areaM2: number;
  /** C_DL,sup. */
  readonly factor: number;
}

/** Names the field of the design that would settle a figure. */
export interface Gap {
  readonly missing: string;
}

/** Level before the first point, and undefined past the last. */
function along(points: Points, x: number): number | undefined {
  const next = points.findIndex(([at]) => at >= exact(x));
  const [from, to] = [points[next - 1], points[next]];
  if (!from || !to) return to?.[1];
  return from[1] + ((to[1] - from[1]) * (x - from[0])) / (to[0] - from[0]);
}

/** The daylight of a space, from the one source that lights more of its floor (4.3.2.3, 4.3.2.8, 4.3.2.9). */
export function daylightSupply(lit: LitSpace, tables: SupplyTables): Supply | Gap {
  const { daylight } = lit.space.lighting;
  const { sidelitM2, toplitM2 } = lit.daylit;
  if (lit.daylightUnknown) return { missing: 'lighting.daylight' };
  if (!daylight || sidelitM2 + toplitM2 === 0) return { source: 'none', areaM2: 0, factor: 0 };
  if (lit.daylightOverstated) return { missing: 'daylight-beyond-openings' };
  const lux = daylight.illuminanceLx;
  if (lux === undefined) return { missing: 'lighting.daylight.illuminanceLx' };
  if (toplitM2 > sidelitM2 && daylight.roomWidthM === undefined) return { missing: 'lighting.daylight.roomWidthM' };

  const supply: Supply =
    toplitM2 > sidelitM2
      ? { source: 'toplighting', areaM2: toplitM2, factor: fromAbove(lit, daylight, lux, tables) }
      : { source: 'sidelighting', areaM2: sidelitM2, factor: fromTheSide(lit, daylight, lux, tables) };
  return Number.isNaN(supply.factor) ? { missing: 'daylight-beyond-tables' } : supply;
}

/** From the nearest column, or the mean of two that are equally near. */
export function rawSupply(facingDeg: number, lux: number, { sidelighting }: SupplyTables): number {
  const rawOf = (quarter: number): number => along(sidelighting[quarter % 4] ?? [], lux) ?? NaN;
  const quarter = facingDeg / 90;
  return (rawOf(Math.floor(quarter + 0.5)) + rawOf(Math.abs(Math.ceil(quarter - 0.5)))) / 2;
}

export function unobstructed(obstructionDeg: number): number {
  return obstructionDeg < 60 ? cos(1.5 * obstructionDeg * RADIANS_PER_DEGREE) : 0;
}

function fromTheSide({ heightM }: LitSpace, daylight: Daylight, lux: number, tables: SupplyTables): number {
  const { windows, dirtFactor = tables.dirt.side, incidenceFactor = tables.incidence } = daylight;
  const weighted = sumOf(
    windows,
    (row) =>
      sidelitM2(row, heightM, tables) *
      row.visibleTransmittance *
      rawSupply(azimuthDeg(row.facing), lux, tables) *
      unobstructed(row.obstructionDeg),
  );
  return (dirtFactor * incidenceFactor * weighted) / sumOf(windows, (row) => sidelitM2(row, heightM, tables));
}

function fromAbove({ space, room, heightM }: LitSpace, daylight: Daylight, lux: number, tables: SupplyTables): number {
  const { roomWidthM = NaN, dirtFactor = tables.dirt.top, incidenceFactor = tables.incidence } = daylight;
  const cavityRatio = (5 * heightM * (roomWidthM + room.areaM2 / roomWidthM)) / room.areaM2;
  const utilization = along(tables.utilization, cavityRatio);
  if (utilization === undefined) return NaN;
  const clearM2 = sumOf(daylight.skylights, skylightClearM2) + sumOf(daylight.monitors, uprightClearM2);
  const daylightFactor = exact((dirtFactor * incidenceFactor * clearM2 * utilization) / space.areaM2);
  const row = tables.toplighting.find(({ from }) => daylightFactor >= from);
  return row ? (along(row.supply, lux) ?? NaN) : 0;
}
