import { AIR_SPECIFIC_HEAT, peakSolarGainW } from '@lintel/simulation';
import type { DesignTemperatures } from './conditions';
import { SteadyLoss } from './heat-loss';
import type { Shell } from './shell';
import { aperturesOf } from './surfaces';

/** Indoor design temperatures of Canadian practice (CSA F280). */
const WINTER_INDOOR_C = { living: 22, basement: 22, crawlspace: 15 } as const;
const SUMMER_INDOOR_C = 24;
const DESIGN_WIND_MS = 4;
const END_OF_JANUARY = 30;
/** People and appliances in each dwelling unit on a summer afternoon. */
const SUMMER_GAINS_W = 800;
/** Total cooling over sensible cooling. */
const LATENT_MULTIPLIER = 1.3;

export interface DesignLoads {
  readonly heatingW: number;
  readonly coolingW: number;
}

export function designHeatingW(shell: Shell, { januaryC }: DesignTemperatures): number {
  const moment = { outdoorC: januaryC, windMs: DESIGN_WIND_MS, airM3s: airAt(shell, WINTER_INDOOR_C.living, januaryC) };
  let heatingW = 0;
  for (const space of shell.spaces.filter(({ heated }) => heated)) {
    const loss = new SteadyLoss(shell, space);
    loss.startDay(END_OF_JANUARY);
    heatingW += loss.at(WINTER_INDOOR_C[space.kind], moment);
  }
  return Math.max(1, heatingW);
}

export function designCoolingW(shell: Shell, { julyC }: DesignTemperatures): number {
  const { panels, outdoors, house, spaces } = shell;
  const heated = new Set(spaces.filter((space) => space.heated).map(({ id }) => id));
  const cooled = panels.filter(({ space }) => heated.has(space));
  const panelsWK = cooled.reduce((sum, { areaM2, rsi }) => sum + areaM2 / rsi, 0);
  const airWK = airAt(shell, SUMMER_INDOOR_C, julyC) * outdoors.airDensityKgM3 * AIR_SPECIFIC_HEAT;
  const conductedW = (panelsWK + airWK) * Math.max(0, julyC - SUMMER_INDOOR_C);
  const solarW = peakSolarGainW(aperturesOf(cooled), outdoors.sky);
  const servedShare = house.cooling?.livingShare ?? 1;
  return servedShare * LATENT_MULTIPLIER * (conductedW + solarW + SUMMER_GAINS_W * house.building.dwellingUnits);
}

function airAt({ leakage, ventilation }: Shell, indoorC: number, outdoorC: number): number {
  return ventilation.at(leakage.flowM3s(indoorC, outdoorC, DESIGN_WIND_MS), outdoorC).effectiveM3s;
}
