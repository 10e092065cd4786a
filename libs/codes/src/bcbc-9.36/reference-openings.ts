import { azimuthDeg, COMPASS, openingAreaM2, type Door, type Facing, type House, type Window } from '@lintel/design';
import { byClause, madeByClause } from '../explain';
import { freshIds } from '../fresh-ids';
import { grossWallFaces, WALL_FROM_DEG, type Face } from '../gross-wall';
import { SKYLIGHTS, WINDOWS_AND_DOORS } from './tables/envelope';
import type { Zone } from './tables/zones';

const SHGC = { shgc: 0.26 };
const SMALLEST_M2 = 1e-6;

/** 9.36.5.14.(10): the share of the gross wall that windows and doors take in the reference house. */
export function referenceFdwr(proposedFdwr: number, dwellingUnits: number): number {
  return dwellingUnits > 2 && proposedFdwr > 0.4 ? 0.4 : Math.min(0.22, Math.max(0.17, proposedFdwr));
}

export function referenceOpenings(
  house: House,
  zone: Zone,
  unitsInBuilding: number = house.building.dwellingUnits,
): Pick<House, 'windows' | 'doors'> {
  const faces = grossWallFaces(house);
  const inWall = new Set(faces.map(({ id }) => id));
  const wallDoors = new Set(house.doors.filter((door) => inWall.has(door.in)).map(({ id }) => id));
  const roofSlopes = new Map(house.ceilings.map(({ id, slopeDeg }) => [id, slopeDeg]));

  const doorsM2 = areaM2(house.doors.filter(({ id }) => wallDoors.has(id)));
  const opaqueM2 = Math.max(0, doorsM2 - areaM2(house.windows.filter((window) => wallDoors.has(window.in))));
  const proposedM2 = doorsM2 + areaM2(house.windows.filter((window) => inWall.has(window.in)));
  const grossM2 = faces.reduce((sum, face) => sum + face.areaM2, 0);
  const totalM2 = grossM2 === 0 ? 0 : grossM2 * referenceFdwr(proposedM2 / grossM2, unitsInBuilding);
  // 9.36.5.14.(1)(d): glass and opaque door keep their ratio.
  const doorM2 = proposedM2 === 0 ? 0 : totalM2 * (opaqueM2 / proposedM2);

  const place = placer(house, faces);
  const uValue = WINDOWS_AND_DOORS.uValue[zone];
  const doors = place('door', doorM2).map((at) =>
    byClause<Door>(WINDOWS_AND_DOORS.table, { ...at, uValue }, { uValue }),
  );
  const windows = place('window', totalM2 - doorM2).map((at) => {
    const upright = byClause<Window>('9.36.5.14.(5)', { ...at, uValue, ...SHGC }, { tiltDeg: 90 });
    return byClause('9.36.5.14.(2)(c)', byClause(WINDOWS_AND_DOORS.table, upright, { uValue }), SHGC);
  });

  // What is left is skylights, and the openings of unheated space, which are no part of the envelope.
  const otherWindows = house.windows
    .filter((window) => !inWall.has(window.in) && !wallDoors.has(window.in))
    .map((window) => {
      const slopeDeg = roofSlopes.get(window.in);
      return slopeDeg === undefined ? window : referenceSkylight(window, window.tiltDeg ?? slopeDeg, zone);
    });
  const otherDoors = house.doors.filter(({ id }) => !wallDoors.has(id));
  return { windows: [...windows, ...otherWindows], doors: [...doors, ...otherDoors] };
}

/** 9.36.2.1.(3): glass as steep as a wall is a window, whatever holds it. */
function referenceSkylight(skylight: Window, tiltDeg: number, zone: Zone): Window {
  const { table, uValue } = tiltDeg >= WALL_FROM_DEG ? WINDOWS_AND_DOORS : SKYLIGHTS;
  const rated = byClause(table, skylight, { uValue: uValue[zone] });
  return skylight.adjacentTo === 'enclosed-space' ? rated : byClause('9.36.5.14.(2)(c)', rated, SHGC);
}

function areaM2(openings: readonly (Window | Door)[]): number {
  return openings.reduce((sum, opening) => sum + openingAreaM2(opening), 0);
}

type Placed = Pick<Door, 'id' | 'in' | 'facing' | 'adjacentTo' | 'widthM' | 'heightM' | 'count'>;

/** 9.36.5.14.(5): a quarter of an area on each side, cut from the walls that suit that side best. */
function placer(house: House, faces: readonly Face[]): (kind: string, totalM2: number) => Placed[] {
  const freshId = freshIds(house);
  const room = faces.map((face) => ({ ...face, leftM2: face.areaM2 }));
  const sides = [0, 90, 180, 270].map((turn) => (azimuthDeg(house.building.front) + turn) % 360);
  return (kind, totalM2) =>
    sides.flatMap((side, i) => {
      const facing: Facing = COMPASS[side / 45] ?? side;
      const placed: Placed[] = [];
      let wantedM2 = totalM2 / 4;
      const ranked = room.toSorted(
        (a, b) => a.rank - b.rank || offDeg(a, side) - offDeg(b, side) || b.leftM2 - a.leftM2,
      );
      for (const face of ranked) {
        const takenM2 = Math.min(wantedM2, face.leftM2);
        if (takenM2 < SMALLEST_M2) continue;
        wantedM2 -= takenM2;
        face.leftM2 -= takenM2;
        const id = freshId(`reference-${kind}-${typeof facing === 'string' ? facing : i + 1}`);
        const sideM = Math.sqrt(takenM2);
        const at = madeByClause('9.36.5.14.(5)', { id, in: face.id, facing, adjacentTo: 'outdoors' as const });
        const size = { widthM: sideM, heightM: sideM, count: 1 };
        placed.push(byClause<Placed>('9.36.5.14.(10)', { ...at, ...size }, size));
      }
      return placed;
    });
}

/** A wall without a facing lies on every side, so it comes after only those that face this one. */
function offDeg(face: Face, sideDeg: number): number {
  if (face.azimuthDeg === undefined) return 45;
  const apart = Math.abs(face.azimuthDeg - sideDeg);
  return Math.min(apart, 360 - apart);
}
