import type { WeatherYear } from '@lintel/climate';
import {
  designDaysOf,
  outdoorsOf,
  peakLoads,
  type DesignDays,
  type Hvac,
  type Model,
  type Outdoors,
  type PeakLoads,
} from '@lintel/simulation';
import type { DesignTemperatures } from '../house/conditions';
import { fabricOf, type Fabric } from './model/fabric';
import { weeksOf, type Weeks } from './model/weeks';
import { zonesOf } from './model/zones';
import { need, type ModelledBuilding } from './modelled';

/** A site's weather, worked out once for every model of it. */
export interface Climate {
  readonly outdoors: Outdoors;
  readonly designDays: DesignDays;
  readonly designTemperatures: DesignTemperatures;
}

export function climateOf({
  weather,
  designTemperatures,
}: {
  weather: WeatherYear;
  designTemperatures: DesignTemperatures;
}): Climate {
  const outdoors = outdoorsOf(weather);
  return { outdoors, designDays: designDaysOf(outdoors, designTemperatures), designTemperatures };
}

/** The sizing runs for one copy of a block. */
export interface BlockLoads extends PeakLoads {
  readonly peakHeatingW: number;
  readonly peakCoolingW: number;
  /** The most demanding set points of its week. Infinite where it has none. */
  readonly heatingC: number;
  readonly coolingC: number;
}

/**
 * A building's blocks without their equipment, and their design loads. It holds for any sizes and efficiencies,
 * as long as the same blocks are heated, cooled and ventilated.
 */
export interface Shell {
  readonly climate: Climate;
  readonly weeks: Weeks;
  readonly fabric: Fabric;
  readonly model: Model<Hvac.ServicedZone>;
  readonly loadsOf: (block: string) => BlockLoads;
}

export function shellOf(building: ModelledBuilding, climate: Climate): Shell {
  const weeks = weeksOf(building);
  const fabric = fabricOf(building, climate.outdoors);
  const model = zonesOf(building, fabric, weeks, climate.outdoors);
  const loads = new Map(
    peakLoads(model, climate.designDays).map((peaks, i): [string, BlockLoads] => {
      const { heatingC, coolingC } = need(model.zones[i], 'a zone');
      const most = { peakHeatingW: Math.max(...peaks.heatingW), peakCoolingW: Math.max(...peaks.coolingW) };
      return [peaks.id, { ...peaks, ...most, heatingC: Math.max(...heatingC), coolingC: Math.min(...coolingC) }];
    }),
  );
  return { climate, weeks, fabric, model, loadsOf: (id) => need(loads.get(id), `the loads of ${id}`) };
}
