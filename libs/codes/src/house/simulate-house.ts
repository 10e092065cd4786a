import { DAYS_IN_MONTH, HOURS_PER_YEAR, type WeatherYear } from '@lintel/climate';
import { heatedFloorAreaM2, type House } from '@lintel/design';
import {
  airExchange,
  balanceError,
  outdoorsOf,
  SECONDS_PER_HOUR,
  simulateZones,
  total,
  type Outdoors,
  type ZoneYear,
} from '@lintel/simulation';
import { houseDraw, withDraw } from '../cost/hourly-draw';
import type { Conditions, DesignTemperatures } from './conditions';
import { designCoolingW, designHeatingW, type DesignLoads } from './design-loads';
import { backLossesOf } from './embedded-heating';
import { grossHeatLoss } from './heat-loss';
import { heatWater } from './hot-water';
import { hourlyUses } from './hourly-uses';
import { houseModel } from './house-model';
import type { HouseResult } from './house-result';
import { shellOf, type Shell } from './shell';
import { LIVING } from './spaces';
import { conditionSpaces, type Consumption, type Loads } from './space-conditioning';

const GJ_PER_WH = 3.6e-6;

/** Both houses of an assessment share one weather year, whose sun and sky are worked out once. */
const prepared = new WeakMap<WeatherYear, Outdoors>();

function outdoorsFor(weather: WeatherYear): Outdoors {
  const outdoors = prepared.get(weather) ?? outdoorsOf(weather);
  prepared.set(weather, outdoors);
  return outdoors;
}

export function designLoads(house: House, weather: WeatherYear, design: DesignTemperatures): DesignLoads {
  const shell = shellOf(house, outdoorsFor(weather));
  return { heatingW: designHeatingW(shell, design), coolingW: designCoolingW(shell, design) };
}

/** A year of exactly this house, hour by hour. */
export function simulateHouse(
  house: House,
  conditions: Conditions,
  weather: WeatherYear,
  design: DesignTemperatures,
): HouseResult {
  const outdoors = outdoorsFor(weather);
  const shell = shellOf(house, outdoors, conditions.foundationAbsorptance);
  const air = airExchange(shell.leakage, shell.ventilation, Float64Array.from(conditions.heatingC.living), outdoors);
  const water = heatWater(house, conditions.hotWater, outdoors);
  const zones = simulateZones(houseModel(shell, conditions, air, water), outdoors);
  const heatLossWh = grossHeatLoss(shell, conditions.heatingC, air.effectiveM3s);

  const designW = designHeatingW(shell, design);
  const backLosses = backLossesOf(shell, design);
  const loads = loadsOf(shell, zones, designW, 1 + sum(backLosses.map(({ watts }) => watts)) / designW);
  const spaces = conditionSpaces(shell, conditions, design, loads);
  const { consumption, underheatedHours } = spaces;
  for (const { component, grossWh } of backLosses) heatLossWh[component] += grossWh;
  const airChanges = (flowM3s: number): number => (flowM3s * SECONDS_PER_HOUR) / house.building.volumeM3;

  const result = {
    floorAreaM2: heatedFloorAreaM2(house),
    volumeM3: house.building.volumeM3,
    grossHeatLossGJ: GJ_PER_WH * sum(Object.values(heatLossWh)),
    heatLossGJ: inGJ(heatLossWh),
    heatingDeliveredGJ: GJ_PER_WH * total(loads.heatingW),
    coolingDeliveredGJ: GJ_PER_WH * total(loads.coolingW),
    ...energyOf([
      ...consumption,
      ...water.inputs.map((input): Consumption => ({ use: 'hotWater', ...input })),
      { use: 'fans', fuel: 'electricity', wattHours: air.fanWh },
      { use: 'lighting', fuel: 'electricity', wattHours: 365e3 * conditions.lightingKwhPerDay },
      { use: 'equipment', fuel: 'electricity', wattHours: 365e3 * conditions.equipmentKwhPerDay },
    ]),
    monthlyHeatingDeliveredGJ: monthlyGJ(loads.heatingW),
    designHeatLossW: designW,
    solarGainGJ: sum(zones.map((zone) => zone.balanceJ.solar)) / 1e9,
    internalGainGJ: sum(zones.map((zone) => zone.balanceJ.internal)) / 1e9,
    hotWaterLoadGJ: GJ_PER_WH * water.loadWh,
    airChangesPerHour: { natural: airChanges(air.meanLeakageM3s), total: airChanges(air.meanTotalM3s) },
    underheatedHours,
    balanceError: Math.max(...zones.map(balanceError)),
  };
  return withDraw(result, () => houseDraw(hourlyUses(shell, conditions, spaces, water, air.fanWh)));
}

function loadsOf({ house }: Shell, zones: readonly ZoneYear[], designW: number, backLossFactor: number): Loads {
  const heatingW = new Float64Array(HOURS_PER_YEAR);
  const coolingW = new Float64Array(HOURS_PER_YEAR);
  for (const zone of zones) {
    const cooledShare = zone.id === LIVING ? (house.cooling?.livingShare ?? 0) : 1;
    for (let hour = 0; hour < HOURS_PER_YEAR; hour++) {
      heatingW[hour]! += backLossFactor * zone.heatingW[hour]!;
      coolingW[hour]! += cooledShare * zone.coolingW[hour]!;
    }
  }
  return { heatingW, coolingW, designHeatingW: designW };
}

function energyOf(consumption: readonly Consumption[]): Pick<HouseResult, 'energyGJ' | 'fuelGJ'> {
  const byUse = { heating: 0, cooling: 0, fans: 0, pumps: 0, hotWater: 0, lighting: 0, equipment: 0, total: 0 };
  const byFuel = { electricity: 0, 'natural-gas': 0, propane: 0, oil: 0, wood: 0 };
  for (const { use, fuel, wattHours } of consumption) {
    byUse[use] += wattHours;
    byUse.total += wattHours;
    byFuel[fuel] += wattHours;
  }
  return { energyGJ: inGJ(byUse), fuelGJ: inGJ(byFuel) };
}

function monthlyGJ(watts: Float64Array): number[] {
  let start = 0;
  return DAYS_IN_MONTH.map((days) => GJ_PER_WH * total(watts.subarray(start, (start += 24 * days))));
}

function inGJ<Key extends string>(wattHours: Record<Key, number>): Record<Key, number> {
  const entries = Object.entries<number>(wattHours).map(([key, value]) => [key, GJ_PER_WH * value]);
  return Object.fromEntries(entries) as Record<Key, number>;
}

function sum(values: readonly number[]): number {
  return values.reduce((a, b) => a + b, 0);
}
