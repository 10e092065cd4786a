import { skyInfraredWm2, snowCoverFromTemperature, standardPressurePa } from './atmosphere';

it('gives the sky infrared of a hand calculation', () => {
  // 0.787 + 0.764 ln(283.15 / 273) = 0.8149, and σ × 293.15⁴ = 418.7 W/m². Full cloud multiplies by 1.154.
  expect(skyInfraredWm2(20, 10, 0)).toBeCloseTo(341.2, 0);
  expect(skyInfraredWm2(20, 10, 10)).toBeCloseTo(393.8, 0);
});

it('gives the pressure of the standard atmosphere', () => {
  expect(standardPressurePa(0)).toBe(101_325);
  expect(standardPressurePa(1000)).toBeCloseTo(89_875, -1);
});

it('lays snow after a week below -2 °C, across New Year', () => {
  const year = (celsius: number) => Array.from({ length: 8760 }, (_, hour) => (hour >= 8760 - 168 ? celsius : 5));
  expect(snowCoverFromTemperature(year(-2))).not.toContain(1);
  expect(snowCoverFromTemperature(year(-2.01)).indexOf(1)).toBe(8759);
  expect(snowCoverFromTemperature(year(-20)).slice(0, 24)).not.toContain(0);
});
