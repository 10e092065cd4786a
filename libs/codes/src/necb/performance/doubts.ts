import { blockAreaM2, type AirSystem, type Building, type Fan, type Notice, type Space } from '@lintel/design';
import {
  coolingCop,
  fanPowerKw,
  heatingCop,
  outdoorAirFrom,
  outdoorAirLps,
  perSystem,
  servedOf,
  type Served,
  plantCapacityKw,
  pumpPowerKw,
  running,
  waterFlowLps,
  type BuildingResult,
  type ModelledBuilding,
} from '../../building';
import { sumOf } from '../../collections';
import { listing } from './assumptions';
import type { Comparison } from './compare';
import { USUAL_PUMP_W_PER_LPS } from './equipment';
import { dwellingRecoveryCredits } from './dwelling-recovery';
import type { PerformanceRules } from './rules';
import { defaultsOf } from './usage';

// No code gives these bounds. They only decide when a reviewer is asked to look.
const USUAL = {
  oversizing: { least: 0.9, most: 2 },
  coldestC: { least: 10, most: 18 },
  temperedFromC: { least: 12, most: 24 },
  warmestC: { least: 30, most: 55 },
  fanWPerLps: { least: 0.1, most: 3.5 },
  pumpWPerLps: { least: 30, most: 3 * USUAL_PUMP_W_PER_LPS.cooling },
  outdoorAirLpsPerM2: { least: 0.1, most: 10 },
  mostRecovery: 0.9,
  mostCop: 8,
  mostNameplateRatio: 2,
  leastExhaustShare: 0.8,
  fuelShift: 0.25,
};

const outside = (value: number, { least, most }: { least: number; most: number }): boolean =>
  value < least || value > most;

/** Inputs that the code allows, and that can favour the design or raise its target. */
export function doubts(entered: Building, comparison: Comparison, rules: PerformanceRules): Notice[] {
  const { proposed, basis, steps } = comparison;
  const { heating, cooling } = basis.proposedOversizing;
  const resized = steps.filter(({ side }) => side === 'proposed').map(({ block }) => ({ id: block }));
  const when = (holds: boolean, code: string, figures = {}): Notice[] => (holds ? [{ code, figures }] : []);
  return [
    ...useDoubts(entered, proposed.building, rules),
    ...equipmentDoubts(entered, basis.plan.proposed.building),
    ...when(
      [heating, cooling].some((factor) => outside(factor, USUAL.oversizing)),
      'necb-capacity-unusual',
      {
        heatingPercent: Math.round(100 * heating),
        coolingPercent: Math.round(100 * cooling),
      },
    ),
    ...listing('necb-proposed-enlarged', resized),
    ...when(basis.semiHeated, 'necb-semi-heated'),
    ...listing('necb-dwelling-recovery-credited', dwellingRecoveryCredits(comparison)),
    ...fuelShift(comparison),
  ];
}

function useDoubts(entered: Building, modelled: ModelledBuilding, { usage }: PerformanceRules): Notice[] {
  const { blocks, schedules, building } = entered;
  const departs = (space: Space): boolean => {
    const [m2PerOccupant, equipmentWPerM2, hotWaterWPerPerson, schedule] = defaultsOf(space, entered, usage);
    const differs = (own: number | undefined, usual: number): boolean =>
      own !== undefined && Math.abs(own - usual) > 0.1 * usual;
    return (
      differs(space.occupants, space.areaM2 / m2PerOccupant) ||
      differs(space.equipmentWPerM2, equipmentWPerM2) ||
      differs(space.hotWaterWPerPerson, hotWaterWPerPerson) ||
      space.processLoads.length > 0 ||
      (schedule !== '*' && (space.schedule ?? schedule) !== schedule)
    );
  };
  const lowest = Math.max(...blocks.map(({ storey, conditioning }) => (conditioning === 'conditioned' ? storey : 1)));
  const highest = Math.max(1, ...blocks.map(({ storey, multiplier }) => storey + multiplier - 1));
  const aired = modelled.blocks.filter(({ conditioning }) => conditioning === 'conditioned');
  return [
    ...listing('necb-own-schedules', schedules),
    ...listing(
      'necb-own-loads',
      blocks.flatMap(({ spaces }) => spaces.filter(departs)),
    ),
    ...listing(
      'necb-outdoor-air-unusual',
      aired.filter((block) => outside(outdoorAirLps(block) / blockAreaM2(block), USUAL.outdoorAirLpsPerM2)),
    ),
    ...listing(
      'necb-radiant',
      blocks.filter(({ hvac }) => hvac.radiant),
    ),
    ...(building.ventilationBasis ? [] : [{ code: 'necb-ventilation-basis-missing', figures: {} }]),
    ...(building.detailedShading ? [{ code: 'necb-detailed-shading', figures: {} }] : []),
    ...(outside(building.storeys, { least: lowest, most: highest })
      ? [{ code: 'necb-storeys-differ', figures: { storeys: building.storeys, highest: lowest } }]
      : []),
  ];
}

