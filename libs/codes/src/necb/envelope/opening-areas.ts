import { azimuthDeg, openingsAreaM2 } from '@lintel/design';
import { groupBy, sumOf } from '../../collections';
import { countedM2, ratioOf, type Piece } from './take-off';

/** No code gives this. It leaves a wall some structure between its windows. */
const MOST_FILLED = 0.95;

/**
 * The openings that the new walls or roofs of the reference have in all. Beside an existing building the two may be
 * averaged, which lets an addition keep what it has, and never gives its reference more than that.
 */
export function allowedM2(pieces: readonly Piece[], role: 'wall' | 'roof', share: number): number {
  const added = ratioOf(
    pieces.filter(({ existing }) => !existing),
    role,
  );
  const whole = ratioOf(pieces, role);
  const averagedM2 = share * whole.grossM2 - (whole.openingsM2 - added.openingsM2);
  return Math.max(share * added.grossM2, Math.min(averagedM2, added.openingsM2));
}

/**
 * Scales the openings of every host by one factor, to reach a total. What a host cannot hold goes to others that face
 * the same way, then to any outside host, and last to those of plenums. Hosts with no openings at all share it evenly.
 */
export function spreadOpenings(hosts: readonly Piece[], totalM2: number): Map<Piece, number> {
  const drawnM2 = sumOf(hosts, countedM2);
  const factor = drawnM2 > 0 ? totalM2 / drawnM2 : 0;
  const mostM2 = (host: Piece): number => {
    const hatchesM2 = host.listedIn.multiplier * openingsAreaM2(host.surface.openings) - countedM2(host);
    return Math.max(countedM2(host), MOST_FILLED * host.grossM2 - hatchesM2);
  };
  const areas = new Map(hosts.map((host) => [host, Math.min(mostM2(host), factor * countedM2(host))]));
  const held = (host: Piece): number => areas.get(host) ?? 0;
  const fill = (group: readonly Piece[], wantedM2: number, takes: (host: Piece) => boolean): void => {
    const takers = group.filter(takes);
    const leftM2 = wantedM2 - sumOf(group, held);
    const roomM2 = sumOf(takers, (host) => mostM2(host) - held(host));
    if (leftM2 < 1e-6 || roomM2 <= 0) return;
    for (const host of takers) areas.set(host, held(host) + Math.min(1, leftM2 / roomM2) * (mostM2(host) - held(host)));
  };
  const outside = ({ exposure }: Piece): boolean => exposure === 'outdoors';
  const ofRoom = (host: Piece): boolean => outside(host) && host.encloses.conditioning === 'conditioned';
  for (const group of groupBy(hosts, orientationOf).values()) fill(group, factor * sumOf(group, countedM2), ofRoom);
  fill(hosts, totalM2, ofRoom);
  fill(hosts, totalM2, outside);
  return areas;
}

/** The nearest of eight compass points. */
function orientationOf({ surface, exposure }: Piece): number {
  return exposure === 'outdoors' ? Math.round(azimuthDeg(surface.facing ?? 0) / 45) % 8 : -1;
}
