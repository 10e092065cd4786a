import { DAYS_IN_MONTH } from '@lintel/climate';
import {
  BARE_FOUNDATION_WALL_RSI,
  BARE_SLAB_RSI,
  blockAreaM2,
  filmsRsi,
  tiltOf,
  type Block,
  type Surface,
} from '@lintel/design';
import { fitWave, groundCoupling, type AnnualWave, type Layer, type Outdoors, type Section } from '@lintel/simulation';
import { byId, groupBy, sumOf } from '../../collections';
import { LEAST_RSI } from '../../faces';
import { NARROWEST_HALF_M, soilOf, WIDEST_HALF_M } from '../../soil';
import type { ModelledBlock, ModelledBuilding } from '../modelled';
import { layersOf, resistanceOf } from './layers';

/** Depths are rounded to this, so that a building needs few sections. */
const DEPTH_STEP_M = 0.25;
/** Under the floor of a section that stands for a wall alone, and in the wall of one that stands for a floor. */
const SEALED_RSI = 1000;
const WALL_SECTION_HALF_M = 5;
const DEFAULT_COVER_M = 0.3;

export interface Buried {
  /** The assembly, and behind it the soil's resistance. */
  readonly layers: readonly Layer[];
  readonly temperature: AnnualWave;
}

interface Piece {
  readonly surface: Surface;
  readonly block: ModelledBlock;
  readonly layers: Layer[];
  readonly rsi: number;
}

/** Each surface against the ground as a path to one yearly wave of temperature. */
export function buriedSurfaces(building: ModelledBuilding, outdoors: Outdoors): Map<Surface, Buried> {
  const assemblies = byId(building.assemblies);
  const pieces = building.blocks.flatMap((block) =>
    block.surfaces
      .filter(({ beyond }) => beyond === 'ground')
      .map((surface): Piece => {
        const layers = layersOf(assemblies.get(surface.assembly), surface);
        return { surface, block, layers, rsi: resistanceOf(layers) + filmsRsi(surface) };
      }),
  );
  const stated = building.conditions.groundTemperaturesC;
  if (stated) {
    const temperature = fitWave(
      Float64Array.from(DAYS_IN_MONTH.flatMap((days, i) => Array<number>(days).fill(stated[i] ?? NaN))),
    );
    return new Map(pieces.map((piece) => [piece.surface, { layers: piece.layers, temperature }]));
  }
  const groups = groupBy(pieces, ({ surface, rsi }) =>
    [surface.kind, depthOf(surface), rsi, surface.insulatedWidthM].join(),
  );
  return new Map([...groups.values()].flatMap((group) => throughSoil(group, building, outdoors)));
}

