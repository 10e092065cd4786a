import type { BlockDraft } from '@lintel/design';
import type { Journal } from './journal';
import type { FileSpace } from './read-space';
import type { FileSurface } from './read-surface';
import type { Scan } from './scan';
import { sum } from './values';

/** Floors closer than this are one storey, and one this far down is still the ground floor. */
const SAME_STOREY_M = 1.9;
export const LEAST_AREA_M2 = 0.001;

/** A space of the file, with what its surfaces tell of it. */
export interface Room {
  readonly space: FileSpace;
  readonly conditioning: NonNullable<BlockDraft['conditioning']>;
  readonly areaM2: number;
  readonly volumeM3: number;
  readonly middleM: number;
  readonly storey: number;
  /** The quarter of the compass that most of its outside wall faces, or −1. */
  readonly side: number;
}

/** Exporters cut the walls at grade. Without buried walls, it is the foot of the lowest outside wall. */
export function gradeOf({ surfaces }: Scan): number {
  const ofType = (name: string): FileSurface[] => surfaces.filter(({ type }) => type === name);
  const buriedM = ofType('UndergroundWall').reduce((top, { highM }) => Math.max(top, highM), -Infinity);
  const exposedM = ofType('ExteriorWall').reduce((foot, { lowM }) => Math.min(foot, lowM), Infinity);
  return [buriedM, exposedM].find(Number.isFinite) ?? 0;
}

export function roomsOf(scan: Scan, gradeM: number, journal: Journal): Room[] {
  const around = new Map(scan.spaces.map(({ id }) => [id, [] as FileSurface[]]));
  for (const surface of scan.surfaces) for (const id of new Set(surface.spaces)) around.get(id)?.push(surface);
  const allUnheated = scan.spaces.every((space) => conditioningOf(space) !== 'conditioned');
  if (allUnheated) journal.note('gbxml-none-conditioned');

  const rooms = scan.spaces.map((space) => {
    const surfaces = around.get(space.id) ?? [];
    // Where two spaces have one id, the surfaces go to the first.
    around.delete(space.id);
    const conditioning = conditioningOf(space);
    const measured = measure(space, surfaces, journal);
    return {
      space,
      conditioning: allUnheated && conditioning === 'unconditioned' ? 'conditioned' : conditioning,
      ...measured,
      levelM: scan.levelsM.get(space.storey) ?? measured.lowM ?? gradeM,
      side: sideOf(surfaces),
    };
  });
  const levels = rooms.filter(({ conditioning }) => conditioning !== 'plenum').map(({ levelM }) => levelM);
  const storeyAt = numbering(levels, gradeM);
  return rooms.map(({ levelM, lowM, ...room }) => ({ ...room, storey: storeyAt(levelM) }));
}

function conditioningOf({ type, condition = '' }: FileSpace): Room['conditioning'] {
  if (type === 'Plenum') return 'plenum';
  return ['Unconditioned', 'Vented', 'NaturallyVentedOnly'].includes(condition) ? 'unconditioned' : 'conditioned';
}

function measure(space: FileSpace, surfaces: readonly FileSurface[], journal: Journal) {
  const name = space.label ?? space.id;
  const enclosed = surfaces.length > 0;
  const lowM = enclosed ? surfaces.reduce((low, each) => Math.min(low, each.lowM), Infinity) : undefined;
  const highM = surfaces.reduce((high, each) => Math.max(high, each.highM), lowM ?? 0);
  const middleM = ((lowM ?? 0) + highM) / 2;
  const floors = surfaces.filter((each) => Math.abs(each.tiltDeg - 90) > 60 && each.highM < middleM);
  const areaM2 = Math.max(0, space.areaM2 ?? sum(floors, (each) => each.areaM2));
  const volumeM3 = Math.max(0, space.volumeM3 || areaM2 * (highM - (lowM ?? 0)));
  if (!enclosed) journal.tally('gbxml-space-unenclosed', name);
  if (space.type !== 'Plenum' && !(space.areaM2 && space.volumeM3)) journal.tally('gbxml-space-unmeasured', name);
  return { areaM2: Math.max(LEAST_AREA_M2, areaM2), volumeM3, lowM, middleM };
}

function sideOf(surfaces: readonly FileSurface[]): number {
  const walls = surfaces.filter(({ type }) => type === 'ExteriorWall');
  const areas = [0, 1, 2, 3].map((side) =>
    sum(walls, ({ azimuthDeg, areaM2 }) => ((Math.round(azimuthDeg / 90) + 4) % 4 === side ? areaM2 : 0)),
  );
  return walls.length > 0 ? areas.indexOf(Math.max(...areas)) : -1;
}

function numbering(levelsM: readonly number[], gradeM: number): (levelM: number) => number {
  const floorsM: number[] = [];
  for (const levelM of [...levelsM].sort((a, b) => a - b)) {
    if (levelM >= (floorsM.at(-1) ?? -Infinity) + SAME_STOREY_M) floorsM.push(levelM);
  }
  const below = floorsM.filter((floorM) => floorM <= gradeM - SAME_STOREY_M).length;
  const reachable = floorsM.slice(0, below + 150);
  return (levelM) => Math.max(-20, Math.max(1, reachable.filter((floorM) => floorM <= levelM).length) - below);
}
