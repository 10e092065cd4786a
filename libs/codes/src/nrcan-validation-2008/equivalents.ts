import type { Boiler, CoolingPlant, HeatingPlant, Pump, ServiceWater } from '@lintel/design';
import type { Worksheet } from '../assessment';
import {
  running,
  thermalEfficiency,
  waterHeaterEfficiency,
  type ModelledBuilding,
  type PlantResult,
} from '../building';
import { byId, sumOf } from '../collections';
import { CODED, sheet } from './guide';

type Figure = readonly [name: string, value: number, section: string];

const SEQUENCING = 0.9;
/** Of water heaters whose running times are spaced evenly from all the time to a fifth of it. */
const MEAN_RUN_SHARE = 0.6;

function mean<Item>(items: readonly Item[], weight: (item: Item) => number, of: (item: Item) => number): number {
  return sumOf(items, (item) => weight(item) * of(item)) / sumOf(items, weight);
}

const kw = ({ capacityKw = NaN }: { capacityKw?: number }): number => capacityKw;

/**
 * What a modeller would have worked out by hand to merge equipment for EE4. The engine runs the real equipment,
 * so these decide nothing: they let a reviewer compare the submission with one made in EE4.
 */
export function equivalentsSheet(
  {
    heatingPlants,
    coolingPlants,
    serviceWater,
  }: Pick<ModelledBuilding, 'heatingPlants' | 'coolingPlants' | 'serviceWater'>,
  plants: readonly PlantResult[],
): Worksheet[] {
  const results = byId(plants);
  const of = (id: string, figures: readonly Figure[]) =>
    figures.filter(([, value]) => Number.isFinite(value)).map(([name, ...rest]) => [id, `merged-${name}`, ...rest]);
  return sheet(
    'equivalents',
    '4',
    ['element', ['item', CODED], 'value', 'section'],
    [
      ...heatingPlants.flatMap((plant) =>
        of(plant.id, [...ofBoilers(plant, results.get(plant.id)), ...ofPumps(plant.pumps)]),
      ),
      ...coolingPlants.flatMap((plant) => of(plant.id, [...ofChillers(plant), ...ofPumps(plant.pumps)])),
      ...serviceWater.flatMap((system) => of(system.id, ofWaterHeaters(system))),
    ],
  );
}

function efficiencyOf(boiler: Boiler): number {
  return boiler.source === 'electric' ? 1 : (boiler.cop ?? thermalEfficiency(boiler, 'boiler') ?? NaN);
}

function ofBoilers(plant: HeatingPlant, result: PlantResult | undefined): Figure[] {
  const boilers = running(plant.boilers);
  const stages = sumOf(boilers, (boiler) => boiler.stages);
  if (stages < 2) return [];
  const unitKw = sumOf(boilers, kw) / stages;
  // A band of load that holds the end of a stage takes the next stage.
  const firing = (band: number): Boiler[] =>
    boilers.filter((_, i) => sumOf(boilers.slice(0, i), kw) < ((band + 1) / 10) * sumOf(boilers, kw));
  const bands = (result?.partLoadHours ?? []).map((hours, band) => ({
    hours,
    each: mean(firing(band), kw, efficiencyOf),
  }));
  return [
    ['unit-capacity', unitKw, '4.2.3, 4.2.4'],
    ['sequencing', SEQUENCING * unitKw, '4.2.2'],
    ['efficiency', 100 * mean(boilers, kw, efficiencyOf), '4.2.3'],
    [
      'lead-lag-efficiency',
      100 *
        mean(
          bands,
          ({ hours }) => hours,
          ({ each }) => each,
        ),
      '4.2.3',
    ],
  ];
}

function ofChillers(plant: CoolingPlant): Figure[] {
  const chillers = running(plant.chillers);
  if (chillers.length < 2) return [];
  const unitKw = sumOf(chillers, kw) / chillers.length;
  return [
    ['unit-capacity', unitKw, '4.3.3'],
    ['sequencing', SEQUENCING * unitKw, '4.3.3'],
    ['cop', mean(chillers, kw, ({ cop = NaN }) => cop), '4.5.3'],
  ];
}

/** The pumps at the highest head are taken to be those that serve the building. */
function ofPumps(pumps: readonly Pump[]): Figure[] {
  if (pumps.length < 2) return [];
  const flow = ({ flowLps = NaN }: Pump): number => flowLps;
  const head = ({ headKpa = NaN }: Pump): number => headKpa;
  const main = pumps.filter((pump) => head(pump) === Math.max(...pumps.map(head)));
  return [
    ['head', main.length > 0 ? sumOf(pumps, (pump) => head(pump) * flow(pump)) / sumOf(main, flow) : NaN, '4.7.2'],
    ['pump-efficiency', 100 * mean(main, flow, (pump) => pump.efficiency), '4.7.1'],
    ['motor-efficiency', 100 * mean(main, flow, (pump) => pump.motorEfficiency), '4.7.1'],
  ];
}

function ofWaterHeaters(system: ServiceWater): Figure[] {
  const heaters = running(system.heaters);
  if (sumOf(heaters, ({ count }) => count) < 2) return [];
  const inputKw = ({ count, inputKw = NaN }: ServiceWater['heaters'][number]): number => count * inputKw;
  return [
    ['storage', sumOf(heaters, ({ count, storageL }) => count * storageL), '4.1.7'],
    ['input', sumOf(heaters, inputKw), '4.1.7'],
    ['sequenced-input', MEAN_RUN_SHARE * sumOf(heaters, inputKw), '4.1.7'],
    ['efficiency', 100 * mean(heaters, inputKw, (heater) => waterHeaterEfficiency(heater) ?? NaN), '4.1.7'],
  ];
}
