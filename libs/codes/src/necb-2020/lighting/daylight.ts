import { blockAreaM2, type Block, type Building, type BuildingType } from '@lintel/design';
import { groupBy, sumOf } from '../../collections';
import { exact } from '../../judging';
import { allowedW, type AllowedSpace, type Interior } from '../../necb/lighting/allowance';
import { daylightSupply, rawSupply, type Gap, type Supply } from '../../necb/lighting/daylight-supply';
import { daylitAreas } from '../../necb/lighting/daylit-areas';
import { DAYLIGHT } from './allowance';
import { ILLUMINANCE } from './building-types';
import { plainBlockReader, type PlainBlock } from './plain-block';
import { spaceRow } from './space-types';

/** Tables 4.3.2.7.-A and -B. */
const SHADE_FACTOR = { none: 1, manual: 0.5, automatic: 0.86 } as const;
const PHOTOCONTROL_FACTOR = { 'on-off': 0.82, stepped: 0.99, continuous: 1 } as const;
/** Table 4.3.2.8., Note (3). */
const WITH_SECONDARY = 0.75;
/** 4.2.2.1.(10) and (12)(b). */
const REQUIRED_FROM = { primaryW: 150, sidelitW: 300, glassM2: 2 };
const LAST_TABULATED_LX = 1000;
/** Most of the floor of these is of types that need no photocontrol beside a window. */
const UNCONTROLLED: readonly BuildingType[] = [
  'retail',
  'parking-garage',
  'multi-unit-residential',
  'hotel',
  'motel',
  'dormitory',
];

export interface DaylightCredit extends Supply {
  /** F_DL. */
  readonly harvesting: number;
}

export type DaylightOf = (lit: AllowedSpace) => DaylightCredit | Gap | undefined;

export const isPhotocontrolled = ({ controls: { photocontrol = 'none' } }: AllowedSpace): boolean =>
  photocontrol !== 'none';

/** 8.4.4.5.(5) to (12), with the controls of 4.3.3.7. A skylight of 2 % earns nothing by Table 4.3.2.9.-A. */
export function referenceDaylight(building: Building, interior: Interior, fdwr: number): DaylightOf {
  const blockOf = blocksOf(building, interior, fdwr);
  return (lit) => required(lit, blockOf(lit.block), building);
}

/** 8.4.3.4.(3). Glazing that is not described by space is laid out as the reference's is. */
export function proposedDaylight(building: Building, interior: Interior): DaylightOf {
  const blockOf = blocksOf(building, interior);
  return (lit) => {
    const { photocontrol } = lit.controls;
    const { daylight } = lit.space.lighting;
    if (photocontrol === 'none' || lit.scope === 'dwelling') return undefined;
    if (photocontrol === undefined) return required(lit, blockOf(lit.block), building);
    const lux = illuminanceOf(lit, building);
    const supply = daylight ? described(lit, lux) : plain(lit, blockOf(lit.block), lux);
    if ('missing' in supply) return supply;
    return credit(supply, SHADE_FACTOR[daylight?.shades ?? 'manual'] * PHOTOCONTROL_FACTOR[photocontrol]);
  };
}

interface LitBlock extends PlainBlock {
  readonly allowedWPerM2: number;
  readonly floorM2: number;
}

function blocksOf(building: Building, { spaces }: Interior, fdwr?: number): (block: Block) => LitBlock | undefined {
  const [plainOf, asDesigned] = [plainBlockReader(building, fdwr), plainBlockReader(building)];
  const blocks = new Map<Block, LitBlock>();
  for (const [block, within] of groupBy(spaces, (lit) => lit.block)) {
    const floorM2 = blockAreaM2(block);
    // The reference keeps the walls of an unconditioned block as they are.
    const shape = block.conditioning === 'conditioned' ? plainOf(block) : asDesigned(block);
    blocks.set(block, { ...shape, floorM2, allowedWPerM2: sumOf(within, allowedW) / floorM2 });
  }
  return (block) => blocks.get(block);
}

function required(lit: AllowedSpace, block: LitBlock | undefined, building: Building): DaylightCredit | undefined {
  const { buildingType = building.building.type } = lit.space;
  const row = spaceRow(lit);
  const listed = row ? row.sidelit !== false : !UNCONTROLLED.includes(buildingType);
  if (!block || !listed || lit.scope !== 'judged' || exact(block.glassM2) < REQUIRED_FROM.glassM2) return undefined;
  if (exact(block.primaryM2 * block.allowedWPerM2) < REQUIRED_FROM.primaryW) return undefined;
  const lux = Math.min(LAST_TABULATED_LX, illuminanceOf(lit, building));
  return credit(plain(lit, block, lux), SHADE_FACTOR.manual * PHOTOCONTROL_FACTOR.stepped);
}

/** 8.4.3.4.(4) and 8.4.4.5.(11). */
function illuminanceOf(lit: AllowedSpace, { building }: Building): number {
  const { buildingType = building.type, lighting } = lit.space;
  return (isPhotocontrolled(lit) ? lighting.daylight?.illuminanceLx : undefined) ?? ILLUMINANCE[buildingType];
}

function credit(supply: Supply, controlFactor: number): DaylightCredit | undefined {
  return supply.areaM2 > 0 ? { ...supply, harvesting: 1 - supply.factor * controlFactor } : undefined;
}

/** A space has its share of the daylit floor of its block. */
function plain({ space }: AllowedSpace, block: LitBlock | undefined, lux: number): Supply {
  if (!block || block.primaryM2 === 0) return { source: 'none', areaM2: 0, factor: 0 };
  const { facades, primaryM2, sidelitM2, floorM2, transmittance } = block;
  const both = sidelitM2 > primaryM2 && exact(sidelitM2 * block.allowedWPerM2) >= REQUIRED_FROM.sidelitW;
  const raw =
    sumOf(facades, ({ facingDeg, litWidthM, open }) => litWidthM * open * rawSupply(facingDeg, lux, DAYLIGHT)) /
    sumOf(facades, ({ litWidthM }) => litWidthM);
  return {
    source: 'sidelighting',
    areaM2: ((both ? sidelitM2 : primaryM2) * space.areaM2) / floorM2,
    factor: transmittance * DAYLIGHT.dirt.side * DAYLIGHT.incidence * raw * (both ? WITH_SECONDARY : 1),
  };
}

function described(lit: AllowedSpace, illuminanceLx: number): Supply | Gap {
  const { space, heightM, allowedWPerM2 } = lit;
  const daylight = space.lighting.daylight && { ...space.lighting.daylight, illuminanceLx };
  const supply = daylightSupply({ ...lit, space: { ...space, lighting: { ...space.lighting, daylight } } }, DAYLIGHT);
  if (!daylight || 'missing' in supply || supply.source !== 'sidelighting') return supply;
  // Twice the depth makes four times the overlap in a corner.
  const deeper = { ...daylight, sidelitOverlapM2: 4 * daylight.sidelitOverlapM2 };
  const { sidelitM2 } = daylitAreas(deeper, space.areaM2, heightM, { ...DAYLIGHT, windowReach: 2 });
  const both = sidelitM2 > supply.areaM2 && exact(sidelitM2 * allowedWPerM2) >= REQUIRED_FROM.sidelitW;
  return both ? { ...supply, areaM2: sidelitM2, factor: WITH_SECONDARY * supply.factor } : supply;
}
