import type { Boiler, Pump, ServiceWaterHeater, Tower } from '@lintel/design';
import {
  connectedKw,
  filled,
  outdoorAirFrom,
  perSystem,
  running,
  servedOf,
  shellOf,
  sizeAirflows,
  sizeCoils,
  sizePlants,
  sizeTowers,
  splitUnits,
  standbyLossW,
  type Climate,
  type ModelledBuilding,
  type Shell,
} from '../../building';
import { byClause } from '../../explain';
import { usualPump, type Circuit } from '../../necb/performance/equipment';
import type { Sized } from '../../necb/performance/rules';
import type { Context } from '../context';
import { Prescribed } from '../envelope/prescribed';
import { withProposedEnvelope } from '../envelope/rebuild';
import { principalSources, type PrincipalSources } from '../heat-sources';
import { withCriticalZones } from '../outdoor-air';
import { BURNER, chilledBy } from '../reference/plants';
import { withOwnFanInRatings } from './as-rated';
import { adviseOnAirflows } from './checks';
import { AIRFLOW, sizingFactors, withEnoughHeat, type Factors } from './sizing-factors';

/** Over its load, of equipment that states no capacity. The reference then has the same. */
const LEFT_OUT = { heating: 1.3, cooling: 1.1 };

export interface Proposed extends Sized {
  readonly sources: PrincipalSources;
  readonly prescribed: Prescribed;
  /** By block. */
  readonly factors: ReadonlyMap<string, Factors>;
}

/** The principal source of each block. It needs capacities, so the design is sized with its own envelope for this. */
export function sourcesOf(inUse: ModelledBuilding, climate: Climate, context: Context): PrincipalSources {
  const building = splitUnits(withPurchasedHeat(inUse));
  return principalSources(sizeLeftOut(building, shellOf(building, climate)), context);
}

/** The design as Chapter 4 models it. Undefined while the adopted tables lack a cell for its envelope. */
export function proposedOf(
  inUse: ModelledBuilding,
  sources: PrincipalSources,
  climate: Climate,
  context: Context,
): Proposed | undefined {
  const prescribed = new Prescribed(context, sources.of);
  const built = splitUnits(withProposedEnvelope(withPumps(withPurchasedHeat(inUse), context), prescribed));
  if (context.stopped) return undefined;
  const shell = shellOf(built, climate);
  const sized = withEnoughHeat(withPurchasedCooling(sizeLeftOut(built, shell)), shell, context);
  adviseOnAirflows(sized, context);
  return { building: sizeTowers(sized), shell, sources, prescribed, factors: sizingFactors(sized, shell) };
}

function sizeLeftOut(building: ModelledBuilding, shell: Shell): ModelledBuilding {
  const aired = sizeAirflows(building, shell, AIRFLOW);
  // A system moves all the air that its blocks get, so a smaller stated flow saves no fan power.
  const airSystems = servedOf(aired).map((served) => {
    const { system, ventilatesOnly } = served;
    const supplyAirLps = perSystem(served, (block) =>
      Math.max(outdoorAirFrom(served, block), ventilatesOnly ? 0 : (block.hvac.supplyAirLps ?? 0)),
    );
    const short = supplyAirLps > (system.supplyAirLps ?? 0) + 1e-6;
    return withOwnFanInRatings(short ? byClause('4.6.4.', system, { supplyAirLps }) : system);
  });
  return sizePlants(sizeCoils(withCriticalZones({ ...aired, airSystems }, '4.6.3.1.'), shell, LEFT_OUT), shell.weeks);
}

/** Purchased heat is a boiler on the fuel that makes it. A tank that states no loss has none (4.7.5.2.). */
function withPurchasedHeat(building: ModelledBuilding): ModelledBuilding {
  const clause = '4.7.2.2.';
  const boilerOf = (boiler: Boiler): Boiler =>
    boiler.source === 'purchased'
      ? byClause<Boiler>(clause, boiler, { source: 'fuel', ...BURNER, capacityKw: undefined, partLoad: undefined })
      : boiler;
  const heaterOf = (given: ServiceWaterHeater): ServiceWaterHeater => {
    const heater =
      given.source === 'purchased'
        ? byClause<ServiceWaterHeater>(clause, given, {
            source: 'fuel',
            efficiency: BURNER.efficiency,
            inputKw: undefined,
          })
        : given;
    return standbyLossW(heater) === undefined ? filled('4.7.5.2.', heater, { standbyLossW: 0 }) : heater;
  };
  return {
    ...building,
    heatingPlants: building.heatingPlants.map((plant) => ({ ...plant, boilers: plant.boilers.map(boilerOf) })),
    serviceWater: building.serviceWater.map((water) => ({ ...water, heaters: water.heaters.map(heaterOf) })),
  };
}

function withPurchasedCooling(building: ModelledBuilding): ModelledBuilding {
  const coilsKw = connectedKw(building);
  const coolingPlants = building.coolingPlants.map((plant) =>
    running(plant.chillers).some(({ type }) => type === 'purchased')
      ? { ...plant, ...chilledBy(plant, coilsKw(plant.id), '4.7.3.2.') }
      : plant,
  );
  return { ...building, coolingPlants };
}

/** Water does not go round by itself. */
function withPumps(building: ModelledBuilding, context: Context): ModelledBuilding {
  const pumpless: { id: string }[] = [];
  const pumped = <Part extends { id: string; pumps: Pump[] }>(part: Part, circuit: Circuit): Part => {
    if (part.pumps.length > 0) return part;
    pumpless.push(part);
    return { ...part, pumps: [usualPump(`${part.id}:pump`, circuit, circuit === 'heating' ? '4.7.2.4.' : '4.7.3.6.')] };
  };
  const towered = <Part extends { tower?: Tower }>(part: Part): Part =>
    part.tower ? { ...part, tower: pumped(part.tower, 'condenser') } : part;
  const result = {
    ...building,
    heatingPlants: building.heatingPlants.map((plant) => pumped(plant, 'heating')),
    coolingPlants: building.coolingPlants.map((plant) => towered(pumped(plant, 'cooling'))),
    waterLoops: building.waterLoops.map((loop) => pumped(loop, 'cooling')),
  };
  context.warnOf('mnecb-pumps-assumed', pumpless);
  return result;
}
