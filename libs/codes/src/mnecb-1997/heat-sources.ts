import { blockAreaM2, type AirHeater, type AirSystem, type Boiler, type HeatingPlant } from '@lintel/design';
import {
  outdoorAirLps,
  perSystem,
  running,
  servedOf,
  type ModelledBlock,
  type ModelledBuilding,
  type Served,
} from '../building';
import { byId, largest, sumOf, totals } from '../collections';
import { exact } from '../judging';
import type { Context, Source } from './context';

const LEAST_PRINCIPAL_SHARE = 0.1;

/** A part of the heating capacity of one copy of a block. */
export interface Heat {
  readonly source: Source;
  readonly kw: number;
  /** The plant, where it comes as hot water. */
  readonly plant?: HeatingPlant;
  /** The loop of a heat pump, or that a boiler keeps warm. */
  readonly waterLoop?: string;
}

export function boilerSource({ source, fuel }: Boiler): Source {
  return source === 'heat-pump' ? source : source === 'electric' ? 'electricity' : fuel;
}

export function lowest(sources: readonly Source[], context: Context): Source | undefined {
  return [...new Set(sources)].sort((a, b) => context.factor(a) - context.factor(b))[0];
}

/** Where each block of a sized building gets its heat. */
export function heatOf(building: ModelledBuilding): (block: ModelledBlock) => Heat[] {
  const plants = byId(building.heatingPlants);
  const loops = byId(building.waterLoops);
  const ofPlant = (id: string | undefined, kw: number): Heat[] => {
    const plant = plants.get(id);
    const boilers = running(plant?.boilers ?? []);
    const allKw = sumOf(boilers, ({ capacityKw = 0 }) => capacityKw);
    return boilers.map((boiler) => ({
      source: boilerSource(boiler),
      plant,
      kw: allKw > 0 ? (kw * (boiler.capacityKw ?? 0)) / allKw : kw / boilers.length,
    }));
  };
  const ofHeater = (heater: AirHeater | undefined): Heat[] => {
    if (!heater) return [];
    const { source, fuel, plant, capacityKw: kw = 0 } = heater;
    return source === 'hot-water' ? ofPlant(plant, kw) : [{ source: source === 'furnace' ? fuel : 'electricity', kw }];
  };
  const ofHeatPump = ({ heatPump }: AirSystem): Heat[] => {
    if (!heatPump) return [];
    const { waterLoop, capacityKw: kw = 0 } = heatPump;
    return [{ source: 'heat-pump' as const, kw }, ...ofPlant(loops.get(waterLoop)?.plant, kw)].map((heat) => ({
      ...heat,
      waterLoop,
    }));
  };
  const weight = ({ ventilatesOnly }: Served, block: ModelledBlock): number =>
    (ventilatesOnly ? outdoorAirLps(block) : block.hvac.supplyAirLps) || Number.EPSILON * blockAreaM2(block);
  const systems = new Map<string | undefined, { served: Served; whole: number }>(
    servedOf(building).map((served) => [
      served.system.id,
      { served, whole: perSystem(served, (block) => weight(served, block)) },
    ]),
  );
  return (block) => [
    ...[block.hvac.system, block.hvac.ventilation].flatMap((id) => {
      const { served, whole = 1 } = systems.get(id) ?? {};
      if (!served) return [];
      const { system } = served;
      return [...ofHeatPump(system), ...ofHeater(system.heating), ...ofHeater(system.preheat)].map((heat) => ({
        ...heat,
        kw: (heat.kw * weight(served, block)) / whole,
      }));
    }),
    ...ofHeater(block.hvac.baseboards),
    ...ofHeater(block.hvac.reheat),
  ];
}

/** Of the sources with at least a tenth of the capacity, the one with the highest factor (EE4 Modelling Guide, 3.5). */
export function principalOf(heats: readonly Pick<Heat, 'source' | 'kw'>[], context: Context): Source | undefined {
  const allKw = sumOf(heats, ({ kw }) => kw);
  return [...totals(heats.map(({ source, kw }) => [source, kw] as const))]
    .filter(([, kw]) => allKw === 0 || exact(kw / allKw) >= LEAST_PRINCIPAL_SHARE)
    .map(([source]) => source)
    .sort((a, b) => context.factor(b) - context.factor(a))[0];
}

export interface PrincipalSources {
  /** That of the most floor. A block without heat takes it too. */
  readonly overall: Source;
  readonly of: (block: string) => Source;
}

export function principalSources(sized: ModelledBuilding, context: Context): PrincipalSources {
  const heats = heatOf(sized);
  const own = new Map(sized.blocks.map((block) => [block.id, principalOf(heats(block), context)]));
  const floors = sized.blocks.flatMap((block) => {
    const source = own.get(block.id);
    return source ? [[source, block.multiplier * blockAreaM2(block)] as const] : [];
  });
  const overall = largest(floors) ?? 'electricity';
  return { overall, of: (block) => own.get(block) ?? overall };
}
