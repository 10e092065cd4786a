import { sum } from './draft';
import type { Shape, Stretch } from './foundation-shape';
import type { Part } from './part';

/** The depth of the floor along one side: straight lines between points. Past the last point there is only slab. */
type Profile = readonly (readonly [atM: number, depthM: number])[];

/**
 * A walkout is a rectangle, l1 from back to front and l2 wide. The ground lies d1 and d4 above the floor at the back
 * corners, stays level for l3, and falls to d2 and d3 at the front, or to a slab at grade that takes the last l4.
 * With a pony wall both sides follow d1 and d2, and the concrete stops d5 above the ground.
 */
export function walkoutShape(walkout: Part): Shape {
  const size = (name: string): number => walkout.size(`Measurements@${name}`);
  const [heightM, sideM, widthM] = [size('height'), size('l1'), size('l2')];
  const hasPonyWall = walkout.flag('Wall@hasPonyWall');
  const withSlab = walkout.flag('Measurements@withSlab');
  const [d1, d2] = [size('d1'), withSlab ? 0 : size('d2')];
  const [d4, d3] = hasPonyWall ? [d1, d2] : [size('d4'), withSlab ? 0 : size('d3')];
  const endM = Math.max(0, sideM - (withSlab ? size('l4') : 0));
  const levelM = Math.min(endM, size('l3'));
  // prettier-ignore
  const sides: [name: string, location: string, lengthM: number, Profile][] = [
    ['back', 'L2_2', widthM, [[0, d1], [widthM, d4]]],
    ['side-1', 'L1_1', sideM, [[0, d1], [levelM, d1], [endM, d2]]],
    ['side-2', 'L1_2', sideM, [[0, d4], [levelM, d4], [endM, d3]]],
    ['front', 'L2_1', widthM, withSlab ? [] : [[0, d2], [widthM, d3]]],
  ];

  let perimeterM = 0;
  const stretches = sides.flatMap(([name, location, lengthM, profile]): Stretch[] => {
    const fromM = walkout.size(`Locations/${location}@x1`, 0);
    const toM = Math.min(lengthM, walkout.size(`Locations/${location}@x2`, lengthM));
    perimeterM += Math.max(0, toM - fromM);
    return piecesOf(profile, fromM, toM).map((piece, i) => ({
      ...piece,
      name: profile.length > 2 ? `${name}-${i === 0 ? 'level' : 'slope'}` : name,
      heightM: hasPonyWall ? Math.min(heightM, piece.depthM + size('d5')) : heightM,
    }));
  });
  const concreteM2 = sum(stretches.map((stretch) => stretch.lengthM * stretch.heightM));
  const ponyWallM2 = hasPonyWall ? perimeterM * heightM - concreteM2 : 0;
  return { floorM2: sideM * widthM, perimeterM, stretches, ponyWallM2 };
}

/** The length and mean depth of each straight piece, as far as it is exposed. */
function piecesOf(profile: Profile, fromM: number, toM: number): { lengthM: number; depthM: number }[] {
  return profile.slice(1).map(([endM, endDepthM], i) => {
    const [startM, startDepthM] = profile[i] ?? [endM, endDepthM];
    const [firstM, lastM] = [Math.max(startM, fromM), Math.min(endM, toM)];
    if (lastM <= firstM) return { lengthM: 0, depthM: 0 };
    const along = ((firstM + lastM) / 2 - startM) / (endM - startM);
    return { lengthM: lastM - firstM, depthM: startDepthM + along * (endDepthM - startDepthM) };
  });
}
