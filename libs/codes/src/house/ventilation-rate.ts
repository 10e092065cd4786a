import { heatedFloorAreaM2, type House } from '@lintel/design';

// BCBC, Article 9.32.3.5., in L/s. The columns are 0 to 1, 2 to 3, 4 to 5, 6 to 7, and over 7 bedrooms.
const UNDER_140_M2 = [14, 21, 28, 35, 42];
const FROM_140_M2 = [
  { maxM2: 280, rates: [21, 28, 35, 42, 49] },
  { maxM2: 420, rates: [28, 35, 42, 49, 56] },
  { maxM2: 560, rates: [35, 42, 49, 56, 64] },
  { maxM2: 700, rates: [42, 49, 56, 64, 71] },
  { maxM2: Infinity, rates: [49, 56, 64, 71, 78] },
];

/** The principal ventilation rate of one dwelling unit. */
export function unitRateLps(floorAreaM2: number, bedrooms: number): number {
  const rates = floorAreaM2 < 140 ? UNDER_140_M2 : FROM_140_M2.find(({ maxM2 }) => floorAreaM2 <= maxM2)?.rates;
  return rates?.[Math.min(4, Math.floor(bedrooms / 2))] ?? NaN;
}

/** BCBC, 9.36.5.11.(6). Units that are not listed share the floor and the bedrooms evenly. */
export function principalRateLps(house: House): number {
  const { dwellingUnits, bedrooms, commonAreaM2, units } = house.building;
  if (units) return units.reduce((sum, unit) => sum + unitRateLps(unit.floorAreaM2, unit.bedrooms), 0);
  const unitAreaM2 = (heatedFloorAreaM2(house) - commonAreaM2) / dwellingUnits;
  let rateLps = 0;
  for (let unit = 0; unit < dwellingUnits; unit++) {
    rateLps += unitRateLps(unitAreaM2, Math.floor((bedrooms + unit) / dwellingUnits));
  }
  return rateLps;
}
