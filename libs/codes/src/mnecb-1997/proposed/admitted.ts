import type { ServiceWaterHeater } from '@lintel/design';
import { filled, servedOf, waterHeaterEfficiency, type ModelledBuilding } from '../../building';
import { byClause } from '../../explain';
import type { Context } from '../context';
import { isMultipleZone } from '../outdoor-air';
import { withRatings } from './as-rated';

const CLAUSE = '4.1.2.';

/** 4.7.5. lists no heat pump, so one heats by resistance, as the reference does (5.4.13.(4)). */
function listedHeater(heater: ServiceWaterHeater): ServiceWaterHeater {
  if (heater.source !== 'heat-pump') return heater;
  return byClause<ServiceWaterHeater>(CLAUSE, heater, {
    source: 'electric',
    efficiency: 1,
    inputKw: heater.inputKw && heater.inputKw * (waterHeaterEfficiency(heater) ?? 1),
    cop: undefined,
    energyFactor: undefined,
    waterLoop: undefined,
  });
}

export function withoutWaterHeatPumps(building: ModelledBuilding, context: Context): ModelledBuilding {
  const { serviceWater } = building;
  context.warnOf(
    'mnecb-water-heat-pump',
    serviceWater.flatMap(({ heaters }) => heaters).filter(({ source }) => source === 'heat-pump'),
  );
  return {
    ...building,
    serviceWater: serviceWater.map((water) => ({ ...water, heaters: water.heaters.map(listedHeater) })),
  };
}

/** 4.6.11.: a system with reheat in every block that states no control holds its coldest temperature. */
function withSupplyControl(building: ModelledBuilding): ModelledBuilding {
  const reheated = new Set(
    servedOf(building)
      .filter((served) => isMultipleZone(served) && served.blocks.every(({ hvac }) => hvac.reheat))
      .map(({ system }) => system),
  );
  const airSystems = building.airSystems.map((system) =>
    reheated.has(system) && system.cooling
      ? { ...system, supplyTemperature: filled('4.6.11.', system.supplyTemperature, { control: 'constant' }) }
      : system,
  );
  return { ...building, airSystems };
}

/** The design without the equipment that Chapter 4 does not list, and that so earns and costs nothing. */
export function withListedOnly(given: ModelledBuilding, context: Context): ModelledBuilding {
  const building = withSupplyControl(withRatings(given));
  const { airSystems, serviceWater, coolingPlants } = building;
  context.warnOf('mnecb-not-listed', [
    ...airSystems.filter(({ demandControl, humidifier }) => demandControl ?? humidifier),
    ...serviceWater.filter(
      ({ recoveredShare, secondaryUse, drainWaterRecovery }) =>
        recoveredShare > 0 || (secondaryUse ?? drainWaterRecovery),
    ),
    ...coolingPlants.filter(({ iceMaking }) => iceMaking),
  ]);
  return {
    ...building,
    airSystems: airSystems.map((system) =>
      byClause(CLAUSE, system, { demandControl: undefined, humidifier: undefined }),
    ),
    serviceWater: serviceWater.map((water) =>
      byClause(CLAUSE, water, { recoveredShare: 0, secondaryUse: undefined, drainWaterRecovery: undefined }),
    ),
    coolingPlants: coolingPlants.map((plant) => byClause(CLAUSE, plant, { iceMaking: undefined })),
  };
}
