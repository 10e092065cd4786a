import { BARE_FOUNDATION_WALL_RSI, BARE_SLAB_RSI } from '@lintel/design';
import type { Layout, Reach } from './basesimp';
import { sum, type FoundationDraft, type FoundationWallDraft } from './draft';
import type { Part } from './part';
import { MAX_RSI, MIN_RSI, SMALLEST } from './surface';

/** HOT2000 gives the core of a wood foundation wall 0.417 m²·K/W, and that of a concrete one 0.116. */
const BARE_WOOD_WALL_RSI = BARE_FOUNDATION_WALL_RSI - 0.116 + 0.417;
const GAP_ABOVE_FLOOR_M = 0.2;
const REACH_BELOW_GRADE_M = 0.6;
/** The file does not give it. This is the narrower of the two widths that BASESIMP has for a strip under a slab. */
const SKIRT_EXTENT_M = 0.6;

type Insulation = Pick<FoundationWallDraft, 'rsi' | 'insulation' | 'insulatedHeightM'>;

/** Sections side by side, each in series with `baseRsi`. The last may leave out its percentage. */
function compositeRsi(construction: Part, baseRsi: number): number | undefined {
  const sections = construction.at('Composite').children;
  const remainder = Math.max(0, 100 - sum(sections.map((section) => section.size('@percentage', 0))));
  const paths = sections.map((section) => ({
    percent: section.size('@percentage', remainder),
    rsi: Math.max(MIN_RSI, baseRsi + section.size('@rsi')),
  }));
  const percent = sum(paths.map((path) => path.percent));
  return percent > 0 ? percent / sum(paths.map((path) => path.percent / path.rsi)) : undefined;
}

/** Of a pony wall or the wall of a crawl space, which HOT2000 gives whole, air films included. */
export function wholeWallRsi(foundation: Part, path: string): number {
  const rsi = compositeRsi(foundation.at(path), 0) ?? foundation.required(`${path}@rValue`);
  return foundation.within('rsi', rsi, MIN_RSI, MAX_RSI);
}

function addedRsi(foundation: Part, name: string, baseRsi: number): number {
  const added = (compositeRsi(foundation.at(`Wall/Construction/${name}`), baseRsi) ?? baseRsi) - baseRsi;
  return added < SMALLEST ? 0 : added;
}

/** The insulation of a basement's walls, for a wall of any height and depth. */
export function basementInsulation(foundation: Part, layout: Layout): (heightM: number, depthM: number) => Insulation {
  const bareRsi = layout.woodWalls ? BARE_WOOD_WALL_RSI : BARE_FOUNDATION_WALL_RSI;
  const exteriorRsi = layout.exterior ? addedRsi(foundation, 'ExteriorAddedInsulation', bareRsi) : 0;
  const baseRsi = bareRsi + exteriorRsi;
  const interiorRsi = layout.interior ? addedRsi(foundation, 'InteriorAddedInsulation', baseRsi) : 0;
  const overlapM = foundation.size('Configuration@overlap', 0);
  const layers = [
    { rsi: interiorRsi, reach: layout.interior },
    { rsi: exteriorRsi, reach: layout.exterior },
  ].filter(({ rsi }) => rsi > 0);
  const insulation = layers.length === 2 ? 'both' : exteriorRsi > 0 ? 'exterior' : undefined;
  const fullRsi = foundation.within('rsi', baseRsi + interiorRsi, MIN_RSI, MAX_RSI);
  const uneven = layers.some(({ reach }) => reach === 'below-grade' || reach !== layers[0]?.reach);
  if (uneven) foundation.note('h2k-insulation-averaged');

  return (heightM, depthM) => {
    const bands = layers.map(({ rsi, reach }) => ({ rsi, ...bandOf(reach, heightM, depthM, overlapM) }));
    if (uneven) return { rsi: Math.min(fullRsi, meanRsi(bands, heightM, bareRsi)), insulation };
    const toM = bands[0]?.toM ?? heightM;
    return { rsi: fullRsi, insulation, insulatedHeightM: toM < heightM ? Math.max(toM, SMALLEST) : undefined };
  };
}

interface Band {
  /** Down from the top of the wall. */
  readonly fromM: number;
  readonly toM: number;
}

function bandOf(reach: Reach | undefined, heightM: number, depthM: number, overlapM: number): Band {
  const gradeM = Math.max(0, heightM - depthM);
  const toM = {
    full: heightM,
    'near-floor': Math.max(0, heightM - GAP_ABOVE_FLOOR_M),
    'below-frost': gradeM + REACH_BELOW_GRADE_M,
    'below-grade': heightM,
    overlap: gradeM + overlapM,
  }[reach ?? 'full'];
  return { fromM: reach === 'below-grade' ? gradeM : 0, toM: Math.min(heightM, toM) };
}

function meanRsi(bands: readonly (Band & { rsi: number })[], heightM: number, bareRsi: number): number {
  const edges = [0, heightM, ...bands.flatMap(({ fromM, toM }) => [fromM, toM])].sort((a, b) => a - b);
  const conductances = edges.map((fromM, i) => {
    const toM = edges[i + 1] ?? fromM;
    const covering = bands.filter((band) => band.fromM <= fromM && band.toM >= toM);
    return (toM - fromM) / (bareRsi + sum(covering.map(({ rsi }) => rsi)));
  });
  return heightM / sum(conductances);
}

export function floorInsulation(foundation: Part, layout: Layout): Omit<FoundationDraft['floor'], 'areaM2'> {
  const added = layout.floorInsulated ? foundation.size('Floor/Construction/AddedToSlab@rValue', 0) : 0;
  const skirtRsi = foundation.positive('Wall/RValues@skirt');
  // A basement has no figure for its thermal break, which is taken to be the floor's insulation turned up.
  const breakRsi = foundation.at('Wall/RValues').exists ? foundation.size('Wall/RValues@thermalBreak', 0) : added;
  return {
    rsi: foundation.within('floor.rsi', BARE_SLAB_RSI + added, MIN_RSI, MAX_RSI),
    insulatedWidthM: added > 0 ? layout.floorStripM : undefined,
    edgeRsi: layout.thermalBreak && breakRsi > 0 ? Math.min(breakRsi, MAX_RSI) : undefined,
    skirt: layout.skirt && skirtRsi ? { rsi: skirtRsi, position: layout.skirt, extentM: SKIRT_EXTENT_M } : undefined,
  };
}
