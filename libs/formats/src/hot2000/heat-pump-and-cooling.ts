import type { Section } from './draft';
import { enteredCapacityKw } from './heating';
import type { Part } from './part';

type HeatPump = NonNullable<Section<'heating'>['heatPump']>;
type Cooling = Section<'cooling'>;

const SOURCES: ReadonlyMap<string, HeatPump['source']> = new Map([
  ['AirHeatPump', 'air'],
  ['GroundHeatPump', 'ground'],
  ['WaterHeatPump', 'water'],
]);
const AIR_KINDS = { 1: 'split', 2: 'single-package', 3: 'ductless' } as const;
const CUTOFFS = { 1: 'balance-point', 2: 'restricted', 3: 'none' } as const;
const HEATS_AND_COOLS = 2;
const SHARE_OF_LOAD = 3;
const CALCULATED = 2;
const CONTINUOUS = 2;

export function readHeatPumpAndCooling(house: Part): { heatPump?: HeatPump; cooling?: Cooling } {
  const type2 = house.at('HeatingCooling/Type2');
  for (const unit of type2.children) {
    const source = SOURCES.get(unit.name);
    if (!source) continue;
    const kind = source === 'air' ? unit.choice('Equipment/Type', AIR_KINDS) : (`${source}-source` as const);
    const heatPump = heatPumpOf(unit.as('heat-pump', unit.name), source, kind);
    if (unit.code('Equipment/Function') !== HEATS_AND_COOLS) return { heatPump };
    // The one crankcase heater is counted with the heat pump.
    const cooling = coolingOf(unit.as('cooling', unit.name), 'Specifications/CoolingEfficiency', house);
    return { heatPump, cooling: { ...cooling, kind, capacityKw: heatPump.capacityKw } };
  }
  if (!type2.at('AirConditioning').exists) return {};
  const unit = type2.at('AirConditioning').as('cooling', 'AirConditioning');
  return {
    cooling: {
      ...coolingOf(unit, 'Specifications/Efficiency', house),
      kind: unit.choice('Equipment/CentralType', AIR_KINDS),
      capacityKw: enteredCapacityKw(unit.at('Specifications/RatedCapacity')),
      crankcaseHeaterW: unit.number('Equipment@crankcaseHeater'),
    },
  };
}

function heatPumpOf(unit: Part, source: HeatPump['source'], kind: Cooling['kind']): HeatPump {
  const capacity = unit.at('Specifications/OutputCapacity');
  const rating = unit.required('Specifications/HeatingEfficiency@value');
  const cutoff = unit.choice('Temperature/CutoffType', CUTOFFS);
  if ((unit.code('SourceTemperature/Use') ?? CALCULATED) !== CALCULATED) unit.note('h2k-source-temperatures');
  if (unit.positive('ColdClimateHeatPump@cop')) unit.note('h2k-cold-climate-rating');
  return {
    ...unit.owner,
    source,
    ducted: kind !== 'ductless',
    // Our sizing would cover the whole load, so only the file can say what a share of it comes to.
    capacityKw: capacity.code('') === SHARE_OF_LOAD ? capacity.positive('@value') : enteredCapacityKw(capacity),
    ...(unit.flag('Specifications/HeatingEfficiency@isCop') ? { cop: rating } : { hspf: rating }),
    ratedAtC: unit.number('Temperature/RatingType@value'),
    cutoff: cutoff === 'restricted' ? cutoffC(unit) : cutoff,
    crankcaseHeaterW: unit.number('Equipment@crankcaseHeater'),
  };
}

function cutoffC(unit: Part): number {
  return unit.within('cutoff', unit.number('Temperature/CutoffType@value') ?? 0, -60, 20);
}

function coolingOf(unit: Part, efficiency: string, house: Part): Cooling {
  const rating = unit.required(`${efficiency}@value`);
  const season = house.at('HeatingCooling/CoolingSeason');
  const [from, to] = [season.code('Start') ?? 1, season.code('End') ?? 12];
  if (from !== 1 || to !== 12) unit.note('h2k-cooling-season', { from, to });
  const fan = unit.at('CoolingParameters/FansAndPump');
  if (fan.code('Mode') === CONTINUOUS || fan.flag('Power@isCalculated') === false) unit.note('h2k-cooling-fan');
  if (unit.positive('CoolingParameters@openableWindowArea')) unit.note('h2k-openable-windows');
  const sensible = unit.positive('CoolingParameters@sensibleHeatRatio');
  return {
    ...unit.owner,
    ...(unit.flag(`${efficiency}@isCop`) ? { cop: rating } : { seer: rating }),
    sensibleHeatRatio: sensible && unit.within('sensibleHeatRatio', sensible, 0.4, 1),
    servesBasement: house.flag('Temperatures/Basement@cooled'),
  };
}
