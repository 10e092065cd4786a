import {
  aboveGradeAreaM2,
  BARE_FOUNDATION_WALL_RSI,
  BARE_SLAB_RSI,
  exposedPerimeterM,
  openingAreasByHost,
  wallLengthM,
  type Foundation,
  type FoundationWall,
  type House,
} from '@lintel/design';
import { groundCoupling, type GroundCoupling, type Outdoors, type Section } from '@lintel/simulation';
import { NARROWEST_HALF_M, soilOf, WIDEST_HALF_M } from '../soil';
import { LIVING } from './spaces';

export interface GroundContact extends GroundCoupling {
  readonly space: string;
  readonly floorM2: number;
  readonly buriedWallM2: number;
  readonly embeddedHeating: Foundation['floor']['embeddedHeating'];
}

export function groundContactsOf(house: House, outdoors: Outdoors): GroundContact[] {
  const soil = soilOf(house.site);
  const openings = openingAreasByHost(house);
  return house.foundations
    .filter(({ venting }) => venting !== 'open')
    .map((foundation) => {
      const walls = foundation.walls.map((wall) => lessWindowWells(wall, openings.get(wall.id) ?? 0));
      return {
        ...groundCoupling(edgesOf({ ...foundation, walls }), soil, outdoors),
        space: foundation.kind === 'slab' ? LIVING : foundation.id,
        floorM2: foundation.floor.areaM2,
        buriedWallM2: walls.reduce((sum, wall) => sum + wall.lengthM * Math.min(wall.depthM, wall.heightM), 0),
        embeddedHeating: foundation.floor.embeddedHeating,
      };
    });
}

/** Openings too large for the wall above grade stand in wells, which lower the ground beside it. */
function lessWindowWells(wall: FoundationWall, openingsM2: number): FoundationWall {
  const wellsM2 = openingsM2 - aboveGradeAreaM2(wall);
  return wellsM2 > 0 ? { ...wall, depthM: Math.max(0, wall.depthM - wellsM2 / wall.lengthM) } : wall;
}

function edgesOf(foundation: Foundation): { lengthM: number; section: Section }[] {
  const { floor } = foundation;
  const perimeterM = Math.max(exposedPerimeterM(foundation), floor.areaM2 / WIDEST_HALF_M);
  const shared = {
    halfWidthM: Math.max(NARROWEST_HALF_M, floor.areaM2 / perimeterM),
    floor: {
      rsi: Math.max(0, floor.rsi - BARE_SLAB_RSI),
      insulatedWidthM: floor.insulatedWidthM ?? Infinity,
      edgeRsi: floor.edgeRsi,
    },
    skirt: floor.skirt,
  };
  const edges = foundation.walls.map(({ lengthM, heightM, depthM, rsi, insulation, insulatedHeightM }) => {
    const added = Math.max(0, rsi - BARE_FOUNDATION_WALL_RSI);
    const outsideRsi = added * { interior: 0, both: 0.5, exterior: 1 }[insulation];
    const wall = { insideRsi: added - outsideRsi, outsideRsi, insulatedHeightM: insulatedHeightM ?? Infinity };
    return { lengthM, section: { ...shared, heightM, depthM, wall } };
  });
  const atGradeM = perimeterM - wallLengthM(foundation);
  if (atGradeM < 1e-6) return edges;
  const wall = { insideRsi: 0, outsideRsi: 0, insulatedHeightM: 0 };
  return [...edges, { lengthM: atGradeM, section: { ...shared, heightM: 0, depthM: 0, wall } }];
}
