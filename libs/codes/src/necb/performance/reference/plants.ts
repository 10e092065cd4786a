import {
  blockAreaM2,
  type Boiler,
  type Chiller,
  type CoolingPlant,
  type HeatingPlant,
  type Tower,
} from '@lintel/design';
import { connectedKw, plantCapacityKw, running, sizeTowers, waterFlowLps } from '../../../building';
import { groupBy, largest, sumOf, totals } from '../../../collections';
import { byClause, madeByClause } from '../../../explain';
import type { Rated } from '../rules';
import { merged, scaledTo, type Mix } from './energy-sources';
import { isMadeBy } from './fans';
import { wantsEconomizer } from './features';
import { withKeptPlants } from './kept-plants';
import type { AirSide, CoolingOrder, Plan } from './plan';
import { referencePump, type ProposedCircuit } from './pumps';
import type { Selection } from './selection';
import { boilersFor, cellsFor, chillersFor, LEAST_MODULATION, staged } from './staging';

export const HOT_WATER = { supplyC: 82, dropK: 16, reset: { supplyC: 60, coldOutdoorC: -16, mildOutdoorC: 0 } };
const CHILLED_WATER = { supplyC: 7, riseK: 6 };
const TOWER = { fanControl: 'cycling', leavingC: 29, dropK: 6 } as const;
/** For a design without chillers: the type that is usual for a plant of each size. */
const USUAL_CHILLER = { scrollToKw: 264, screwToKw: 2100 };

/** Completes a sized air side with its stages, plants, pumps, towers and efficiencies. */
export function withPlants({ building, orders }: AirSide, plan: Plan): Rated {
  const { rules } = plan;
  const airSystems = building.airSystems.map((system) => (isMadeBy(plan, system) ? staged(system, rules) : system));
  const coilsKw = connectedKw(building);
  const recoversTo = largest([...orders.heating.keys()].map((id) => [id, coilsKw(id)] as const));
  const heatingPlants = [...orders.heating].map(([id, { mixes, users }]) =>
    heatingPlantOf(id, scaledTo(merged(...mixes), coilsKw(id)), users, plan),
  );
  const coolingPlants = [...orders.cooling].map(([id, order]) => coolingPlantOf(id, coilsKw(id), order, plan));
  const kept = withKeptPlants(
    { ...building, airSystems, coolingPlants: [...building.coolingPlants, ...coolingPlants] },
    recoversTo,
    plan,
  );
  const rated = rules.withMinimums(
    { ...kept, heatingPlants: [...kept.heatingPlants, ...heatingPlants] },
    rules.clauses.efficiency,
  );
  const towered = sizeTowers(rated.building, rules.clauses.towers);
  const finished = towered.coolingPlants.map((plant) => {
    const order = orders.cooling.get(plant.id);
    return order && plant.tower ? { ...plant, tower: finishedTower(plant.tower, order, plan) } : plant;
  });
  return { ...rated, building: { ...towered, coolingPlants: finished } };
}

function heatingPlantOf(id: string, mix: Mix, users: readonly Selection[], plan: Plan): HeatingPlant {
  const { clauses } = plan.rules;
  const plantKw = sumOf(mix, ([, kw]) => kw);
  const { count, ...firing } = boilersFor(plantKw);
  const boilers = mix.flatMap(([source, kw]) => {
    const copies = mix.length > 1 ? 1 : count;
    const burns = source !== 'electricity' && source !== 'purchased';
    return Array.from({ length: copies }, (_, i) =>
      madeByClause<Boiler>(source === 'purchased' ? clauses.purchased : clauses.boilers, {
        id: `${id}:${source}-${i + 1}`,
        source: burns ? 'fuel' : source === 'purchased' ? source : 'electric',
        fuel: burns ? source : 'electricity',
        capacityKw: kw / copies,
        ...firing,
        stages: count / copies,
        cutoffC: -20,
        standby: false,
      }),
    );
  });
  const circuits = circuitsOf(
    users,
    plan,
    ({ heatingPlants }) => heatingPlants,
    ({ pumps, boilers: own, dropK }) => ({
      pumps,
      flowLps: waterFlowLps(plantCapacityKw(own), dropK),
    }),
  );
  const pump = referencePump(`${id}:pump`, 'heating', waterFlowLps(plantKw, HOT_WATER.dropK), circuits, clauses.pumps);
  return { ...madeByClause(clauses.boilers, { existing: false, ...HOT_WATER }), id, boilers, pumps: [pump] };
}

