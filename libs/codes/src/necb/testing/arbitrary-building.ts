import { SPACE_TYPES, SPECIAL_USES } from '@lintel/design';
import fc from 'fast-check';
import { block, CHILLED, design, DX, ELECTRIC, GAS, HOT_WATER } from './designs';

const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined, freq: 2 });
const oneOf = fc.constantFrom;
const size = oneOf(undefined, undefined, undefined, 0, 2, 50, 5000);
const sized = (...kinds: object[]) =>
  fc.tuple(oneOf(...kinds), size).map(([kind, capacityKw]) => ({ ...kind, capacityKw }));
const heater = sized(GAS, ELECTRIC, HOT_WATER, { ...GAS, fuel: 'oil' });

const system = (id: string, ...types: string[]) =>
  fc.record({
    id: fc.constant(id),
    type: oneOf(...types),
    existing: fc.boolean(),
    unitPerBlock: maybe(fc.boolean()),
    supplyAirLps: oneOf(undefined, undefined, undefined, 0, 100, 20_000),
    supplyFan: oneOf({}, { powerKw: 0 }, { powerKw: 12 }, { pressurePa: 500, efficiency: 0.6 }),
    fanOperation: oneOf('scheduled', 'cycling'),
    preheat: maybe(heater),
    heating: maybe(heater),
    heatPump: oneOf(undefined, undefined, { cop: 3 }, { waterLoop: 'loop', cop: 4 }),
    cooling: maybe(sized(DX, CHILLED, { ...DX, waterLoop: 'loop', cop: 4 })),
    heatRecovery: maybe(fc.constant({ sensibleEffectiveness: 0.7 })),
    humidifier: maybe(fc.constant({})),
  });

const room = (id: string) =>
  fc
    .record({
      type: fc.oneof(oneOf(undefined, 'dwelling-unit'), oneOf(...SPACE_TYPES)),
      specialUse: fc.oneof(fc.constant(undefined), maybe(oneOf(...SPECIAL_USES))),
      lpsPerM2: oneOf(0, 0.5, 4),
      multiplier: oneOf(1, 3),
      existing: oneOf(false, false, id !== 'a'),
      hvac: fc.record({
        system: id === 'a' ? fc.constant('unit') : maybe(fc.constant('unit')),
        ventilation: id === 'a' ? maybe(fc.constant('fresh')) : fc.constant('fresh'),
        baseboards: fc.oneof(heater, maybe(heater)),
        units: oneOf(1, 4),
        radiant: oneOf(false, false, true),
        roughIn: oneOf(false, false, false, true),
      }),
    })
    .map(({ type, specialUse, lpsPerM2, ...more }) =>
      block(id, 200, { type, specialUse, outdoorAir: { lpsPerM2 } }, more),
    );

const boiler = (id: string) =>
  sized({ id }, { id, source: 'electric' }, { id, source: 'purchased' }, { id, source: 'heat-pump', cop: 3 });
const chiller = sized(
  { id: 'chiller', type: 'screw' },
  { id: 'chiller', type: 'scroll', condenser: 'air', cop: 3, standardCop: 2.8 },
  { id: 'chiller', type: 'purchased' },
  { id: 'chiller', type: 'direct-fired', cop: 1, standardCop: 1 },
  {
    id: 'chiller',
    type: 'scroll',
    condenser: 'water-loop',
    waterLoop: 'loop',
    recovery: { share: 0.5, plant: 'boilers' },
  },
);

/** Two blocks with any mix of equipment, sensible or not. */
export const arbitraryBuilding = fc
  .record({
    building: fc.record({ storeys: oneOf(1, 5), addition: oneOf(undefined, 'alone', 'with-existing') }),
    blocks: fc.tuple(room('a'), room('b')),
    airSystems: fc.tuple(
      system('unit', 'rooftop', 'variable-volume', 'constant-volume', 'fan-coil', 'packaged-terminal'),
      system('fresh', 'dedicated-outdoor-air'),
    ),
    heatingPlants: fc.tuple(
      fc.record({
        id: fc.constant('boilers'),
        existing: fc.boolean(),
        boilers: fc.tuple(boiler('lead'), boiler('lag')),
      }),
    ),
    coolingPlants: fc.tuple(
      fc.record({
        id: fc.constant('chillers'),
        existing: fc.boolean(),
        chillers: fc.tuple(chiller),
        tower: fc.constant({ id: 'tower' }),
        iceMaking: oneOf(undefined, undefined, { loadKw: 50, schedule: 'H' }),
      }),
    ),
    waterLoops: oneOf(
      [{ id: 'loop', source: 'ground' }],
      [{ id: 'loop', source: 'boiler-and-tower', plant: 'boilers', tower: { id: 'cooler' } }],
    ),
    serviceWater: oneOf({ source: 'fuel', storageL: 300 }, { source: 'indirect', plant: 'boilers' }).map((tank) => [
      { id: 'water', heaters: [{ id: 'tank', ...tank }] },
    ]),
  })
  .map((parts) => JSON.parse(JSON.stringify(design(parts))));
