import { BARE_FOUNDATION_WALL_RSI } from '@lintel/design';
import { layoutOf, type Layout } from './basesimp';
import type { Envelope, FoundationDraft, FoundationWallDraft, WallDraft } from './draft';
import { basementInsulation, floorInsulation, wholeWallRsi } from './foundation-insulation';
import { shapeOf, type Shape } from './foundation-shape';
import { addContents, type Host } from './openings';
import type { Part } from './part';
import { embeddedHeating, MAX_RSI, MIN_RSI, SMALLEST } from './surface';

type Kind = FoundationDraft['kind'];

export const FOUNDATION_KINDS: ReadonlyMap<string, Kind> = new Map([
  ['Basement', 'basement'],
  ['Walkout', 'basement'],
  ['Crawlspace', 'crawlspace'],
  ['Slab', 'slab'],
]);
const VENTING = { 1: 'vented', 2: 'open', 3: 'closed' } as const;
const HEATED_FLOOR = { basement: 'Basement', slab: 'SlabOnGrade', crawlspace: undefined } as const;
const HEATED_FLOOR_ABOVE = { basement: 'AboveBasement', crawlspace: 'AboveCrawlspace', slab: undefined } as const;

export function addFoundation(part: Part, house: Part, envelope: Envelope): void {
  const kind = FOUNDATION_KINDS.get(part.name) ?? 'slab';
  const shape = shapeOf(part, house);
  if (shape.floorM2 < SMALLEST && shape.stretches.length === 0 && !part.at('Components').children.length) {
    return part.note('h2k-no-area');
  }
  const layout = layoutOf(part);
  const { conditioned, venting } = conditionOf(part, kind, house);
  const walls = venting === 'open' ? [] : wallsOf(part, kind, shape, layout);
  const floorAboveRsi = part.positive('Floor/Construction/FloorsAbove@rValue');
  const above = HEATED_FLOOR_ABOVE[kind];
  if (conditioned === false && above && embeddedHeating(house, above)) part.note('h2k-heated-floor-above');
  envelope.foundations.push({
    ...part.owner,
    kind,
    conditioned,
    venting,
    exposedPerimeterM: shape.perimeterM,
    floor: {
      areaM2: part.within('floor.areaM2', shape.floorM2, SMALLEST, Infinity),
      ...floorInsulation(part, layout),
      belowFrostLine: part.flag('Floor/Construction@isBelowFrostline'),
      integralFooting: part.flag('Floor/Construction@hasIntegralFooting') || undefined,
      embeddedHeating: heatedFloor(part, kind, house),
    },
    walls: kind === 'slab' ? undefined : walls,
    floorAboveRsi: floorAboveRsi && part.within('floorAboveRsi', floorAboveRsi, MIN_RSI, MAX_RSI),
  });

  const pony = shape.ponyWallM2 >= SMALLEST ? ponyWall(part, shape, house) : undefined;
  if (pony) envelope.walls.push(pony);
  addContents(part, kind === 'slab' ? undefined : foundationHost(part, walls, pony, envelope), house, envelope);
}

function conditionOf(part: Part, kind: Kind, house: Part): Pick<FoundationDraft, 'conditioned' | 'venting'> {
  if (kind === 'slab') return {};
  if (kind === 'basement') return { conditioned: house.flag('Temperatures/Basement@heated') };
  // One flag covers every crawl space of the house, open ones too.
  const venting = part.choice('VentilationType', VENTING);
  if (venting === 'open' || !house.flag('Temperatures/Crawlspace@heated')) return { conditioned: false, venting };
  if (venting === 'vented') part.note('h2k-heated-crawlspace-vented');
  return { conditioned: true };
}

function wallsOf(part: Part, kind: Kind, { stretches }: Shape, layout: Layout): FoundationWallDraft[] {
  if (stretches.length === 0) return [];
  const insulationAt =
    kind === 'basement'
      ? basementInsulation(part, layout)
      : () => ({ rsi: Math.max(BARE_FOUNDATION_WALL_RSI, wholeWallRsi(part, 'Wall/Construction/Type')) });
  return stretches.map(({ name, ...size }) => ({
    ...part.as(`${part.owner.id}-${name}`).owner,
    ...size,
    ...insulationAt(size.heightM, size.depthM),
  }));
}

function ponyWall(part: Part, { ponyWallM2 }: Shape, house: Part): WallDraft {
  return {
    ...part.as(`${part.owner.id}-pony-wall`).owner,
    areaM2: ponyWallM2,
    rsi: wholeWallRsi(part, 'Wall/Construction/PonyWallType'),
    encloses: part.owner.id,
    absorptance: house.number('Specifications/WallColour@value'),
  };
}

/** The radiant-heating page speaks for all floors of a kind, unless some are marked as the heated ones. */
function heatedFloor(part: Part, kind: Kind, house: Part): FoundationDraft['floor']['embeddedHeating'] {
  const isMarked = (foundation: Part): boolean => foundation.flag('Floor/Construction@heatedFloor') === true;
  const surface = HEATED_FLOOR[kind];
  const radiant = surface && embeddedHeating(house, surface);
  if (isMarked(part)) return radiant ?? {};
  if (!radiant) return undefined;
  const alike = house.at('Components').children.filter(({ name }) => FOUNDATION_KINDS.get(name) === kind);
  return alike.some(isMarked) ? undefined : radiant;
}

/** The file does not say which wall of a foundation holds an opening, so it goes where most is left above ground. */
function foundationHost(
  part: Part,
  walls: readonly FoundationWallDraft[],
  pony: WallDraft | undefined,
  envelope: Envelope,
): Host {
  const encloses = part.owner.id;
  const rooms = walls.map(({ id, lengthM, heightM, depthM }) => ({
    id,
    freeM2: lengthM * heightM,
    buriedM2: lengthM * Math.min(heightM, depthM),
  }));
  if (pony) rooms.push({ id: pony.id, freeM2: pony.areaM2, buriedM2: 0 });
  let overflow: WallDraft | undefined;
  return {
    encloses,
    place(areaM2) {
      const [room] = rooms
        .filter(({ freeM2 }) => freeM2 >= areaM2)
        .sort((a, b) => b.freeM2 - b.buriedM2 - (a.freeM2 - a.buriedM2));
      if (room) {
        room.freeM2 -= areaM2;
        return room.id;
      }
      if (!overflow) {
        const rsi = pony?.rsi ?? walls[0]?.rsi ?? BARE_FOUNDATION_WALL_RSI;
        overflow = { ...part.as(`${encloses}-openings`).owner, areaM2: 0, rsi, encloses };
        envelope.walls.push(overflow);
        part.note('h2k-openings-moved', { wall: overflow.id });
      }
      overflow.areaM2 += areaM2;
      return overflow.id;
    },
  };
}
