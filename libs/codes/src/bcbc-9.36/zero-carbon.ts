import type { Figures, Fuel, House } from '@lintel/design';
import type { Finding, ZeroCarbonLevel } from '../assessment';
import type { HouseResult } from '../house';
import { outcomeOf } from '../verdict';
import { EMISSION_FACTORS, ZERO_CARBON } from './tables/zero-carbon';
import { EDITION } from './tables/zones';

const KWH_PER_GJ = 1000 / 3.6;
const TOTAL_UNIT = 'kg CO₂e/year';

export interface Emissions {
  readonly totalKg: number;
  readonly floorAreaM2: number;
  /** Whether the sources that each level names are clean enough. Undefined if the design does not say. */
  readonly cleanSources: Readonly<Record<2 | 3 | 4, boolean | undefined>>;
}

/** From the energy that 9.36.5.4.(1) counts, for the whole building. */
export function emissionsOf(houses: readonly House[], { fuelGJ, floorAreaM2 }: HouseResult): Emissions {
  const fuels = Object.keys(EMISSION_FACTORS) as Fuel[];
  const totalKg = fuels.reduce((sum, fuel) => sum + fuelGJ[fuel] * KWH_PER_GJ * EMISSION_FACTORS[fuel], 0);
  const isClean = ({ fuel }: { fuel: Fuel }): boolean => EMISSION_FACTORS[fuel] <= ZERO_CARBON.cleanKgPerKwh;
  const extras = houses.flatMap(({ heating }) => heating.supplementary);
  const heating =
    houses.every(({ heating: { system } }) => !system || isClean(system)) &&
    extras.every((heater) => heater.control === 'manual' || isClean(heater));
  const hasCleanPool = ({ poolHeaters = [] }: House): boolean => poolHeaters.every(isClean);
  // 9.36.4.1.(1): the water of an indoor pool is service water.
  const water =
    heating &&
    houses.every(
      (house) => house.hotWater.heaters.every(isClean) && (!house.building.indoorPool || hasCleanPool(house)),
    );
  const appliances = houses.map(({ building }) => building.fuelFiredAppliances);
  const nothingBurns = water && extras.every(isClean) && houses.every(hasCleanPool) && !appliances.includes(true);
  const all = nothingBurns && appliances.includes(undefined) ? undefined : nothingBurns;
  return { totalKg, floorAreaM2, cleanSources: { 2: heating, 3: water, 4: all } };
}

/** The three options of a level, of which one is enough. */
export function zeroCarbonFindings(emissions: Emissions, level: ZeroCarbonLevel): Finding[] {
  const { totalKg, floorAreaM2, cleanSources } = emissions;
  const common = {
    requirement: 'zero-carbon',
    citation: { edition: EDITION, clause: '9.37.1.3.(1)', table: ZERO_CARBON.table },
    figures: { level },
  };
  if (level === 1) return [{ ...common, rule: 'ghg-measured', outcome: 'pass', actual: totalKg, unit: TOTAL_UNIT }];

  const limits = ZERO_CARBON[level];
  const intensity = atMost(totalKg / floorAreaM2, limits.kgPerM2, 'kg CO₂e/(m²·year)');
  const cap = atMost(totalKg, limits.cappedKg, TOTAL_UNIT);
  const clean = cleanSources[level];
  return [
    { ...common, rule: 'ghg-total', ...atMost(totalKg, limits.totalKg, TOTAL_UNIT) },
    {
      ...common,
      rule: 'ghg-intensity',
      // This option has two limits. The cap shows only when it alone is exceeded.
      ...(intensity.outcome === 'pass' && cap.outcome === 'fail' ? cap : intensity),
      figures: { level, totalKg, cappedKg: limits.cappedKg },
    },
    {
      ...common,
      rule: 'ghg-sources',
      ...(clean === undefined
        ? { outcome: 'undetermined', missing: 'building.fuelFiredAppliances' }
        : { outcome: clean ? 'pass' : 'fail' }),
    },
  ];
}

export function emissionFigures(emissions: Emissions): Figures {
  const { totalKg, floorAreaM2, cleanSources } = emissions;
  const met = ([4, 3, 2] as const).find((level) => outcomeOf(zeroCarbonFindings(emissions, level)) === 'complies');
  return {
    emissionsKg: totalKg,
    emissionsKgPerM2: totalKg / floorAreaM2,
    zeroCarbonLevelReached: met ?? 1,
    zeroCarbonHeating: cleanSources[2] === true,
  };
}

function atMost(
  actual: number,
  limit: number,
  unit: string,
): Pick<Finding, 'outcome' | 'actual' | 'limit' | 'bound' | 'unit'> {
  return { outcome: actual <= limit ? 'pass' : 'fail', actual, limit, bound: 'max', unit };
}
