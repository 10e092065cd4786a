import { cos, RADIANS_PER_DEGREE, sin } from '@lintel/climate';
import { azimuthDeg, blockAreaM2, conditionedAreaM2, openingsAreaM2, tiltOf } from '@lintel/design';
import type { EnvelopeSurface } from '@lintel/design';
import { sumOf } from '../collections';
import { outside, over, under, useOf, WHOLE, type Check, type Facts, type Hit } from './check';

// No source gives these bounds. They only decide when a reviewer is asked to look.
const HEIGHT_M = { least: 2, ofRooms: 7, ofHalls: 30 };
const LOW_ROOM = /office|dwelling|residential|classroom|conference|guest-room|dormitory|patient/;
const CLOSURE = 0.75;

const grossM2 = ({ surface, listedIn }: EnvelopeSurface): number => listedIn.multiplier * surface.areaM2;
const radians = (degrees: number): number => degrees * RADIANS_PER_DEGREE;
const inPlanM2 = (part: EnvelopeSurface): number => grossM2(part) * Math.abs(cos(radians(tiltOf(part.surface))));
const windowsM2 = ({ surface, listedIn }: EnvelopeSurface): number =>
  listedIn.multiplier * openingsAreaM2(surface.openings.filter(({ kind }) => kind === 'window'));

export const DIMENSIONS: readonly Check[] = [
  {
    code: 'reviewer-height-unusual',
    section: '7.1',
    severity: 'warns',
    anyCode: true,
    find: (facts) =>
      facts.blocks.flatMap((block) => {
        const low = block.spaces.every((space) => LOW_ROOM.test(useOf(space, facts)));
        const most = low ? HEIGHT_M.ofRooms : HEIGHT_M.ofHalls;
        return outside(block.id, block.volumeM3 / blockAreaM2(block), HEIGHT_M.least, most);
      }),
  },
  {
    code: 'reviewer-walls-too-few',
    section: '7.1',
    severity: 'warns',
    anyCode: true,
    // A round building has the least wall, and a squat one less than a tall one.
    find: ifDetached((facts) => {
      const volumeM3 = sumOf(facts.blocks, (block) => block.multiplier * block.volumeM3);
      const planM2 = Math.max(planOf(facts, 'roof'), planOf(facts, 'floor'), storeyM2(facts));
      const leastM2 = 2 * volumeM3 * Math.sqrt(Math.PI / planM2);
      return under(WHOLE, sumOf(partsOf(facts, 'wall'), grossM2), CLOSURE * leastM2);
    }),
  },
  {
    code: 'reviewer-roof-and-floor-differ',
    section: '7.1',
    severity: 'warns',
    anyCode: true,
    find: ifDetached((facts) => {
      const [roofM2, floorM2] = [planOf(facts, 'roof'), planOf(facts, 'floor')];
      return under(WHOLE, Math.min(roofM2, floorM2), CLOSURE * Math.max(roofM2, floorM2, storeyM2(facts)));
    }),
  },
  {
    code: 'reviewer-floor-area-short',
    section: '2.3',
    severity: 'warns',
    anyCode: true,
    find: ifDetached((facts) =>
      under(
        WHOLE,
        conditionedAreaM2(facts.building),
        CLOSURE * Math.min(planOf(facts, 'roof'), planOf(facts, 'floor')),
      ),
    ),
  },
  {
    code: 'reviewer-walls-do-not-close',
    section: '7.2.1',
    severity: 'warns',
    anyCode: true,
    // The walls of a closed shape face each way equally.
    find: ifDetached((facts) => {
      const walls = partsOf(facts, 'wall');
      const faced = walls.filter(({ surface, exposure }) => exposure === 'outdoors' && surface.facing !== undefined);
      const along = (axis: (angle: number) => number): number =>
        sumOf(faced, (wall) => grossM2(wall) * axis(radians(azimuthDeg(wall.surface.facing ?? 0))));
      const [east, north] = [along(sin), along(cos)];
      const [allM2, facedM2] = [sumOf(walls, grossM2), sumOf(faced, grossM2)];
      return over(WHOLE, Math.sqrt(east * east + north * north), allM2 - facedM2 + (1 - CLOSURE) * allM2);
    }),
  },
  {
    code: 'reviewer-penetrations',
    section: '7.7.1',
    severity: 'blocks',
    unit: 'm²',
    find: ({ building, envelope }: Facts): Hit[] => {
      const aboveGround = envelope.filter(({ exposure }) => exposure !== 'ground');
      return over(WHOLE, building.envelope?.penetrationsM2, 0.02 * sumOf(aboveGround, grossM2));
    },
  },
  { code: 'reviewer-windows-large', section: '1.5', severity: 'informs', unit: '%', find: glazedOver('wall', 40) },
  { code: 'reviewer-skylights-large', section: '1.5', severity: 'informs', unit: '%', find: glazedOver('roof', 2) },
];

/** An addition, or a building with a party wall, has no envelope where it meets its neighbour. */
function ifDetached(find: Check['find']): Check['find'] {
  return (facts) => {
    const { building, blocks } = facts;
    const partyWall = blocks.some(({ surfaces }) =>
      surfaces.some(({ kind, beyond }) => kind === 'wall' && beyond === 'adiabatic'),
    );
    return building.building.addition === 'alone' || partyWall ? [] : find(facts);
  };
}

function partsOf({ envelope }: Facts, role: EnvelopeSurface['role']): EnvelopeSurface[] {
  return envelope.filter((part) => part.role === role);
}

function planOf(facts: Facts, role: 'roof' | 'floor'): number {
  return sumOf(partsOf(facts, role), inPlanM2);
}

/** The mean, basements included. */
function storeyM2({ building, blocks }: Facts): number {
  const basements = 1 - Math.min(1, ...blocks.map(({ storey }) => storey));
  return conditionedAreaM2(building) / (building.building.storeys + basements);
}

function glazedOver(role: 'wall' | 'roof', mostPercent: number): (facts: Facts) => Hit[] {
  return (facts) => {
    const parts = partsOf(facts, role).filter(({ exposure }) => exposure !== 'ground');
    return parts.length > 0 ? over(WHOLE, (100 * sumOf(parts, windowsM2)) / sumOf(parts, grossM2), mostPercent) : [];
  };
}
