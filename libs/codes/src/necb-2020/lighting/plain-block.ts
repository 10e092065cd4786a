// 8.4.4.5.(5) to (10): a block as one open room, with one centred window on each side and one skylight.
import { azimuthDeg, blockAreaM2, tiltOf, type Block, type Building, type Surface } from '@lintel/design';
import { byId, groupBy, sumOf } from '../../collections';
import { unobstructed } from '../../necb/lighting/daylight-supply';

const WINDOW = { sillM: 0.9, heightM: 1.8 };
/** Of the primary sidelit area, and again of the secondary. */
const DEPTH_M = 2;
const SKYLIGHT = { roofShare: 0.02, spread: 0.5 };
const UNKNOWN_TRANSMITTANCE = 0.5;
const WALL_TILT_DEG = { from: 60, to: 120 };

export interface Facade {
  readonly facingDeg: number;
  readonly lengthM: number;
  readonly windowWidthM: number;
  readonly litWidthM: number;
  /** What the neighbours leave of its daylight. */
  readonly open: number;
}

export interface PlainBlock {
  readonly facades: readonly Facade[];
  readonly glassM2: number;
  readonly primaryM2: number;
  /** Primary and secondary together. */
  readonly sidelitM2: number;
  readonly toplitM2: number;
  readonly transmittance: number;
}

const windowsOf = ({ openings }: Surface): Surface['openings'] => openings.filter(({ kind }) => kind === 'window');

/** With `fdwr`, the windows are the reference's. Without it they have the area of the design's. */
export function plainBlockReader({ openingTypes }: Building, fdwr?: number): (block: Block) => PlainBlock {
  const products = byId(openingTypes);
  return (block) => {
    const floorM2 = blockAreaM2(block);
    const heightM = block.volumeM3 / floorM2;
    const outside = block.surfaces.filter(({ beyond }) => beyond === 'outdoors');
    const walls = outside.filter((each) => tiltOf(each) >= WALL_TILT_DEG.from && tiltOf(each) <= WALL_TILT_DEG.to);
    const sides = groupBy(walls, ({ facing = 0 }) => (Math.round(azimuthDeg(facing) / 90) % 4) * 90);
    const facades = [...sides].map(([facingDeg, surfaces]) => facadeOf(facingDeg, surfaces, heightM, fdwr));
    const roofM2 = sumOf(outside, (each) => (tiltOf(each) < WALL_TILT_DEG.from ? each.areaM2 : 0));
    const toplitSideM = Math.sqrt(SKYLIGHT.roofShare * roofM2) + 2 * SKYLIGHT.spread * heightM;

    // Described windows come first, since they are what earns the design its own credit. They speak only for their area.
    const described = block.spaces
      .flatMap(({ lighting }) => lighting.daylight?.windows ?? [])
      .map((row) => [row.count * row.widthM * row.heightM, row.visibleTransmittance] as const);
    const drawn = walls.flatMap(windowsOf);
    const [describedM2, drawnM2] = [sumOf(described, ([areaM2]) => areaM2), sumOf(drawn, ({ areaM2 }) => areaM2)];
    const rest = drawnM2 > describedM2 ? 1 - describedM2 / drawnM2 : 0;
    const glass = [
      ...described,
      ...drawn.map(({ areaM2, type }) => [rest * areaM2, products.get(type)?.visibleTransmittance] as const),
    ];
    const clearM2 = sumOf(glass, ([areaM2, transmittance = UNKNOWN_TRANSMITTANCE]) => areaM2 * transmittance);
    return {
      facades,
      glassM2: WINDOW.heightM * sumOf(facades, ({ windowWidthM }) => windowWidthM),
      primaryM2: Math.min(floorM2, litM2(facades, DEPTH_M)),
      sidelitM2: Math.min(floorM2, litM2(facades, 2 * DEPTH_M)),
      toplitM2: roofM2 > 0 ? Math.min(floorM2, toplitSideM * toplitSideM) : 0,
      transmittance: clearM2 > 0 ? clearM2 / sumOf(glass, ([areaM2]) => areaM2) : UNKNOWN_TRANSMITTANCE,
    };
  };
}

function facadeOf(facingDeg: number, walls: readonly Surface[], heightM: number, fdwr: number | undefined): Facade {
  const wallM2 = sumOf(walls, ({ areaM2 }) => areaM2);
  const glassM2 = fdwr === undefined ? sumOf(walls.flatMap(windowsOf), ({ areaM2 }) => areaM2) : fdwr * wallM2;
  const lengthM = wallM2 / heightM;
  const windowWidthM = glassM2 / WINDOW.heightM;
  return {
    facingDeg,
    lengthM,
    windowWidthM,
    // Half the head height on each side (4.2.2.3.(3)).
    litWidthM: glassM2 > 0 ? Math.min(lengthM, windowWidthM + WINDOW.sillM + WINDOW.heightM) : 0,
    open: sumOf(walls, ({ areaM2, obstructionDeg = 0 }) => areaM2 * unobstructed(obstructionDeg)) / wallM2,
  };
}

/** Two sides at a right angle are taken to meet, and the floor that both light counts once. */
function litM2(facades: readonly Facade[], depthM: number): number {
  const inCornerM = ({ lengthM, litWidthM }: Facade): number =>
    Math.min(litWidthM, Math.max(0, depthM - (lengthM - litWidthM) / 2));
  const areaM2 = sumOf(facades, (facade) => {
    const next = facades.find(({ facingDeg }) => facingDeg === (facade.facingDeg + 90) % 360);
    return facade.litWidthM * depthM - (next ? inCornerM(facade) * inCornerM(next) : 0);
  });
  return Math.max(areaM2, ...facades.map(({ litWidthM }) => litWidthM * depthM), 0);
}
