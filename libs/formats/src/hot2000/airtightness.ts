import type { Section } from './draft';
import type { Part } from './part';

const PRESET_ACH50: ReadonlyMap<string, number> = new Map([
  ['A', 10.35],
  ['B', 4.55],
  ['C', 3.57],
  ['D', 1.5],
]);
const AT_10_PA = 1;
const NO_OPENING = 1;
const MAX_FLUES = 20;
/** The speed of air at 10 Pa through a sharp-edged hole, m/s: 0.611 × √(2 × 10 Pa ÷ 1.204 kg/m³). */
const FLOW_PER_AREA_AT_10_PA = 2.49;

export function readAirtightness(house: Part, building: Section<'building'>): Section<'airtightness'> {
  const leakage = house.at('NaturalAirInfiltration').as('airtightness');
  const test = leakage.at('Specifications/BlowerTest');
  const preset = PRESET_ACH50.get(leakage.text('Specifications/House/AirTightnessTest@code') ?? '');
  const ach50 = preset ?? leakage.within('ach50', test.required('@airChangeRate'), 0.05, 60);
  // A target and a measurement are typed into the same field. Only a test leaves readings.
  const tests = leakage.at('AirLeakageTestData/TestData').children;
  const tested =
    !preset && tests.some((run) => run.at('Data').children.some((point) => point.number('@housePressure')));
  const areaCm2 = tested || (!preset && test.flag('@isCalculated') === false) ? leakageAreaCm2(test) : undefined;
  const guarded = building.type === 'detached' || building.type === 'mobile' ? undefined : test.flag('@guarded');
  const ceiling = leakage.number('OtherFactors/LeakageFractions@ceilings');
  const floor = leakage.number('OtherFactors/LeakageFractions@floors');
  const flues = openFlues(house);
  return {
    ach50,
    basis: tested ? 'tested' : 'design',
    test: guarded === undefined ? undefined : guarded ? 'guarded' : 'unguarded',
    leakageAreaCm2: areaCm2,
    flowExponent: areaCm2 && flowExponent(ach50, building.volumeM3, areaCm2),
    leakShares: ceiling === undefined || floor === undefined ? undefined : { ceiling, floor },
    otherFlueDiametersMm: flues.length > 0 ? flues : undefined,
  };
}

function leakageAreaCm2(test: Part): number | undefined {
  if ((test.code('Pressure') ?? AT_10_PA) === AT_10_PA) return test.positive('@leakageArea');
  test.note('h2k-leakage-area-pressure');
  return undefined;
}

/** The power law through the flows at 10 and 50 Pa, kept within what a leak can do. */
function flowExponent(ach50: number, volumeM3: number, areaCm2: number): number {
  const ratio = (ach50 * volumeM3) / 3600 / ((areaCm2 / 10_000) * FLOW_PER_AREA_AT_10_PA);
  return Math.min(1, Math.max(0.5, Number((Math.log(ratio) / Math.log(5)).toFixed(3))));
}

function openFlues(house: Part): number[] {
  return house.at('HeatingCooling/AdditionalOpenings').children.flatMap((opening) => {
    const diameterMm = opening.positive('@flueDiameter');
    if (!diameterMm || opening.code('') === NO_OPENING || opening.flag('@damperClosed')) return [];
    const length = opening.within('numberOfOpenings', opening.positive('@numberOfOpenings') ?? 1, 1, MAX_FLUES);
    return Array.from({ length }, () => diameterMm);
  });
}