function throughSoil(
  group: readonly [Piece, ...Piece[]],
  building: ModelledBuilding,
  outdoors: Outdoors,
): [Surface, Buried][] {
  const [{ surface, rsi }] = group;
  const soil = soilOf(building.site);
  const depthM = depthOf(surface);
  const reach = surface.insulatedWidthM ?? Infinity;
  const buried = (piece: Piece, conductanceWM2K: number, temperature: AnnualWave): [Surface, Buried] => [
    piece.surface,
    { layers: leadingTo(piece.layers, 1 / conductanceWM2K - filmsRsi(piece.surface)), temperature },
  ];
  const solve = (section: Section): ReturnType<typeof groundCoupling> =>
    groundCoupling([{ lengthM: 1, section }], soil, outdoors);

  if (surface.kind === 'roof' || tiltOf(surface) < 60) {
    return group.map((piece) => buried(piece, 1 / (rsi + depthM / soil.conductivityWMK), outdoors.soilSurface));
  }
  if (surface.kind === 'wall') {
    const { conductanceWK, temperature } = solve({
      halfWidthM: WALL_SECTION_HALF_M,
      depthM,
      heightM: depthM,
      wall: { insideRsi: Math.max(0, rsi - BARE_FOUNDATION_WALL_RSI), outsideRsi: 0, insulatedHeightM: reach },
      floor: { rsi: SEALED_RSI, insulatedWidthM: Infinity, edgeRsi: SEALED_RSI },
    });
    return group.map((piece) => buried(piece, conductanceWK / depthM, temperature));
  }

  // Floors lose heat to the deep ground by their area, and the rest by their exposed edge.
  const addedRsi = Math.max(0, rsi - BARE_SLAB_RSI);
  const areaM2 = sumOf(group, (piece) => piece.block.multiplier * piece.surface.areaM2);
  const edgeM = sumOf(group, (piece) => piece.block.multiplier * perimeterOf(piece.surface, piece.block));
  const halfWidthM = Math.max(NARROWEST_HALF_M, Math.min(WIDEST_HALF_M, areaM2 / edgeM));
  const whole = solve({
    halfWidthM,
    depthM,
    heightM: depthM,
    wall: { insideRsi: depthM > 0 ? SEALED_RSI : 0, outsideRsi: 0, insulatedHeightM: Infinity },
    floor: { rsi: addedRsi, insulatedWidthM: reach, edgeRsi: addedRsi },
  });
  const meanU = whole.conductanceWK / halfWidthM;
  const soilRsi = Math.max(1, soil.waterTableDepthM - depthM) / soil.conductivityWMK;
  const deepU = edgeM > 0 ? Math.min(0.9 * meanU, 1 / (soilRsi + (reach === Infinity ? rsi : BARE_SLAB_RSI))) : meanU;
  return group.map((piece) => {
    const edgeU =
      edgeM > 0
        ? ((meanU - deepU) * areaM2 * perimeterOf(piece.surface, piece.block)) / edgeM / piece.surface.areaM2
        : 0;
    // Only the edge feels the seasons.
    const swing = meanU > deepU ? (edgeU / (deepU + edgeU)) * (meanU / (meanU - deepU)) : 1;
    const { meanC, cosineK, sineK } = whole.temperature;
    return buried(piece, deepU + edgeU, { meanC, cosineK: swing * cosineK, sineK: swing * sineK });
  });
}

/** The layers that store heat, from the inside, and then whatever resistance is left of this total. */
function leadingTo(layers: readonly Layer[], totalRsi: number): Layer[] {
  const rsi = Math.max(LEAST_RSI, totalRsi);
  const storing = layers.slice(0, layers.findLastIndex(({ capacityJM2K }) => capacityJM2K > 0) + 1);
  const scale = Math.min(1, rsi / Math.max(LEAST_RSI, resistanceOf(storing)));
  const kept = storing.map((layer) => ({ ...layer, resistanceM2KW: scale * layer.resistanceM2KW }));
  return [...kept, { resistanceM2KW: Math.max(0, rsi - resistanceOf(kept)), capacityJM2K: 0 }];
}

function depthOf({ depthM, kind }: Surface): number {
  if (kind === 'roof') return depthM ?? DEFAULT_COVER_M;
  const rounded = DEPTH_STEP_M * Math.round((depthM ?? 0) / DEPTH_STEP_M);
  return kind === 'wall' ? Math.max(DEPTH_STEP_M, rounded) : rounded;
}

/** As stated, or this floor's share of the length of the block's outside walls. */
export function perimeterOf(floor: Surface, block: Pick<Block, 'surfaces' | 'spaces' | 'volumeM3'>): number {
  if (floor.exposedPerimeterM !== undefined) return floor.exposedPerimeterM;
  const area = (test: (surface: Surface) => boolean): number =>
    sumOf(block.surfaces.filter(test), ({ areaM2 }) => areaM2);
  const floorsM2 = area(({ kind, beyond }) => kind === 'floor' && beyond === 'ground');
  const wallsM2 = area(({ kind, beyond }) => kind === 'wall' && (beyond === 'outdoors' || beyond === 'ground'));
  // In a block of several storeys, the walls rise higher than one.
  const heightM = block.volumeM3 / Math.min(floorsM2, blockAreaM2(block) || Infinity);
  return (wallsM2 / heightM) * (floor.areaM2 / floorsM2);
}