function coolingPlantOf(id: string, plantKw: number, order: CoolingOrder, plan: Plan): CoolingPlant {
  const { clauses } = plan.rules;
  const chillers = chillersOf(id, plantKw, order, plan);
  const waterEconomizer =
    !order.airCooled && order.users.some((user) => [2, 5, 7].includes(Number(user.system)) && wantsEconomizer(user));
  const onTower = chillers.some(({ type, condenser }) => type !== 'purchased' && condenser === 'tower');
  const circuits = circuitsOf(order.users, plan, coolingPlantsOf, ({ pumps, chillers: own, riseK }) => ({
    pumps,
    flowLps: waterFlowLps(plantCapacityKw(own), riseK),
  }));
  const plant = madeByClause(clauses.chillers, { existing: false, waterEconomizer, ...CHILLED_WATER });
  return {
    ...byClause(clauses.economizer, plant, { waterEconomizer }),
    id,
    chillers,
    pumps: [
      referencePump(`${id}:pump`, 'cooling', waterFlowLps(plantKw, CHILLED_WATER.riseK), circuits, clauses.pumps),
    ],
    ...((onTower || waterEconomizer) && {
      tower: madeByClause<Tower>(clauses.towers, { id: `${id}:tower`, cells: 1, pumps: [], ...TOWER }),
    }),
  };
}

/** Each energy keeps its share of the capacity, and the type of its largest proposed chillers. */
function chillersOf(id: string, plantKw: number, { like, airCooled }: CoolingOrder, plan: Plan): Chiller[] {
  const { clauses, curves } = plan.rules;
  const weight = ({ capacityKw }: Chiller): number => capacityKw || 1e-9;
  const usual =
    plantKw <= USUAL_CHILLER.scrollToKw ? 'scroll' : plantKw <= USUAL_CHILLER.screwToKw ? 'screw' : 'centrifugal';
  const proposed: Chiller[] = like
    ? running(like.chillers)
    : [{ id, type: usual, condenser: 'tower', fuel: 'electricity', leastLoad: LEAST_MODULATION, standby: false }];
  const kinds = [
    ...groupBy(proposed, ({ type, fuel }) =>
      type === 'direct-fired' ? fuel : type === 'purchased' || type.endsWith('-effect') ? type : '',
    ).values(),
  ];
  const copies = kinds.length > 1 ? 1 : chillersFor(plantKw);
  return kinds.flatMap((kind, k) => {
    const type = largest(kind.map((chiller) => [chiller.type, weight(chiller)] as const));
    const own = kind.find((chiller) => chiller.type === type) ?? kind[0];
    const condenser = airCooled || type === 'purchased' ? 'air' : 'tower';
    const ofCode = curves.chiller({ type: own.type, condenser });
    const absorbs = own.type === 'direct-fired' || own.type.endsWith('-effect');
    return Array.from({ length: copies }, (_, i) =>
      madeByClause<Chiller>(type === 'purchased' ? clauses.purchased : clauses.chillers, {
        id: `${id}:chiller-${k * copies + i + 1}`,
        type: own.type,
        condenser,
        capacityKw: (plantKw * sumOf(kind, weight)) / sumOf(proposed, weight) / copies,
        fuel: own.type === 'direct-fired' ? own.fuel : 'electricity',
        leastLoad: LEAST_MODULATION,
        standby: false,
        ...(absorbs && { plant: own.plant }),
        ...((absorbs || own.condenser === condenser) &&
          own.standardCop !== undefined && { standardCop: own.standardCop }),
        // Where the code has no curve, the design's own stands in both buildings.
        ...(!ofCode && { capacityCurve: own.capacityCurve, inputCurve: own.inputCurve }),
        ...(!ofCode?.partLoad && { partLoad: own.partLoad }),
      }),
    );
  });
}

function finishedTower(tower: Tower, { users }: CoolingOrder, plan: Plan): Tower {
  const { clauses } = plan.rules;
  const { capacityKw = 0 } = tower;
  const circuits = circuitsOf(users, plan, coolingPlantsOf, ({ tower: own }) => ({
    pumps: own?.pumps ?? [],
    flowLps: waterFlowLps(own?.capacityKw ?? 0, own?.dropK ?? 1),
  }));
  const pump = referencePump(
    `${tower.id}:pump`,
    'condenser',
    waterFlowLps(capacityKw, TOWER.dropK),
    circuits,
    clauses.pumps,
  );
  return { ...byClause(clauses.towers, tower, { cells: cellsFor(capacityKw) }), pumps: [pump] };
}

function coolingPlantsOf({ coolingPlant }: Selection): CoolingPlant[] {
  return coolingPlant ? [coolingPlant] : [];
}

/** The proposed circuits that serve these blocks. */
function circuitsOf<Plant>(
  users: readonly Selection[],
  { selections }: Plan,
  plantsOf: (selection: Selection) => readonly Plant[],
  circuitOf: (plant: Plant) => Omit<ProposedCircuit, 'share'>,
): ProposedCircuit[] {
  const floors = (some: Iterable<Selection>): Map<Plant, number> =>
    totals(
      [...some].flatMap((each) =>
        plantsOf(each).map((plant) => [plant, each.block.multiplier * blockAreaM2(each.block)] as const),
      ),
    );
  const allM2 = floors(selections);
  return [...floors(new Set(users))].map(([plant, areaM2]) => ({
    ...circuitOf(plant),
    share: areaM2 / (allM2.get(plant) ?? areaM2),
  }));
}
