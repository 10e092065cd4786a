import { imported } from '../testing/imported-hot2000';
import type { Edit } from '../testing/sample-hot2000';

const heater = (name, source, type, factor, attributes = '', more = '') =>
  `<${name} ${attributes}><EnergySource code="${source}" /><TankType code="${type}" /><TankVolume value="200" />
    <EnergyFactor ${factor} /><TankLocation code="5" />${more}</${name}>`;
const heaters = (...xml): Edit => [/<Primary .*<\/Primary>/s, xml.join('')];
const recovery = (percent) => `<DrainWaterHeatRecovery effectivenessAt9.5="${percent}" preheatShowerTank="false" />`;

it('imports a tankless heater', () => {
  expect(imported().hotWater.heaters).toMatchObject([
    { kind: 'tankless', fuel: 'natural-gas', efficiency: 0.95, rating: 'ef', location: 'basement', share: 1 },
  ]);
});

it.each([
  [heater('Primary', 2, 7, 'value="0.68" isUniform="true"'), { kind: 'storage', rating: 'uef', location: 'unheated' }],
  [heater('Primary', 3, 3, 'value="0.5"'), { kind: 'tankless', fuel: 'oil' }],
  [heater('Primary', 1, 7, 'value="0.9"', 'heatPumpCoefficient="3"'), { kind: 'heat-pump', efficiency: 2.7 }],
  [
    heater(
      'Primary',
      1,
      2,
      'code="3" thermalEfficiency="98" standbyHeatLoss="0.5" standbyHeatLossMode="1" inputCapacity="3000"',
    ),
    { efficiency: 0.98, rating: 'thermal', standbyLossW: 43.2, inputKw: 3 },
  ],
])('imports heater %#', (xml, expected) => {
  expect(imported(heaters(xml))).toMatchObject({ hotWater: { heaters: [expected] }, notes: [] });
});

it('shares the load between two heaters, and keeps one recovery unit', () => {
  const primary = heater('Primary', 1, 2, 'value="0.9"', 'fraction="0.75"', recovery(50));
  expect(imported(heaters(primary, heater('Secondary', 2, 2, 'value="0.6"', '', recovery(40))))).toMatchObject({
    hotWater: {
      heaters: [{ share: 0.75 }, { share: 0.25 }],
      drainWaterRecovery: { effectiveness: 0.5, preheats: 'heater' },
    },
    notes: ['h2k-second-drain-recovery water-heater-2'],
  });
});

it('gives the whole load to the back-up of a solar heater', () => {
  const both = heaters(heater('Primary', 6, 2, ''), heater('Secondary', 1, 2, 'value="0.9"', 'fraction="0.4"'));
  expect(imported(both)).toMatchObject({
    hotWater: { heaters: [{ id: 'water-heater-2', share: 1 }] },
    notes: ['h2k-solar-water-heater water-heater-1'],
  });
});

it('notes a missing heater and a blanket', () => {
  expect(imported(heaters(heater('Primary', 7, 1, ''))).notes).toEqual(['h2k-water-heater-assumed water-heater-1']);
  expect(imported(['insulatingBlanket="0"', 'insulatingBlanket="1"']).notes).toEqual([
    'h2k-tank-blanket water-heater-1',
  ]);
});
