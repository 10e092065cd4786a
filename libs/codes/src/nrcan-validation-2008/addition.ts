import { hasUnitPerBlock, type AirSystem, type Fan, type Pump, type ServiceWater } from '@lintel/design';
import {
  connectedKw,
  plantCapacityKw,
  running,
  shellOf,
  sizeAirflows,
  sizeCoils,
  sizePlants,
  type Climate,
  type ModelledBuilding,
} from '../building';
import { byId, sumOf } from '../collections';
import { AIRFLOW, MOST_FACTOR } from '../mnecb-1997/proposed/sizing-factors';
import { bySection, sheet, type Adjusted, type Row } from './guide';

const SECTION = '1.4.4';

/**
 * An addition is a building by itself. It takes its share of the existing equipment that serves it, at that
 * equipment's efficiency, and the reference has the usual equipment and no copy of the old.
 */
export function withSharesOfExisting(model: ModelledBuilding, climate: Climate): Adjusted {
  const { airSystems, heatingPlants, coolingPlants, serviceWater } = model;
  if (![...airSystems, ...heatingPlants, ...coolingPlants, ...serviceWater].some(({ existing }) => existing))
    return { building: model };

  const opened = { ...model, airSystems: airSystems.map((system) => (isShared(system) ? unsized(system) : system)) };
  const sized = sizedAlone(opened, climate);
  const [loadKw, systems, waters] = [connectedKw(sized), byId(sized.airSystems), byId(sized.serviceWater)];
  const rows: Row[] = [];
  /** Equipment that states no size is the addition's share already. */
  const shareOf = (id: string, unit: string, whole: number, needed: number): number => {
    const share = whole > 0 && needed > 0 ? Math.min(1, needed / whole) : 1;
    rows.push([id, unit, whole || null, needed, 100 * share]);
    return share;
  };
  const renewed = <Part extends { existing: boolean }>(parts: Part[], shared: (part: Part) => Part): Part[] =>
    parts.map((part) =>
      part.existing ? bySection<Part>(SECTION, shared(part), { existing: false } as Partial<Part>) : part,
    );

  const building: ModelledBuilding = {
    ...model,
    airSystems: renewed(airSystems, (system) => {
      if (!isShared(system)) return system;
      const { id, supplyAirLps = 0, heatPump, heatRecovery } = system;
      const share = shareOf(id, 'L/s', supplyAirLps, systems.get(id)?.supplyAirLps ?? 0);
      return {
        ...unsized(system),
        heatPump: heatPump && times(heatPump, share, ['capacityKw', 'coldCapacityKw', 'ratedFanKw']),
        heatRecovery: heatRecovery && times(heatRecovery, share, ['powerKw']),
      };
    }),
    heatingPlants: renewed(heatingPlants, (plant) => {
      const share = shareOf(plant.id, 'kW', plantCapacityKw(plant.boilers), loadKw(plant.id));
      const boilers = plant.boilers.map((boiler) => times(boiler, share, ['capacityKw', 'startsAtKw']));
      return { ...plant, boilers, pumps: pumpsAt(plant.pumps, share) };
    }),
    coolingPlants: renewed(coolingPlants, ({ tower, ...plant }) => {
      const share = shareOf(plant.id, 'kW', plantCapacityKw(plant.chillers), loadKw(plant.id));
      return {
        ...plant,
        chillers: plant.chillers.map((chiller) => times(chiller, share, ['capacityKw', 'startsAtKw'])),
        pumps: pumpsAt(plant.pumps, share),
        tower: tower && { ...times(tower, share, ['capacityKw', 'fanKw']), pumps: pumpsAt(tower.pumps, share) },
      };
    }),
    serviceWater: renewed(serviceWater, (water) => {
      const share = shareOf(water.id, 'kW', inputKw(water), inputKw(waters.get(water.id) ?? water));
      const heaters = water.heaters.map((heater) => times(heater, share, ['inputKw', 'storageL', 'standbyLossW']));
      return { ...water, heaters };
    }),
  };
  const columns = ['element', 'unit', 'whole', 'needed', ['addition-share', '%']] as const;
  return { building, sheets: sheet('addition', SECTION, columns, rows) };
}

function isShared(system: AirSystem): boolean {
  return system.existing && !hasUnitPerBlock(system);
}

function inputKw({ heaters }: ServiceWater): number {
  return sumOf(running(heaters), ({ count, inputKw: each = 0 }) => count * each);
}

/** With the margin that the MNECB allows, so that no share falls short of its load. */
function sizedAlone(model: ModelledBuilding, climate: Climate): ModelledBuilding {
  const shell = shellOf(model, climate);
  const serviceWater = model.serviceWater.map((water) =>
    water.existing ? { ...water, heaters: water.heaters.map((heater) => ({ ...heater, inputKw: undefined })) } : water,
  );
  const aired = sizeAirflows({ ...model, serviceWater }, shell, AIRFLOW);
  return sizePlants(sizeCoils(aired, shell, { heating: MOST_FACTOR, cooling: MOST_FACTOR }), shell.weeks);
}

/** Its coils follow the addition's loads, and its fans keep their power for each L/s. */
function unsized(system: AirSystem): AirSystem {
  const { supplyAirLps, supplyFan, returnFan, preheat, heating, cooling } = system;
  const byFlow = <Own extends Fan>(fan: Own): Own => {
    const { powerKw, efficiency = 1 } = fan;
    if (powerKw === undefined || !supplyAirLps) return fan;
    const pressurePa = (1e6 * powerKw * efficiency) / supplyAirLps;
    return bySection<Own>(SECTION, fan, { powerKw: undefined, pressurePa, efficiency } as Partial<Own>);
  };
  return {
    ...system,
    supplyAirLps: undefined,
    supplyFan: byFlow(supplyFan),
    returnFan: returnFan && byFlow(returnFan),
    preheat: preheat && { ...preheat, capacityKw: undefined },
    heating: heating && { ...heating, capacityKw: undefined },
    cooling: cooling && { ...cooling, capacityKw: undefined, ratedFanKw: undefined },
  };
}

function pumpsAt(pumps: readonly Pump[], share: number): Pump[] {
  return pumps.map((pump) => times(pump, share, ['flowLps', 'powerKw']));
}

function times<Part extends object>(part: Part, share: number, sizes: readonly (keyof Part)[]): Part {
  const changes = sizes.flatMap((key) => (typeof part[key] === 'number' ? [[key, share * part[key]] as const] : []));
  return bySection(SECTION, part, Object.fromEntries(changes) as Partial<Part>);
}
