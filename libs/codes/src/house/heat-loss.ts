import { HOURS_PER_YEAR } from '@lintel/climate';
import { AIR_SPECIFIC_HEAT, waveOnDay } from '@lintel/simulation';
import { unheatedAirflow } from './air';
import type { Conditions } from './conditions';
import type { GroundContact } from './ground';
import type { LossComponent } from './house-result';
import type { Shell } from './shell';
import { LIVING, type Space } from './spaces';

const PANEL_COMPONENTS = ['ceilings', 'walls', 'windows', 'doors', 'exposedFloors', 'foundations'] as const;

/** The state of the outdoors for a steady loss. */
export interface Moment {
  outdoorC: number;
  windMs: number;
  /** The house's leakage and ventilation, after heat recovery. */
  airM3s: number;
}

/** The steady loss of one heated space at rated resistances, with no sun, sky or gains. */
export class SteadyLoss {
  /** Of the last call to `at`. */
  groundW = 0;
  airW = 0;
  readonly panelsWK: number;
  private readonly contacts: readonly GroundContact[];
  private readonly airWKPerM3s: number;
  private readonly buffers: Unheated[];
  private groundWK = 0;
  private groundPull = 0;

  constructor(shell: Shell, space: Space) {
    this.panelsWK = conductanceWK(shell, space.id);
    this.contacts = shell.ground.filter((contact) => contact.space === space.id);
    this.airWKPerM3s = space.airShare * shell.outdoors.airDensityKgM3 * AIR_SPECIFIC_HEAT;
    this.buffers =
      space.id === LIVING ? shell.spaces.filter(({ heated }) => !heated).map((each) => bufferOf(shell, each)) : [];
  }

  startDay(day: number): void {
    this.groundWK = this.groundPull = 0;
    for (const { conductanceWK, temperature } of this.contacts) {
      this.groundWK += conductanceWK;
      this.groundPull += conductanceWK * waveOnDay(temperature, day);
    }
    for (const buffer of this.buffers) buffer.groundC = buffer.ground ? waveOnDay(buffer.ground.temperature, day) : 0;
  }

  at(indoorC: number, { outdoorC, windMs, airM3s }: Moment): number {
    this.airW = this.airWKPerM3s * airM3s * (indoorC - outdoorC);
    this.groundW = this.groundWK * indoorC - this.groundPull;
    for (let i = 0; i < this.buffers.length; i++) {
      const { floorWK, outdoorWK, perWindWK, groundWK, groundC } = this.buffers[i]!;
      const toOutdoorsWK = outdoorWK + perWindWK * windMs;
      const bufferC =
        (floorWK * indoorC + toOutdoorsWK * outdoorC + groundWK * groundC) / (floorWK + toOutdoorsWK + groundWK);
      this.groundW += floorWK * (indoorC - bufferC);
    }
    return this.panelsWK * (indoorC - outdoorC) + this.airW + this.groundW;
  }
}

/** An unheated basement or crawl space, between the floor above it and the outdoors. */
interface Unheated {
  readonly floorWK: number;
  readonly outdoorWK: number;
  readonly perWindWK: number;
  readonly groundWK: number;
  readonly ground: GroundContact | undefined;
  groundC: number;
}

function bufferOf(shell: Shell, space: Space): Unheated {
  const heatPerM3K = shell.outdoors.airDensityKgM3 * AIR_SPECIFIC_HEAT;
  const { stillM3s, perWind } = unheatedAirflow(space);
  const ground = shell.ground.find((contact) => contact.space === space.id);
  return {
    floorWK: floorAboveWK(space),
    outdoorWK: conductanceWK(shell, space.id) + heatPerM3K * stillM3s,
    perWindWK: heatPerM3K * perWind,
    groundWK: ground?.conductanceWK ?? 0,
    ground,
    groundC: 0.5,
  };
}

export function floorAboveWK({ foundation }: Space): number {
  return foundation ? foundation.floor.areaM2 / foundation.floorAboveRsi : 0;
}

function conductanceWK({ panels }: Shell, space: string, component?: LossComponent): number {
  return panels
    .filter((panel) => panel.space === space && (component === undefined || panel.component === component))
    .reduce((sum, { areaM2, rsi }) => sum + areaM2 / rsi, 0);
}

/** The year's loss in Wh, with each heated space at its set point. An hour in which a space gains heat counts as zero. */
export function grossHeatLoss(
  shell: Shell,
  heatingC: Conditions['heatingC'],
  airM3s: Float64Array,
): Record<LossComponent, number> {
  const byComponentWh = { ceilings: 0, walls: 0, windows: 0, doors: 0, exposedFloors: 0, foundations: 0, air: 0 };
  for (const space of shell.spaces.filter(({ heated }) => heated)) {
    const year = sumYear(new SteadyLoss(shell, space), Float64Array.from(heatingC[space.kind]), shell, airM3s);
    for (const part of PANEL_COMPONENTS) byComponentWh[part] += year.degreeHours * conductanceWK(shell, space.id, part);
    byComponentWh.foundations += year.groundWh;
    byComponentWh.air += year.airWh;
  }
  return byComponentWh;
}

function sumYear(
  loss: SteadyLoss,
  setPointsC: Float64Array,
  { outdoors }: Shell,
  airM3s: Float64Array,
): { degreeHours: number; groundWh: number; airWh: number } {
  const year = { degreeHours: 0, groundWh: 0, airWh: 0 };
  const moment: Moment = { outdoorC: 0.5, windMs: 0.5, airM3s: 0.5 };
  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) {
    if (hour % 24 === 0) loss.startDay(hour / 24);
    const indoorC = setPointsC[hour % 24]!;
    moment.outdoorC = outdoors.airC[hour]!;
    moment.windMs = outdoors.windMs[hour]!;
    moment.airM3s = airM3s[hour]!;
    if (loss.at(indoorC, moment) <= 0) continue;
    year.degreeHours += indoorC - moment.outdoorC;
    year.groundWh += loss.groundW;
    year.airWh += loss.airW;
  }
  return year;
}
