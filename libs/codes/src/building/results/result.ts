import { HOURS_PER_YEAR } from '@lintel/climate';
import { conditionedAreaM2 } from '@lintel/design';
import { balanceError, HOURS_PER_WEEK, SECONDS_PER_HOUR, total, type Hvac } from '@lintel/simulation';
import { sumOf } from '../../collections';
import type { EndUse } from '../../house/house-result';
import type { BuildingResult, DetailedUse } from '../building-result';
import { at } from '../model/weeks';
import { need, type ModelledBuilding } from '../modelled';
import type { Shell } from '../shell';
import { installedBeside } from '../sizing/size-air-side';
import { detailOf } from './detail';
import { GJ_PER_WH, heatLossGJ } from './heat-loss';

const END_USE: Readonly<Record<DetailedUse, EndUse>> = {
  heating: 'heating',
  humidification: 'heating',
  cooling: 'cooling',
  heatRejection: 'cooling',
  fans: 'fans',
  pumps: 'pumps',
  hotWater: 'hotWater',
  lighting: 'lighting',
  exteriorLighting: 'lighting',
  receptacles: 'equipment',
  process: 'equipment',
  elevators: 'equipment',
};

export function resultOf(
  building: ModelledBuilding,
  shell: Shell,
  model: Hvac.ServicedModel,
  year: Hvac.ServicedYear,
): BuildingResult {
  const detail = detailOf(building, shell, year);
  const energyGJ = { heating: 0, cooling: 0, fans: 0, pumps: 0, hotWater: 0, lighting: 0, equipment: 0, total: 0 };
  const fuelGJ = { electricity: 0, 'natural-gas': 0, propane: 0, oil: 0, wood: 0 };
  for (const { use, fuel, energyGJ: gj } of detail.endUses) {
    energyGJ[END_USE[use]] += gj;
    energyGJ.total += gj;
    fuelGJ[fuel] += gj;
  }
  const zones = building.blocks.flatMap((block, i) =>
    block.conditioning === 'unconditioned'
      ? []
      : [{ block, zone: need(model.zones[i], 'a zone'), year: need(year.zones[i], 'a zone') }],
  );
  const overZones = (of: (each: (typeof zones)[number]) => number): number =>
    sumOf(zones, (each) => each.block.multiplier * of(each));
  const heated = [
    ...year.airSystems.map(({ heatingWh }) => heatingWh),
    ...year.zones.map(({ terminalHeatWh }) => terminalHeatWh),
  ];
  const monthlyHeatingDeliveredGJ = Array.from(
    { length: 12 },
    (_, month) => GJ_PER_WH * sumOf(heated, (monthlyWh) => at(monthlyWh, month)),
  );
  const losses = heatLossGJ(building, shell, model);
  const volumeM3 = overZones(({ block }) => block.volumeM3);
  const { windMs, airDensityKgM3 } = shell.climate.outdoors;
  const leakedM3s = overZones(
    ({ zone }) => total(zone.leakageM3s) / HOURS_PER_WEEK + (zone.leakagePerWindM3s * total(windMs)) / HOURS_PER_YEAR,
  );
  const natural = (leakedM3s * SECONDS_PER_HOUR) / volumeM3;
  const ventilatedM3 = sumOf(year.airSystems, ({ outdoorAirKg }) => outdoorAirKg) / airDensityKgM3;
  return {
    floorAreaM2: conditionedAreaM2(building),
    volumeM3,
    grossHeatLossGJ: sumOf(Object.values(losses), (gj) => gj),
    heatLossGJ: losses,
    heatingDeliveredGJ: sumOf(monthlyHeatingDeliveredGJ, (gj) => gj),
    coolingDeliveredGJ:
      sumOf(detail.airSystems, ({ coolingDeliveredGJ }) => coolingDeliveredGJ) +
      GJ_PER_WH * sumOf(year.zones, ({ terminalCoolingWh }) => (terminalCoolingWh ? total(terminalCoolingWh) : 0)),
    energyGJ,
    fuelGJ,
    monthlyHeatingDeliveredGJ,
    designHeatLossW: 1000 * installedBeside(building, shell).heating.neededKw,
    solarGainGJ: overZones((each) => each.year.balanceJ.solar) / 1e9,
    internalGainGJ: overZones((each) => each.year.balanceJ.internal) / 1e9,
    hotWaterLoadGJ: sumOf(detail.plants, ({ kind, loadGJ }) => (kind === 'service-water' ? loadGJ : 0)),
    airChangesPerHour: { natural, total: natural + ventilatedM3 / HOURS_PER_YEAR / volumeM3 },
    underheatedHours: Math.max(...detail.blocks.map(({ unmetHeatingHours }) => unmetHeatingHours)),
    balanceError: Math.max(...year.zones.map(balanceError)),
    building: detail,
  };
}
