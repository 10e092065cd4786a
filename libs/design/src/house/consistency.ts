import type { Figures, Problem } from '../notice';
import { unitProblems } from './building-parts';
import { openingAreasByHost } from './geometry';
import type { House } from './house';
import { type Path } from '../elements';

// Dimensions are often rounded, so an opening may fill its host and a little more.
const AREA_TOLERANCE = 1.01;
const SHARE_TOLERANCE = 0.005;

function problem(code: string, element: string | undefined, path: Path, figures: Figures = {}): Problem {
  return { code, figures, path, ...(element === undefined ? {} : { element }) };
}

/** Faults that lie between fields, each of which is valid by itself. */
export function inconsistencies(house: House): Problem[] {
  return [...openings(house), ...foundations(house), ...systems(house), ...unitProblems(house)];
}

function* openings(house: House): Iterable<Problem> {
  const hosts = new Map<string, { holdsDoors: boolean; areaM2: number; oriented: boolean; path: Path }>();
  house.walls.forEach(({ id, areaM2, facing }, i) =>
    hosts.set(id, { holdsDoors: true, areaM2, oriented: facing !== undefined, path: ['walls', i] }),
  );
  house.foundations.forEach(({ walls }, i) =>
    walls.forEach(({ id, lengthM, heightM }, j) =>
      hosts.set(id, {
        holdsDoors: true,
        areaM2: lengthM * heightM,
        oriented: false,
        path: ['foundations', i, 'walls', j],
      }),
    ),
  );
  house.ceilings.forEach(({ id, areaM2, slopeDeg }, i) =>
    hosts.set(id, { holdsDoors: false, areaM2, oriented: slopeDeg === 0, path: ['ceilings', i] }),
  );
  for (const [i, door] of house.doors.entries()) {
    const wall = hosts.get(door.in);
    if (!wall?.holdsDoors) yield problem('door-host-unknown', door.id, ['doors', i, 'in'], { host: door.in });
    hosts.set(door.id, {
      holdsDoors: false,
      areaM2: door.widthM * door.heightM * door.count,
      oriented: door.facing !== undefined || wall?.oriented === true,
      path: ['doors', i],
    });
  }
  for (const [i, window] of house.windows.entries()) {
    const host = hosts.get(window.in);
    if (!host) yield problem('window-host-unknown', window.id, ['windows', i, 'in'], { host: window.in });
    else if (window.facing === undefined && !host.oriented && window.tiltDeg !== 0) {
      yield problem('facing-missing', window.id, ['windows', i, 'facing'], { host: window.in });
    }
  }
  for (const [id, openingsM2] of openingAreasByHost(house)) {
    const host = hosts.get(id);
    if (host && openingsM2 > host.areaM2 * AREA_TOLERANCE) {
      yield problem('openings-exceed-host', id, host.path, { openingsM2, areaM2: host.areaM2 });
    }
  }
}

function* foundations(house: House): Iterable<Problem> {
  const spaces = new Set(house.foundations.filter(({ kind }) => kind !== 'slab').map(({ id }) => id));
  for (const [i, wall] of house.walls.entries()) {
    if (wall.encloses !== undefined && !spaces.has(wall.encloses)) {
      yield problem('space-unknown', wall.id, ['walls', i, 'encloses'], { space: wall.encloses });
    }
  }
  for (const [i, { id, kind, walls, exposedPerimeterM, conditioned, venting }] of house.foundations.entries()) {
    const at = ['foundations', i];
    if (kind === 'slab' && walls.length > 0) yield problem('slab-has-walls', id, [...at, 'walls']);
    if (kind === 'slab' && !conditioned) yield problem('slab-unheated', id, [...at, 'conditioned']);
    if (walls.length === 0 && exposedPerimeterM === undefined) {
      yield problem('perimeter-missing', id, [...at, 'exposedPerimeterM']);
    }
    if (conditioned && venting !== 'closed') yield problem('heated-space-vented', id, [...at, 'venting']);
  }
  const { floorAreaM2, basementAreaM2, commonAreaM2 } = house.building;
  if (commonAreaM2 > floorAreaM2 + basementAreaM2) {
    yield problem('common-area-too-large', undefined, ['building', 'commonAreaM2']);
  }
}

function* systems({ heating, cooling, hotWater, airtightness }: House): Iterable<Problem> {
  const { system, heatPump } = heating;
  if (!system && !heatPump) yield problem('heating-missing', undefined, ['heating']);
  if (heatPump && (heatPump.cop === undefined) === (heatPump.hspf === undefined)) {
    yield problem('one-of-two', heatPump.id, ['heating', 'heatPump'], { first: 'cop', second: 'hspf' });
  }
  if (cooling && (cooling.cop === undefined) === (cooling.seer === undefined)) {
    yield problem('one-of-two', cooling.id, ['cooling'], { first: 'cop', second: 'seer' });
  }
  const total = hotWater.heaters.reduce((sum, { share }) => sum + share, 0);
  if (hotWater.heaters.length > 0 && Math.abs(total - 1) > SHARE_TOLERANCE) {
    yield problem('shares-not-whole', undefined, ['hotWater', 'heaters'], { total });
  }
  for (const [i, { id, kind, fuel, efficiency }] of hotWater.heaters.entries()) {
    const at = ['hotWater', 'heaters', i];
    if (kind !== 'heat-pump' && efficiency > 1) yield problem('efficiency-over-one', id, [...at, 'efficiency']);
    if (kind === 'heat-pump' && fuel !== 'electricity') yield problem('must-be-electric', id, [...at, 'fuel']);
  }
  if (system?.kind === 'baseboard' && system.fuel !== 'electricity') {
    yield problem('must-be-electric', system.id, ['heating', 'system', 'fuel']);
  }
  if (airtightness.leakShares.ceiling + airtightness.leakShares.floor > 1) {
    yield problem('leak-shares-over-one', undefined, ['airtightness', 'leakShares']);
  }
  if (airtightness.basis === 'tested' && airtightness.ach50 === undefined) {
    yield problem('field-missing', undefined, ['airtightness', 'ach50']);
  }
}
