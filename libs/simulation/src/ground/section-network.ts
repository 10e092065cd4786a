import type { Grid } from './banded';
import { gradeOf, meshOf, SLAB_THICKNESS_M, WALL_THICKNESS_M, type Section, type Soil } from './section';

const CONCRETE = { conductivityWMK: 1.73, capacityJM3K: 2e6 };
const FILM = { wall: 0.12, floor: 0.14, outside: 0.04 };

type Fill = 'soil' | 'concrete' | 'room' | 'air';

/** A section as finite volumes, per metre of edge, with each cell's conductance to each boundary. */
export interface SectionNetwork extends Grid {
  readonly capacity: Float64Array;
  readonly toRoom: Float64Array;
  readonly toAir: Float64Array;
  readonly toSurface: Float64Array;
  readonly toDepth: Float64Array;
}

export function networkOf(section: Section, soil: Soil): SectionNetwork {
  const { xs, zs } = meshOf(section, soil);
  const [width, rows] = [xs.length - 1, zs.length - 1];
  const nodes = (): Float64Array => new Float64Array(width * rows);
  const [self, next, across, capacity] = [nodes(), nodes(), nodes(), nodes()];
  const [toRoom, toAir, toSurface, toDepth] = [nodes(), nodes(), nodes(), nodes()];
  const grade = gradeOf(section);
  const fillAt = (column: number, row: number): Fill =>
    fillOf(section, (xs[column]! + xs[column + 1]!) / 2, row < 0 ? zs[0]! - 1e-3 : (zs[row]! + zs[row + 1]!) / 2);

  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < width; column++) {
      const node = row * width + column;
      const fill = fillAt(column, row);
      if (fill !== 'soil' && fill !== 'concrete') {
        self[node] = 1;
        continue;
      }
      const [left, right, top, bottom] = [xs[column]!, xs[column + 1]!, zs[row]!, zs[row + 1]!];
      const material = fill === 'soil' ? soil : CONCRETE;
      capacity[node] = material.capacityJM3K * (right - left) * (bottom - top);

      const join = (toColumn: number, toRow: number): void => {
        const sideways = toRow === row;
        const other = fillAt(toColumn, toRow);
        let resistance = (sideways ? right - left : bottom - top) / 2 / material.conductivityWMK;
        if (other === 'soil' || other === 'concrete') {
          if (toRow < 0) return;
          const lengthM = sideways ? xs[toColumn + 1]! - xs[toColumn]! : zs[toRow + 1]! - zs[toRow]!;
          resistance += lengthM / 2 / (other === 'soil' ? soil : CONCRETE).conductivityWMK;
        } else {
          resistance += other === 'air' ? FILM.outside : sideways ? FILM.wall : FILM.floor;
        }
        const conductance = sideways
          ? through(top, bottom, resistance, upright(section, toColumn > column ? right : left))
          : through(left, right, resistance, level(section, toRow > row ? bottom : top, grade));
        self[node]! += conductance;
        // The wall above grade warms the concrete, but its own loss is that of an ordinary wall.
        if (other === 'room') toRoom[node]! += !sideways || bottom > grade + 1e-6 ? conductance : 0;
        else if (other === 'air') (fill === 'soil' ? toSurface : toAir)[node]! += conductance;
        else if (toColumn > column) next[node] = conductance;
        else if (toRow > row) across[node] = conductance;
      };
      if (column > 0) join(column - 1, row);
      if (column < width - 1) join(column + 1, row);
      join(column, row - 1);
      if (row < rows - 1) join(column, row + 1);
      else self[node]! += toDepth[node] = ((right - left) * 2 * soil.conductivityWMK) / (bottom - top);
    }
  }
  return { width, self, next, across, capacity, toRoom, toAir, toSurface, toDepth };
}

function fillOf(section: Section, x: number, z: number): Fill {
  const grade = gradeOf(section);
  if (x > WALL_THICKNESS_M) return z < grade ? 'air' : 'soil';
  if (z > SLAB_THICKNESS_M) return 'soil';
  return x > 0 || z > 0 ? 'concrete' : 'room';
}

/** A thin sheet of insulation, from one place to another along a line of the mesh. */
type Sheet = readonly [from: number, to: number, rsi: number];

function upright({ heightM, depthM, wall, floor, skirt }: Section, x: number): Sheet[] {
  const top = -Math.max(heightM, depthM);
  const whole = wall.insulatedHeightM >= heightM;
  const foot = whole ? 0 : top + wall.insulatedHeightM;
  if (x === 0) {
    return [
      [top, foot, wall.insideRsi],
      [0, SLAB_THICKNESS_M, floor.edgeRsi],
    ];
  }
  if (x !== WALL_THICKNESS_M) return [];
  const outside: Sheet = [top, whole ? SLAB_THICKNESS_M : foot, wall.outsideRsi];
  return skirt?.position === 'vertical' ? [outside, [0, skirt.extentM, skirt.rsi]] : [outside];
}

function level({ floor, skirt }: Section, z: number, grade: number): Sheet[] {
  const sheets: Sheet[] = z === SLAB_THICKNESS_M ? [[-floor.insulatedWidthM, 0, floor.rsi]] : [];
  if (skirt?.position === 'horizontal' && Math.abs(z - grade) < 1e-6) {
    sheets.push([WALL_THICKNESS_M, WALL_THICKNESS_M + skirt.extentM, skirt.rsi]);
  }
  return sheets;
}

/** The conductance of a face that sheets may cover in part. Where two overlap, their resistances add. */
function through(from: number, to: number, resistance: number, sheets: readonly Sheet[], first = 0): number {
  const sheet = sheets[first];
  if (to <= from) return 0;
  if (!sheet) return (to - from) / resistance;
  const start = Math.min(to, Math.max(from, sheet[0]));
  const end = Math.max(start, Math.min(to, sheet[1]));
  return (
    through(from, start, resistance, sheets, first + 1) +
    through(start, end, resistance + sheet[2], sheets, first + 1) +
    through(end, to, resistance, sheets, first + 1)
  );
}
