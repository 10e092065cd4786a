import { imported } from '../testing/imported-hot2000';

it('imports each ventilator with its own schedule', () => {
  expect(imported().ventilation).toMatchObject({
    distribution: 'own-ducts',
    ventilators: [
      {
        role: 'principal',
        supplyLps: 30,
        hoursPerDay: 8,
        heatRecovery: [
          { outdoorC: 0, efficiency: 0.75, powerW: 36 },
          { outdoorC: -25, efficiency: 0.65, powerW: 44 },
        ],
      },
      { role: 'supplemental', exhaustLps: 38, hoursPerDay: 1, powerW: 0 },
    ],
  });
});

it('leaves out a default fan power, and a dryer that vents indoors', () => {
  const { ventilators } = imported(
    ['Fanpower="false"', 'Fanpower="true"'],
    ['<Exhaust code="1"', '<Exhaust code="3"'],
  ).ventilation;
  expect(ventilators.map(({ role, powerW }) => [role, powerW])).toEqual([['principal', undefined]]);
});

it.each([
  ['h2k-temperature-control ventilation', 'code="6" value="480"', 'code="2" value="0"'],
  ['h2k-ventilation-short ventilation', 'exhaust="0"><Use code="4"', 'exhaust="50"><Use code="3"'],
  ['h2k-distribution-fan ventilation', '<WholeHouse>', '<WholeHouse><AirDistributionFanPower code="0" />'],
  ['h2k-preheater ventilator-principal-1', '<Hrv ', '<Hrv preheaterCapacity="500" '],
  ['h2k-cold-flow-reduction ventilator-principal-1', '<Hrv ', '<Hrv lowTempVentReduction="20" '],
  ['h2k-cold-ducts ventilator-principal-1', '</Hrv>', '<ColdAirDucts><Supply length="6" /></ColdAirDucts></Hrv>'],
])('notes %s', (note, from, to) => {
  expect(imported([from, to]).notes).toEqual([note]);
});
