import { azimuthDeg, blockAreaM2, openingsAreaM2, tiltOf, type Block, type Surface } from '@lintel/design';
import { sumOf } from '../collections';
import { exact } from '../judging';
import { each, outside, over, under, useOf, type Check, type Facts, type Hit } from './check';

/** Twice the guide's perimeter zone. */
const DEEPEST_M = 10;
/** No source gives these. They keep a barely glazed block from being called mixed. */
const GLAZED = { ofWall: 0.2, ofFloor: 0.05, eachWay: 0.3 };
const SERVES_A_GARAGE = /garage|^storage$|^stairway$|^corridor|^electrical-mechanical$|^lobby-elevator$/;
/** One tall room, which cannot be divided into a core and a perimeter. */
const OPEN_HALL = /warehouse|garage|gymnasium|arena|manufacturing|atrium|seating|sales|retail|workshop|concourse/;

const outsideWalls = ({ surfaces }: Block): Surface[] =>
  surfaces.filter(({ kind, beyond }) => kind === 'wall' && beyond === 'outdoors');
const glazingM2 = ({ openings }: Surface): number => openingsAreaM2(openings.filter(({ kind }) => kind === 'window'));

export const ZONING: readonly Check[] = [
  {
    code: 'reviewer-orientations-mixed',
    section: '2.1.3',
    severity: 'warns',
    anyCode: true,
    find: (facts) => divisible(facts).flatMap(opposedGlazing),
  },
  {
    code: 'reviewer-core-with-perimeter',
    section: '2.1.3',
    severity: 'warns',
    anyCode: true,
    find: (facts) =>
      divisible(facts).flatMap((block) => {
        const walls = outsideWalls(block);
        const wallM2 = sumOf(walls, ({ areaM2 }) => areaM2);
        const glazed = wallM2 > 0 && exact(sumOf(walls, glazingM2) / wallM2) >= GLAZED.ofWall;
        return glazed ? over(block.id, block.volumeM3 / wallM2, DEEPEST_M) : [];
      }),
  },
  {
    code: 'reviewer-storeys-merged',
    section: '2.1.4',
    severity: 'warns',
    anyCode: true,
    find: ({ blocks }) =>
      blocks.flatMap((block) => {
        const areaOf = (kind: Surface['kind'], beyond: Surface['beyond']): number =>
          sumOf(block.surfaces, (one) => (one.kind === kind && one.beyond === beyond ? one.areaM2 : 0));
        const [roofM2, groundM2] = [areaOf('roof', 'outdoors'), areaOf('floor', 'ground')];
        const stacked = roofM2 > 0 && groundM2 > 0;
        return stacked ? over(block.id, blockAreaM2(block), 1.5 * Math.max(roofM2, groundM2)) : [];
      }),
  },
  {
    code: 'reviewer-placeholder-space',
    section: '2.3',
    severity: 'warns',
    find: ({ spaces }) =>
      spaces.filter(({ areaM2 }) => areaM2 <= 0.5).map(({ id, areaM2 }) => ({ element: id, actual: areaM2 })),
  },
  {
    code: 'reviewer-building-type-mixed',
    section: '3.2',
    severity: 'warns',
    find: (facts: Facts): Hit[] => {
      const untyped = facts.spaces.filter(({ type }) => type === undefined);
      return new Set(untyped.map((space) => useOf(space, facts))).size > 1 ? each(untyped) : [];
    },
  },
  {
    code: 'reviewer-garage-shares-block',
    section: '2.3',
    severity: 'blocks',
    find: (facts) =>
      each(
        facts.blocks.filter(({ spaces }) => {
          const uses = spaces.map((space) => useOf(space, facts));
          return uses.includes('parking-garage') && !uses.every((use) => SERVES_A_GARAGE.test(use));
        }),
      ),
  },
  {
    code: 'reviewer-set-points',
    section: '3.6',
    severity: 'warns',
    saidBy: ['necb-own-schedules'],
    find: ({ building }) =>
      building.schedules.flatMap(({ id, heating, cooling }) => {
        const [warmest, coolest] = [setPoints(heating).at(-1), setPoints(cooling).at(0)];
        return [...outside(id, warmest, 21 - 3, 21 + 3), ...outside(id, coolest, 23 - 3, 23 + 3)];
      }),
  },
  { code: 'reviewer-partition-twice', section: '7.9', severity: 'warns', anyCode: true, find: partitionsTwice },
  { code: 'reviewer-partition-missing', section: '7.9', severity: 'warns', find: partitionsMissing },
  {
    code: 'reviewer-process-load-missing',
    section: '3.6.2',
    severity: 'warns',
    find: ({ spaces }) =>
      each(
        spaces.filter(
          ({ specialUse, processLoads, equipmentWPerM2 }) =>
            (specialUse === 'data-processing' || specialUse === 'vented-kitchen') &&
            processLoads.length === 0 &&
            equipmentWPerM2 === undefined,
        ),
      ),
  },
  {
    code: 'reviewer-process-hot-water',
    section: '3.6.3',
    severity: 'warns',
    find: ({ spaces }) =>
      each(
        spaces.filter(
          ({ type, specialUse, hotWaterWPerPerson = 0 }) =>
            hotWaterWPerPerson > 0 && (specialUse === 'swimming-pool' || type === 'hospital-laundry'),
        ),
      ),
  },
  {
    code: 'reviewer-lighting-imperial',
    section: '8.1',
    severity: 'warns',
    anyCode: true,
    find: (facts) =>
      facts.spaces
        .filter((space) => !/garage|storage|warehouse/.test(useOf(space, facts)))
        .flatMap(({ id, lighting }) => under(id, lighting.densityWPerM2, 1.5)),
  },
  {
    code: 'reviewer-ballast-left-out',
    section: '8.1',
    severity: 'warns',
    // Two to four 32 W T8 lamps, and two, four or six 54 W T5 lamps.
    find: ({ spaces }) =>
      spaces
        .flatMap(({ lighting }) => lighting.luminaires ?? [])
        .filter(({ inputW, excluded }) => !excluded && [64, 96, 128, 108, 216, 324].includes(inputW))
        .map(({ id, inputW }) => ({ element: id, actual: inputW })),
  },
];

