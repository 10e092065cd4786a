import { imported } from '../testing/imported-hot2000';
import type { Edit } from '../testing/sample-hot2000';

it('leaves the capacity and fan power that HOT2000 calculated to our own sizing', () => {
  expect(imported().design.heating).toEqual({
    system: {
      id: 'heating-system',
      label: 'Furnace',
      kind: 'furnace',
      fuel: 'natural-gas',
      efficiency: 0.96,
      rating: 'afue',
    },
    circulationFan: { efficientMotor: true },
  });
});

it('keeps what the user entered, in metric whatever the units shown', () => {
  const { system } = imported(
    [/Furnace>/g, 'Boiler>'],
    ['code="2" value="9.5" ui', 'code="1" value="9.5" ui'],
    ['isSteadyState="false" pilotLight="0"', 'isSteadyState="true" pilotLight="8.64"'],
    ['isCalculated="true" high', 'isCalculated="false" high'],
  ).heating;
  expect(system).toMatchObject({ kind: 'boiler', capacityKw: 9.5, rating: 'steady-state', pilotW: 100, pumpW: 150 });
});

it('tells a wood stove from a furnace, and baseboards from both', () => {
  expect(imported(['<EnergySource code="2"', '<EnergySource code="6"']).heating.system).toMatchObject({
    kind: 'stove',
    fuel: 'wood',
  });
  expect(imported([/Furnace>/g, 'Baseboards>']).heating.system).toMatchObject({
    kind: 'baseboard',
    fuel: 'electricity',
  });
});

it('imports a combo with its tank', () => {
  const { heating, hotWater } = imported(
    [/Furnace>/g, 'ComboHeatDhw>'],
    [
      '<Equipment ',
      '<ComboTankAndPump><TankCapacity value="150" /><EnergyFactor value="0.7" /></ComboTankAndPump><Equipment ',
    ],
  );
  expect(heating.system.kind).toBe('combo');
  expect(hotWater.heaters).toMatchObject([{ kind: 'combo', fuel: 'natural-gas', volumeL: 150, efficiency: 0.7 }]);
});

it('imports a combo rated to CSA P.9', () => {
  const p9 = `<P9 numberOfSystems="2" thermalPerformanceFactor="0.9" spaceHeatingCapacity="12000"
    waterHeatingPerformanceFactor="0.93"><TestData><EnergySource code="4" /></TestData></P9>`;
  expect(imported([/<Furnace>.*<\/Furnace>/s, p9])).toMatchObject({
    heating: { system: { kind: 'combo', fuel: 'propane', efficiency: 0.9, rating: 'tpf', capacityKw: 24 } },
    hotWater: { heaters: [{ kind: 'combo', fuel: 'propane', efficiency: 0.93 }] },
    notes: ['h2k-p9-test-data heating-system'],
  });
});

it.each([
  ['h2k-bi-energy heating-system', 'isBiEnergy="false"', 'isBiEnergy="true"'],
  ['h2k-two-speed-fan heating-system', '<Mode code="1"', '<Mode code="3"'],
])('notes %s', (note, from, to) => {
  expect(imported([from, to]).notes).toEqual([note]);
});

describe('a supplementary heater, used half the time for a quarter of the house', () => {
  const heater = (fuel, kw = 4): Edit => [
    '<Type1>',
    `<SupplementaryHeatingSystems><System>
      <Equipment><EnergySource code="${fuel}" /><Type code="3"><English>Fireplace</English></Type></Equipment>
      <Specifications efficiency="60"><Usage code="4" /><LocationHeated code="1" value="50" /><Flue diameter="150" />
      <OutputCapacity value="${kw}" /></Specifications></System></SupplementaryHeatingSystems><Type1>`,
  ];

  it('carries an eighth of the load', () => {
    expect(imported(heater(2)).heating.supplementary).toMatchObject([
      { kind: 'fireplace', efficiency: 0.6, capacityKw: 4, flueDiameterMm: 150, control: 'automatic', share: 0.125 },
    ]);
  });

  it('is noted when it burns logs or has no output', () => {
    expect(imported(heater(5)).notes).toEqual(['h2k-hand-fired supplementary-heater-1']);
    expect(imported(heater(2, 0)).notes).toEqual(['h2k-heater-without-output supplementary-heater-1']);
  });
});
