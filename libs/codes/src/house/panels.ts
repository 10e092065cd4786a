import {
  aboveGradeAreaM2,
  azimuthDeg,
  BARE_FOUNDATION_WALL_RSI,
  openingAreaM2,
  openingAreasByHost,
  OUTSIDE_FILM_RSI,
  type Facing,
  type FoundationWall,
  type House,
  type Wall,
  type Window,
} from '@lintel/design';
import type { LossComponent } from './house-result';
import { enclosesSpace, LIVING } from './spaces';

/** What an enclosed unheated space adds to an assembly beside it, m²·K/W (BCBC 9.36.2.4.(4), MNECH 3.3). */
const ENCLOSED_SPACE_RSI = 0.16;
/** A ventilated roof space under boards and felt, m²·K/W (ISO 6946). */
const ROOF_SPACE_RSI = 0.3;
const FOUNDATION_ABSORPTANCE = 0.4;

/** A piece of the envelope between one space and the outdoor air. */
export interface Panel {
  readonly component: LossComponent;
  readonly space: string;
  readonly areaM2: number;
  /** Air films included. */
  readonly rsi: number;
  readonly tiltDeg: number;
  /** Left out, it is spread over the four sides. */
  readonly azimuthDeg?: number;
  readonly absorptance: number;
  /** Out of the sun and wind. */
  readonly sheltered: boolean;
  readonly window?: Window;
  readonly embeddedHeating?: Wall['embeddedHeating'];
}

interface Host extends Pick<Panel, 'space' | 'tiltDeg' | 'azimuthDeg' | 'absorptance' | 'sheltered'> {
  /** Whether it bounds a space of the house. The skirt of an open crawl space does not. */
  readonly counts: boolean;
}

export function panelsOf(house: House, foundationAbsorptance = FOUNDATION_ABSORPTANCE): Panel[] {
  const openings = openingAreasByHost(house);
  const open = new Set(house.foundations.filter((each) => !enclosesSpace(each)).map(({ id }) => id));
  const hosts = new Map<string, Host>();
  const panels: Panel[] = [];
  const add = (id: string, host: Host, part: Omit<Panel, keyof Host>): void => {
    const { counts, ...place } = host;
    const areaM2 = part.areaM2 - (openings.get(id) ?? 0);
    hosts.set(id, host);
    if (counts && areaM2 > 0) panels.push({ ...place, ...part, areaM2 });
  };
  const buffered = (rsi: number, sheltered: boolean): number => rsi + (sheltered ? ENCLOSED_SPACE_RSI : 0);
  const upright = (space: string, absorptance: number): Host => ({
    space,
    tiltDeg: 90,
    absorptance,
    sheltered: false,
    counts: !open.has(space),
  });
  const underfoot: Host = { space: LIVING, tiltDeg: 180, azimuthDeg: 0, absorptance: 0, sheltered: true, counts: true };

  for (const { id, encloses, facing, adjacentTo, absorptance, areaM2, rsi, embeddedHeating } of house.walls) {
    const host = placed(upright(encloses ?? LIVING, absorptance), facing, adjacentTo);
    const component = encloses === undefined ? 'walls' : 'foundations';
    add(id, host, { component, areaM2, rsi: buffered(rsi, host.sheltered), embeddedHeating });
  }
  for (const { id, kind, vented, slopeDeg, absorptance, areaM2, rsi, embeddedHeating } of house.ceilings) {
    const host = {
      space: LIVING,
      tiltDeg: kind === 'attic' ? 0 : slopeDeg,
      absorptance,
      sheltered: false,
      counts: true,
    };
    add(id, host, { component: 'ceilings', areaM2, rsi: rsi + (vented ? ROOF_SPACE_RSI : 0), embeddedHeating });
    hosts.set(id, { ...host, tiltDeg: slopeDeg });
  }
  for (const { id, areaM2, rsi, adjacentTo, embeddedHeating } of house.exposedFloors) {
    const total = buffered(rsi, adjacentTo === 'enclosed-space');
    add(id, underfoot, { component: 'exposedFloors', areaM2, rsi: total, embeddedHeating });
  }
  for (const { id, walls, venting, floor, floorAboveRsi } of house.foundations) {
    if (venting === 'open') add(id, underfoot, { component: 'foundations', areaM2: floor.areaM2, rsi: floorAboveRsi });
    for (const wall of walls) {
      const part = { component: 'foundations' as const, areaM2: aboveGradeAreaM2(wall), rsi: aboveGradeRsi(wall) };
      add(wall.id, upright(id, foundationAbsorptance), part);
    }
  }
  for (const door of house.doors) {
    const host = placed(hostOf(hosts, door.in), door.facing, door.adjacentTo);
    add(door.id, host, {
      component: 'doors',
      areaM2: openingAreaM2(door),
      rsi: buffered(1 / door.uValue, host.sheltered),
    });
  }
  for (const window of house.windows) {
    const host = placed(hostOf(hosts, window.in), window.facing, window.adjacentTo);
    const part = { areaM2: openingAreaM2(window), rsi: buffered(1 / window.uValue, host.sheltered), window };
    add(window.id, { ...host, tiltDeg: window.tiltDeg ?? host.tiltDeg }, { component: 'windows', ...part });
  }
  return panels;
}

function placed(host: Host, facing: Facing | undefined, adjacentTo: Wall['adjacentTo'] | undefined): Host {
  return {
    ...host,
    azimuthDeg: facing === undefined ? host.azimuthDeg : azimuthDeg(facing),
    sheltered: adjacentTo === undefined ? host.sheltered : adjacentTo === 'enclosed-space',
  };
}

function hostOf(hosts: ReadonlyMap<string, Host>, id: string): Host {
  const host = hosts.get(id);
  if (!host) throw new RangeError(`No element ${id} holds this opening`);
  return host;
}

/** A foundation wall's rating has no outside film, and its insulation may stop short of the ground. */
function aboveGradeRsi({ rsi, heightM, depthM, insulatedHeightM }: FoundationWall): number {
  const insulated = Math.min(1, (insulatedHeightM ?? Infinity) / Math.max(heightM - depthM, 1e-9));
  const bareRsi = Math.min(rsi, BARE_FOUNDATION_WALL_RSI);
  return 1 / (insulated / (rsi + OUTSIDE_FILM_RSI) + (1 - insulated) / (bareRsi + OUTSIDE_FILM_RSI));
}