/** One dwelling has one thermostat, whichever ways it faces, and so has a corridor. */
function divisible(facts: Facts): Block[] {
  const whole = (use: string): boolean => use === 'dwelling-unit' || use.includes('corridor') || OPEN_HALL.test(use);
  return facts.blocks.filter(({ spaces }) => !spaces.every((space) => whole(useOf(space, facts))));
}

/** A corner room is left alone: only glass on opposite sides counts. */
function opposedGlazing(block: Block): Hit[] {
  const byOctant = Array.from({ length: 8 }, () => 0);
  for (const wall of outsideWalls(block)) {
    const octant = Math.round(azimuthDeg(wall.facing ?? 0) / 45) % 8;
    byOctant[octant] = (byOctant[octant] ?? 0) + glazingM2(wall);
  }
  const allM2 = sumOf(byOctant, (areaM2) => areaM2);
  const side = (octant: number): number => sumOf([7, 8, 9], (step) => byOctant[(octant + step) % 8] ?? 0);
  const lesserM2 = Math.max(...byOctant.map((_, octant) => Math.min(side(octant), byOctant[(octant + 4) % 8] ?? 0)));
  const limit = Math.max(GLAZED.ofFloor * blockAreaM2(block), GLAZED.eachWay * allM2);
  return over(block.id, lesserM2, limit);
}

function setPoints(week: Readonly<Record<string, readonly (number | 'off')[]>> = {}): number[] {
  const values = Object.values(week).flat();
  return values.filter((value) => value !== 'off').sort((a, b) => a - b);
}

/** Each of two blocks lists the same area towards the other. Surfaces that are drawn are known to be distinct. */
function partitionsTwice({ building }: Facts): Hit[] {
  const areas = new Map<string, number>();
  const keyOf = (from: string, to: string, tiltDeg: number): string => `${from} ${to} ${Math.round(tiltDeg / 90)}`;
  const shared = building.blocks.flatMap((from) =>
    from.surfaces.flatMap((surface) => (surface.block && !surface.outline ? { from, to: surface.block, surface } : [])),
  );
  for (const { from, to, surface } of shared) {
    const key = keyOf(from.id, to, tiltOf(surface));
    areas.set(key, (areas.get(key) ?? 0) + from.multiplier * surface.areaM2);
  }
  return shared.flatMap(({ from, to, surface }) => {
    const here = areas.get(keyOf(from.id, to, tiltOf(surface))) ?? 0;
    const there = areas.get(keyOf(to, from.id, 180 - tiltOf(surface))) ?? 0;
    return from.id > to && exact(Math.abs(here - there)) <= exact(0.02 * here)
      ? { element: surface.id, actual: here }
      : [];
  });
}

/** A block that touches no other, on a storey where only some blocks are cooled. */
function partitionsMissing({ building, blocks, systems }: Facts): Hit[] {
  const joined = new Set(
    building.blocks.flatMap(({ id, surfaces }) => surfaces.flatMap(({ block }) => (block ? [id, block] : []))),
  );
  const isCooled = ({ hvac }: Block): boolean =>
    (systems.get(hvac.system)?.cooling ?? hvac.terminalCooling) !== undefined;
  const cooledStoreys = new Set(blocks.filter(isCooled).map(({ storey }) => storey));
  return each(blocks.filter((block) => !isCooled(block) && cooledStoreys.has(block.storey) && !joined.has(block.id)));
}
