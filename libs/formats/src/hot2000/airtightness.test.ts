import { imported } from '../testing/imported-hot2000';

it('takes a figure without readings as a target, and leaves out the area worked out from it', () => {
  expect(imported().design.airtightness).toEqual({
    ach50: 1.8,
    basis: 'design',
    leakShares: { ceiling: 0.3, floor: 0.2 },
  });
});

it('takes a figure with readings as tested', () => {
  const readings = '<TestData><Test><Data><DataPoint housePressure="-50" /></Data></Test></TestData>';
  const { airtightness } = imported([
    '<OtherFactors>',
    `<AirLeakageTestData>${readings}</AirLeakageTestData><OtherFactors>`,
  ]);
  // 0.25 m³/s at 50 Pa and 0.0336 × 2.49 = 0.0837 m³/s at 10 Pa: ln 2.988 ÷ ln 5.
  expect(airtightness).toMatchObject({ basis: 'tested', leakageAreaCm2: 336, flowExponent: 0.68 });
});

it('notes a leakage area at 4 Pa', () => {
  const house = imported([
    /isCalculated="true" (leakageArea.*) \/>/,
    'isCalculated="false" $1><Pressure code="2" /></BlowerTest>',
  ]);
  expect([house.airtightness.leakageAreaCm2, house.notes]).toEqual([
    undefined,
    ['h2k-leakage-area-pressure airtightness'],
  ]);
});

it('reads a preset class', () => {
  expect(imported(['code="x"', 'code="B"']).airtightness).toMatchObject({ ach50: 4.55, basis: 'design' });
});

it('counts the flues that are open', () => {
  const openings = `<AdditionalOpenings><Opening code="2" flueDiameter="200" numberOfOpenings="2" />
    <Opening code="2" flueDiameter="150" damperClosed="true" /><Opening code="1" /></AdditionalOpenings><Type1>`;
  expect(imported(['<Type1>', openings]).airtightness.otherFlueDiametersMm).toEqual([200, 200]);
});