function equipmentDoubts(entered: Building, sized: ModelledBuilding): Notice[] {
  const { airSystems, blocks, heatingPlants, coolingPlants, waterLoops } = entered;
  const chillers = coolingPlants.flatMap((plant) => running(plant.chillers));
  const boilers = heatingPlants.flatMap((plant) => running(plant.boilers));
  const hasOwnData = (part: object | undefined): boolean =>
    Object.entries(part ?? {}).some(
      ([field, value]) =>
        value !== undefined && /^(partLoad|powerCurve|capacityCurve|inputCurve|ratedFanKw|temperaturesC)$/.test(field),
    );
  const oddSupply = ({ supplyTemperature }: AirSystem): boolean =>
    (['coldestC', 'warmestC', 'temperedFromC'] as const).some((field) =>
      outside(supplyTemperature[field], USUAL[field]),
    );
  const oddFans = ({ supplyFan, returnFan, supplyAirLps = 0 }: AirSystem): boolean =>
    supplyAirLps > 0 &&
    outside(
      (1000 * sumOf([supplyFan, returnFan], (fan) => (fan && fanPowerKw(fan, supplyAirLps)) ?? 0)) / supplyAirLps,
      USUAL.fanWPerLps,
    );
  const circuits = [
    ...sized.heatingPlants.map((plant) => ({
      ...plant,
      lps: waterFlowLps(plantCapacityKw(plant.boilers), plant.dropK),
    })),
    ...sized.coolingPlants.map((plant) => ({
      ...plant,
      lps: waterFlowLps(plantCapacityKw(plant.chillers), plant.riseK),
    })),
    ...sized.coolingPlants.flatMap(({ tower }) =>
      tower ? [{ ...tower, lps: waterFlowLps(tower.capacityKw ?? 0, tower.dropK) }] : [],
    ),
  ];
  const oddPumps = circuits.flatMap(({ pumps, lps }) =>
    pumps.filter(
      (pump) =>
        lps > 0 &&
        [lps, pump.flowLps ?? lps].some((flow) => outside((1000 * pumpPowerKw(pump, lps)) / flow, USUAL.pumpWPerLps)),
    ),
  );
  const tooGood = ({ heatRecovery, cooling, heatPump }: AirSystem): boolean =>
    (heatRecovery?.sensibleEffectiveness ?? 0) > USUAL.mostRecovery ||
    Math.max((cooling && coolingCop(cooling)) ?? 0, (heatPump && heatingCop(heatPump)) ?? 0) > USUAL.mostCop;
  return [
    ...listing('necb-own-curves', [
      ...airSystems.filter(({ preheat, heating, cooling, heatPump, supplyFan, returnFan }) =>
        [preheat, heating, cooling, heatPump, supplyFan, returnFan].some(hasOwnData),
      ),
      ...blocks.filter(({ hvac }) => [hvac.baseboards, hvac.reheat].some(hasOwnData)),
      ...[...boilers, ...chillers, ...waterLoops].filter(hasOwnData),
    ]),
    ...listing('necb-supply-temperature-unusual', airSystems.filter(oddSupply)),
    ...listing('necb-power-unusual', [...sized.airSystems.filter(oddFans), ...oddPumps]),
    ...listing('necb-rating-unusual', [
      ...airSystems.filter(tooGood),
      ...[...boilers, ...chillers].filter(({ cop = 0 }) => cop > USUAL.mostCop),
    ]),
    ...listing(
      'necb-threshold-figures',
      servedOf(sized)
        .filter(eases)
        .map(({ system }) => system),
    ),
    ...listing(
      'necb-demand-control',
      airSystems.filter(({ demandControl }) => demandControl),
    ),
  ];
}

/** A large motor spares the reference the design's low fan power, and a small exhaust spares it heat recovery. */
function eases(served: Served): boolean {
  const { supplyFan, returnFan, supplyAirLps = 0, exhaustAirLps = Infinity } = served.system;
  const oversized = (fan: Fan | undefined): boolean =>
    fan?.nameplateKw !== undefined &&
    fan.nameplateKw > 1 + USUAL.mostNameplateRatio * (fanPowerKw(fan, supplyAirLps) ?? 0);
  const outdoorLps = perSystem(served, (block) => outdoorAirFrom(served, block));
  return [supplyFan, returnFan].some(oversized) || exhaustAirLps < USUAL.leastExhaustShare * outdoorLps;
}

/** Fuel counts for more than electricity in the target, so a burner that the design never fires can raise it. */
function fuelShift({ proposed, reference }: Comparison): Notice[] {
  const burnt = ({ building }: BuildingResult): number => {
    const heating = building.endUses.filter(({ use }) => use === 'heating');
    const allGJ = sumOf(heating, ({ energyGJ }) => energyGJ);
    return allGJ > 0 ? sumOf(heating, ({ fuel, energyGJ }) => (fuel === 'electricity' ? 0 : energyGJ)) / allGJ : 0;
  };
  const [own, other] = [burnt(proposed.result), burnt(reference.result)];
  const figures = { proposedPercent: Math.round(100 * own), referencePercent: Math.round(100 * other) };
  return other - own > USUAL.fuelShift ? [{ code: 'necb-reference-burns-more', figures }] : [];
}
