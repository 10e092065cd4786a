import type { HeatingPlant } from '@lintel/design';
import {
  connectedKw,
  plantCapacityKw,
  running,
  shellOf,
  sizeCoils,
  waterFlowLps,
  type ModelledBuilding,
} from '../../building';
import { WATER_LOOP_CHANGE_K } from '../../building/model/plants';
import { byId } from '../../collections';
import type { Sized } from '../../necb/performance/rules';
import type { Context, Source } from '../context';
import { withReferenceEnvelope } from '../envelope/rebuild';
import { boilerSource, lowest } from '../heat-sources';
import { withCriticalZones } from '../outdoor-air';
import type { Proposed } from '../proposed';
import type { Classification } from '../use/classification';
import { withReferenceLighting } from '../use/lighting';
import type { Heating } from './heating';
import { coolingPlantOf, effectiveHeadKpa, heatingPlantOf } from './plants';
import { referenceServiceWater } from './service-water';
import { chooseSystems, withAirflows, withSystems, type Choice } from './systems';

export interface Reference extends Sized {
  readonly choices: readonly Choice[];
}

/** Where a programme that builds on this code may depart from Chapter 5. */
export interface ReferenceSteps {
  /** The lighting and other loads of the reference, from the proposed model. */
  readonly loads?: (proposed: ModelledBuilding) => ModelledBuilding;
  readonly choices?: (choices: readonly Choice[]) => readonly Choice[];
  /** Once the systems have their airflows and fans, and before their coils are sized. */
  readonly airSide?: (reference: ModelledBuilding, choices: readonly Choice[]) => ModelledBuilding;
}

/** Chapter 5. Undefined while the adopted tables lack a cell for it. */
export function referenceOf(
  proposed: Proposed,
  classification: Classification,
  context: Context,
  steps: ReferenceSteps = {},
): Reference | undefined {
  const loaded = steps.loads?.(proposed.building) ?? withReferenceLighting(proposed.building, classification);
  const base = {
    ...withReferenceEnvelope(loaded, proposed.prescribed),
    serviceWater: referenceServiceWater(loaded, context),
  };
  const chosen = chooseSystems(proposed, classification, context);
  const choices = steps.choices?.(chosen) ?? chosen;
  if (context.stopped) return undefined;

  const orders = new PlantOrders(proposed.building, context);
  const unsized = withSystems(base, choices, (heating) => orders.plantOf(heating), context);
  const shell = shellOf(unsized, proposed.shell.climate);
  const aired = withCriticalZones(withAirflows(unsized, shell, choices), '5.4.11.(5)');
  const systems = byId(choices);
  const sized = sizeCoils(
    steps.airSide?.(aired, choices) ?? aired,
    shell,
    (system) => systems.get(system?.id)?.factors ?? { heating: 1, cooling: 1 },
    { heating: '5.4.5.', cooling: '5.4.6.' },
  );
  return { building: orders.complete(sized), shell, choices };
}

/** A reference plant keeps the id of the design's, so that the coils of an existing system still find it. */
class PlantOrders {
  private readonly plants: Map<string | undefined, HeatingPlant>;
  private readonly orders = new Map<string, { source: Source; circuit: string }>();

  constructor(
    private readonly proposed: ModelledBuilding,
    private readonly context: Context,
  ) {
    this.plants = byId(proposed.heatingPlants);
    for (const { id, boilers, existing } of proposed.heatingPlants) {
      const source = lowest(running(boilers).map(boilerSource), context) ?? 'electricity';
      if (!existing) this.orders.set(id, { source, circuit: id });
    }
  }

  plantOf({ kind, source, circuit }: Heating): string | undefined {
    if (kind !== 'boiler' || circuit === undefined) return undefined;
    if (this.plants.get(circuit)?.existing || this.orders.get(circuit)?.source === source) return circuit;
    const id = `${circuit}:${source}`;
    this.orders.set(id, { source, circuit });
    return id;
  }

  /** The plants and loops that something in the reference draws on. */
  complete(sized: ModelledBuilding): ModelledBuilding {
    const coils = [
      ...sized.airSystems.flatMap(({ preheat, heating, cooling }) => [preheat, heating, cooling]),
      ...sized.blocks.flatMap(({ hvac }) => [hvac.baseboards, hvac.reheat, hvac.terminalCooling]),
    ];
    const wanted = new Set<string | undefined>();
    const want = (parts: readonly ({ plant?: string; waterLoop?: string } | undefined)[]): void => {
      for (const part of parts) wanted.add(part?.plant).add(part?.waterLoop);
    };
    want([
      ...coils,
      ...sized.airSystems.map(({ heatPump }) => heatPump),
      ...sized.serviceWater.flatMap(({ heaters }) => heaters),
    ]);
    const coilsKw = connectedKw(sized);
    const coolingPlants = sized.coolingPlants
      .filter(({ id }) => wanted.has(id))
      .map((plant) => (plant.existing ? plant : coolingPlantOf(plant, coilsKw(plant.id))));
    const existing = sized.heatingPlants.filter((plant) => plant.existing);
    want([
      ...coolingPlants.flatMap(({ chillers }) => chillers.flatMap((each) => [each, each.recovery])),
      ...existing.flatMap(({ boilers }) => boilers),
    ]);
    const waterLoops = sized.waterLoops.filter(({ id }) => wanted.has(id));
    want(waterLoops);

    const cooled = { ...sized, coolingPlants, waterLoops, heatingPlants: existing.filter(({ id }) => wanted.has(id)) };
    const loadKw = connectedKw(cooled);
    const made = [...this.orders]
      .filter(([id]) => wanted.has(id))
      .map(([id, { source, circuit }]) => heatingPlantOf(id, source, loadKw(id), this.headKpa(circuit), this.context));
    return { ...cooled, heatingPlants: [...cooled.heatingPlants, ...made] };
  }

  private headKpa(circuit: string): number {
    const plant = this.plants.get(circuit);
    if (plant) return effectiveHeadKpa(plant.pumps, waterFlowLps(plantCapacityKw(plant.boilers), plant.dropK));
    const pumps = this.proposed.waterLoops.find(({ id }) => id === circuit)?.pumps ?? [];
    return effectiveHeadKpa(pumps, waterFlowLps(connectedKw(this.proposed)(circuit), WATER_LOOP_CHANGE_K));
  }
}
