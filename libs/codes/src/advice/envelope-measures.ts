import type { House } from '@lintel/design';
import { measureOf, type Measure, type Touched } from './measure';
import { edits, type Path } from './patch';

/** Effective RSI of assemblies that are commonly built. */
const RSI = {
  walls: [3.1, 3.9, 4.6, 5.5, 7],
  attics: [7, 8.7, 10.5, 14],
  roofs: [5.1, 7, 8.8],
  floors: [5.1, 7, 8.8],
  foundationWalls: [2.1, 3, 4, 5.3],
  slabs: [2, 2.9, 4.6],
  slabEdges: [1.8, 3, 4],
};
/** Each further pane or coating also lets in less sun, so a level has a highest SHGC. */
const WINDOWS = [
  { uValue: 1.6, shgc: 0.6 },
  { uValue: 1.4, shgc: 0.55 },
  { uValue: 1.2, shgc: 0.5 },
  { uValue: 1, shgc: 0.45 },
  { uValue: 0.8, shgc: 0.4 },
];
const DOOR_U = [1.4, 1.1, 0.8];
const ACH50 = [2.5, 2, 1.5, 1, 0.6];

interface Insulated {
  readonly id: string;
  readonly rsi: number;
  readonly path: Path;
  /** Set along with the RSI. */
  readonly also?: Readonly<Record<string, unknown>>;
  readonly partial?: boolean;
}

export function envelopeMeasures(house: House): Measure[] {
  const placed = <Element>(list: readonly Element[], ...at: Path): (Element & { path: Path })[] =>
    list.map((element, i) => ({ ...element, path: [...at, i] }));
  const ceilings = placed(house.ceilings, 'ceilings');
  const foundations = placed(house.foundations, 'foundations');
  const heated = foundations.filter(({ conditioned }) => conditioned);
  const foundationWalls = heated
    .flatMap(({ walls, path }) => placed(walls, ...path, 'walls'))
    .map((wall) => ({
      ...wall,
      partial: (wall.insulatedHeightM ?? Infinity) < wall.heightM,
      also: { insulatedHeightM: undefined },
    }));
  const slabs = heated.map(({ id, floor, path }) => ({
    id,
    rsi: floor.rsi,
    path: [...path, 'floor'],
    partial: floor.insulatedWidthM !== undefined,
    also: { insulatedWidthM: undefined },
  }));
  const attics = ceilings.filter(({ kind }) => kind === 'attic');
  const roofs = ceilings.filter(({ kind }) => kind !== 'attic');
  return [
    insulation('walls', RSI.walls, [4, 2.5], placed(house.walls, 'walls')),
    insulation('attics', RSI.attics, [1.5, 0.7], attics),
    insulation('roofs', RSI.roofs, [3, 2], roofs),
    insulation('floors', RSI.floors, [2, 1], placed(house.exposedFloors, 'exposedFloors')),
    insulation('foundation-walls', RSI.foundationWalls, [2.5, 1.5], foundationWalls),
    insulation('slabs', RSI.slabs, [2.5, 1.2], slabs),
    measureOf({
      code: 'slab-edges',
      levels: RSI.slabEdges.map((rsi) => ({ rsi })),
      effort: [1.5, 1],
      touch: ({ rsi }) =>
        heated
          .filter(({ floor }) => floor.edgeRsi < rsi)
          .map(({ id, path }) => ({ id, edits: edits([...path, 'floor'], { edgeRsi: rsi }) })),
    }),
    measureOf({
      code: 'floors-over-unheated',
      levels: RSI.floors.map((rsi) => ({ rsi })),
      effort: [2.5, 1],
      touch: ({ rsi }) =>
        foundations
          .filter(({ conditioned, floorAboveRsi }) => !conditioned && floorAboveRsi < rsi)
          .map(({ id, path }) => ({ id, edits: edits(path, { floorAboveRsi: rsi }) })),
    }),
    measureOf({
      code: 'windows',
      levels: WINDOWS,
      effort: [3, 2],
      touch: ({ uValue, shgc }) =>
        placed(house.windows, 'windows')
          .filter((window) => window.uValue > uValue)
          .map(({ id, path, ...window }) => ({
            id,
            edits: edits(path, { uValue, shgc: Math.min(shgc, window.shgc) }),
          })),
    }),
    measureOf({
      code: 'doors',
      levels: DOOR_U.map((uValue) => ({ uValue })),
      effort: [1.5, 1],
      touch: ({ uValue }) =>
        placed(house.doors, 'doors')
          .filter((door) => door.uValue > uValue)
          .map(({ id, path }) => ({ id, edits: edits(path, { uValue }) })),
    }),
  ];
}

/** The new figure is a target: whatever an earlier test measured no longer holds. */
export function airtightnessMeasure({ airtightness }: House): Measure {
  const measure = measureOf({
    code: 'airtightness',
    levels: ACH50.map((ach50) => ({ ach50 })),
    effort: [2, 1.5],
    caveat: airtightness.basis === 'tested' ? 'test-again' : 'test-needed',
    touch: ({ ach50 }) =>
      ach50 < (airtightness.ach50 ?? Infinity)
        ? [{ edits: edits(['airtightness'], { ach50, basis: undefined, leakageAreaCm2: undefined }) }]
        : [],
  });
  // The last leaks are the hardest to find, and a miss shows only once the house stands.
  return measure.map((level) => ({ ...level, effort: level.effort + 4 / Number(level.figures.ach50) }));
}

function insulation(code: string, levels: number[], effort: [number, number], parts: readonly Insulated[]): Measure {
  const touch = ({ rsi }: { rsi: number }): Touched[] =>
    parts
      .filter((part) => part.rsi < rsi || part.partial)
      .map(({ id, path, also, ...part }) => ({
        id,
        edits: edits(path, { ...(part.rsi < rsi && { rsi, assembly: undefined, layers: undefined }), ...also }),
      }));
  return measureOf({ code, levels: levels.map((rsi) => ({ rsi })), effort, touch });
}
