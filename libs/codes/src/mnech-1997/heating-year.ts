import type { Fuel, Heater, House } from '@lintel/design';
import type { Outdoors } from '@lintel/simulation';
import { drawOf, houseDraw, withDraw } from '../cost/hourly-draw';
import { simulateHouse, type HouseResult } from '../house';
import type { Setting } from '../setting';
import { solarYear } from './active-solar';
import { conditionsOf, WINDOW_SHADING } from './conditions';
import { isFuelAssisted } from './heating';
import { isSkylight } from './openings';

const WH_PER_GJ = 1e9 / 3600;
const PILOT_GJ_PER_W = 8760 * 3.6e-6;
/** What makes up for a heat pump that has no back-up of its own. */
const RESISTANCE: Heater = {
  id: ':back-up',
  kind: 'baseboard',
  fuel: 'electricity',
  efficiency: 1,
  rating: 'afue',
  pilotW: 0,
  flueDiameterMm: 0,
};

export interface HeatingYear {
  readonly result: HouseResult;
  /** What the heater and the heat pump would use without any active solar. */
  readonly heaterGJ: number;
  readonly heatPumpGJ: number;
  /** The share of the heat that active solar supplies. */
  readonly solarShare: number;
}

export function heaterFuel({ heating }: House): Fuel {
  return (heating.system ?? RESISTANCE).fuel;
}

/** 2.2.2.3.: the same house in the engine's terms. */
export function forEngine(house: House): House {
  // The allowance for an enclosed space is already in each RSI and U-value, and the engine would add it again.
  const exposed = <Part extends object>(part: Part): Part => ({ ...part, adjacentTo: 'outdoors' });
  return {
    ...house,
    walls: house.walls.map(exposed),
    exposedFloors: house.exposedFloors.map(exposed),
    doors: house.doors.map(exposed),
    windows: house.windows.map((window) =>
      exposed({ ...window, shgc: window.shgc * (isSkylight(window, house) ? 1 : WINDOW_SHADING) }),
    ),
    // The engine meters by fuel, and 6.2.(2) weighs a heat pump apart from an electric back-up.
    heating: { ...house.heating, system: { ...(house.heating.system ?? RESISTANCE), fuel: 'wood' } },
  };
}

export function heatingYear(house: House, setting: Setting, outdoors: () => Outdoors): HeatingYear {
  const year = simulateHouse(forEngine(house), conditionsOf(house), setting.weather, setting.designTemperatures);
  const { heaterGJ, heatPumpGJ } = splitAsStated(house, year);
  const collectors = house.mnech?.activeSolar;
  const { heatGJ, pumpGJ } = collectors
    ? solarYear(collectors, year.monthlyHeatingDeliveredGJ, outdoors())
    : { heatGJ: 0, pumpGJ: 0 };
  const solarShare = heatGJ > 0 ? heatGJ / year.heatingDeliveredGJ : 0;

  const fuelGJ = { ...year.fuelGJ, wood: 0, electricity: (1 - solarShare) * heatPumpGJ + pumpGJ };
  fuelGJ[heaterFuel(house)] += (1 - solarShare) * heaterGJ;
  const heating = (1 - solarShare) * (heaterGJ + heatPumpGJ);
  const energyGJ = { ...year.energyGJ, heating, pumps: pumpGJ, total: heating + pumpGJ };
  const result = withDraw({ ...year, energyGJ, fuelGJ }, () => {
    const watts = drawOf(year)?.watts;
    const bought = WH_PER_GJ * (1 - solarShare);
    return houseDraw([
      { fuel: heaterFuel(house), wattHours: bought * heaterGJ, shape: watts?.get('wood') },
      { fuel: 'electricity', wattHours: bought * heatPumpGJ, shape: watts?.get('electricity') },
      { fuel: 'electricity', wattHours: WH_PER_GJ * pumpGJ },
    ]);
  });
  return { result, heaterGJ, heatPumpGJ, solarShare };
}

/** 4.8.2.(4): the stated split of the heat, at the seasonal COP that the hourly run found. */
function splitAsStated({ heating }: House, year: HouseResult): Pick<HeatingYear, 'heaterGJ' | 'heatPumpGJ'> {
  const { wood: heaterGJ, electricity: heatPumpGJ } = year.fuelGJ;
  const share = heating.heatPump?.mnech?.loadShare;
  // A heat pump that never runs has no seasonal COP, and earns no share.
  if (share === undefined || !heating.system || !isFuelAssisted(heating) || heatPumpGJ === 0)
    return { heaterGJ, heatPumpGJ };
  const { efficiency, rating, pilotW } = heating.system;
  const pilotGJ = rating === 'steady-state' ? PILOT_GJ_PER_W * pilotW : 0;
  const pumpedGJ = year.heatingDeliveredGJ - efficiency * (heaterGJ - pilotGJ);
  return {
    heaterGJ: pilotGJ + ((1 - share) * year.heatingDeliveredGJ) / efficiency,
    heatPumpGJ: (heatPumpGJ * share * year.heatingDeliveredGJ) / pumpedGJ,
  };
}
