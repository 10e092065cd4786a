import type { AirSystem, CoolingPlant, HeatingPlant, WaterLoop } from '@lintel/design';
import {
  fanPowerKw,
  outdoorAirFrom,
  running,
  servedOf,
  serviceOf,
  type ModelledBlock,
  type Served,
} from '../../../building';
import { byId, sumOf } from '../../../collections';
import type { Demands, PerformanceRules, Sized } from '../rules';
import { heaterMix, merged, plantMix, scaledTo, type Mix } from './energy-sources';

/** One block's part in a proposed system. */
export interface Supply extends Demands {
  readonly system: AirSystem;
  /** Of one copy of the system, that goes to one copy of the block. */
  readonly share: number;
  readonly fanKw: number;
  /** The schedules by which its fans run. */
  readonly hours: string;
}

/** What the reference building takes from a conditioned block of the proposed one. Sizes are for one copy. */
export interface ProposedBlock {
  readonly block: ModelledBlock;
  readonly heated: boolean;
  readonly cooled: boolean;
  readonly conditioning?: Supply;
  readonly ventilation?: Supply;
  readonly airHeat: Mix;
  readonly terminalHeat: Mix;
  readonly heatingPlants: readonly HeatingPlant[];
  readonly coolingPlant?: CoolingPlant;
  /** The system, plant or loop whose air-, water- or ground-source heat pumps heat it. */
  readonly heatPump?: string;
}

export function surveyBlocks({ building, shell }: Sized, rules: PerformanceRules): ProposedBlock[] {
  const service = serviceOf(building);
  const heatingPlants = byId(building.heatingPlants);
  const coolingPlants = byId(building.coolingPlants);
  const loops = byId(building.waterLoops);
  const supplies = new Map(
    servedOf(building).map((served) => [served.system.id, suppliesOf(served, rules.demands(served, shell))]),
  );

  const airHeat = ({ system: { heatPump, preheat, heating }, share }: Supply): Mix => {
    const loop = loops.get(heatPump?.waterLoop);
    const boilers = loop && !isSource(loop) ? heatingPlants.get(loop.plant) : undefined;
    return merged(
      boilers ? scaledTo(plantMix(boilers), share * (heatPump?.capacityKw ?? 0)) : [],
      heaterMix(preheat, share, heatingPlants),
      heaterMix(heating, share, heatingPlants),
    );
  };
  const sourceOf = (owner: string, { waterLoop }: { waterLoop?: string }): string[] => {
    const loop = loops.get(waterLoop);
    return !loop ? [owner] : isSource(loop) ? [loop.id] : [];
  };

  return building.blocks
    .filter(({ conditioning }) => conditioning === 'conditioned')
    .map((block) => {
      const { baseboards, reheat } = block.hvac;
      const [conditioning, ventilation] = [block.hvac.system, block.hvac.ventilation].map((id) =>
        supplies.get(id ?? '')?.(block),
      );
      const both = [conditioning, ventilation].filter((supply) => supply !== undefined);
      const coils = [baseboards, reheat, ...both.flatMap(({ system }) => [system.heating, system.preheat])];
      const plantIds = [
        ...coils.map((coil) => (coil?.source === 'hot-water' ? coil.plant : undefined)),
        ...both.map(({ system }) => loops.get(system.heatPump?.waterLoop)?.plant),
      ];
      const plants = [...new Set(plantIds)].flatMap((id) => heatingPlants.get(id) ?? []);
      const [heatPump] = [
        ...both.flatMap(({ system }) => (system.heatPump ? sourceOf(system.id, system.heatPump) : [])),
        ...plants.flatMap(({ id, boilers }) =>
          running(boilers).flatMap((boiler) => (boiler.source === 'heat-pump' ? sourceOf(id, boiler) : [])),
        ),
      ];
      const cooling = conditioning?.system.cooling;
      return {
        block,
        ...service(block),
        conditioning,
        ventilation,
        airHeat: merged(...both.map(airHeat)),
        terminalHeat: merged(heaterMix(reheat, 1, heatingPlants), heaterMix(baseboards, 1, heatingPlants)),
        heatingPlants: plants,
        coolingPlant: coolingPlants.get(
          cooling?.source === 'chilled-water' ? cooling.plant : block.hvac.terminalCooling?.plant,
        ),
        heatPump,
      };
    });
}

/** The system that brings its outdoor air. */
export function outdoorSupply({ ventilation, conditioning }: ProposedBlock): Supply | undefined {
  return ventilation ?? conditioning;
}

function isSource({ source }: WaterLoop): boolean {
  return source !== 'boiler-and-tower';
}

function suppliesOf(served: Served, demands: Demands): (block: ModelledBlock) => Supply {
  const { system, blocks, copies, ventilatesOnly } = served;
  const flowLps = (block: ModelledBlock): number =>
    Math.max(1e-9, ventilatesOnly ? outdoorAirFrom(served, block) : (block.hvac.supplyAirLps ?? 0));
  const allLps = sumOf(blocks, (block) => block.multiplier * flowLps(block));
  const fansKw = sumOf(
    [system.supplyFan, system.returnFan],
    (fan) => (fan && fanPowerKw(fan, system.supplyAirLps ?? 0)) ?? 0,
  );
  const hours = [...new Set(blocks.map(({ schedule }) => schedule))].sort().join(' ');
  return (block) => {
    const share = (copies * flowLps(block)) / allLps;
    return { ...demands, system, share, fanKw: share * fansKw, hours };
  };
}
