export interface Soil {
  readonly conductivityWMK: number;
  readonly capacityJM3K: number;
  /** The soil at this depth stays at the mean temperature of its surface. */
  readonly waterTableDepthM: number;
}

/** A cut through the edge of a foundation, from the middle of its floor to the open ground. Resistances are added ones. */
export interface Section {
  /** Floor area over exposed perimeter: half of the characteristic dimension of ISO 13370. */
  readonly halfWidthM: number;
  /** Of the floor's surface below grade. Zero for a slab on grade. */
  readonly depthM: number;
  /** Of the wall above the floor. Zero for a slab on grade. */
  readonly heightM: number;
  readonly wall: {
    readonly insideRsi: number;
    readonly outsideRsi: number;
    /** Down from the top of the wall. */
    readonly insulatedHeightM: number;
  };
  readonly floor: { readonly rsi: number; readonly insulatedWidthM: number; readonly edgeRsi: number };
  readonly skirt?: { readonly rsi: number; readonly position: 'horizontal' | 'vertical'; readonly extentM: number };
}

export const WALL_THICKNESS_M = 0.2;
export const SLAB_THICKNESS_M = 0.1;
const FAR_FIELD_M = 15;
const FIRST_CELL_M = 0.07;
const GROWTH = 1.9;

/** Cell edges. x runs outwards from the inside face of the wall, and z down from the surface of the floor. */
export function meshOf(section: Section, soil: Soil): { xs: number[]; zs: number[] } {
  const { halfWidthM, depthM, heightM } = section;
  const bottomM = Math.max(soil.waterTableDepthM - depthM, 1);
  const grade = gradeOf(section);
  const inside = graded(halfWidthM).map((x) => -x);
  const outside = graded(FAR_FIELD_M).map((x) => WALL_THICKNESS_M + x);
  // The soil beside a wall is cut finely at both ends, where the heat flow turns.
  const beside = grade < 0 ? graded(depthM / 2).flatMap((z) => [-z, grade + z]) : [];
  const above = heightM > depthM ? graded(heightM - depthM).map((z) => -depthM - z) : [];
  const below = graded(bottomM - SLAB_THICKNESS_M).map((z) => SLAB_THICKNESS_M + z);
  return { xs: ordered([...inside, ...outside]), zs: ordered([...above, ...beside, 0, ...below]) };
}

/** The level of the ground outside. A slab on grade stands on it, with its edge in the air. */
export function gradeOf({ depthM }: Section): number {
  return depthM > 0.01 ? -depthM : SLAB_THICKNESS_M;
}

/** From 0 to the length, in steps that grow. */
function graded(lengthM: number): number[] {
  const edges = [0];
  for (let step = FIRST_CELL_M; edges[edges.length - 1]! < lengthM; step *= GROWTH) {
    edges.push(edges[edges.length - 1]! + step);
  }
  const scale = lengthM / edges[edges.length - 1]!;
  return edges.map((edge) => edge * scale);
}

function ordered(edges: number[]): number[] {
  return edges.sort((a, b) => a - b).filter((edge, i) => i === 0 || edge - edges[i - 1]! > 1e-6);
}
