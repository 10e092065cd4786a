import { pow } from '@lintel/climate';
import { aboveGradeAreaM2, type House } from '@lintel/design';
import { byClause } from '../explain';
import type { Context } from './context';
import { cite, gradeOf, limitOn, settled, type Measure } from './judging';

/** Normalized leakage areas, cm²/m². */
export const NLA = { reference: 2, creditBelow: 1, least: 0.6 };
/** CAN/CGSB-149.10: the flow through 1 cm² of sharp-edged hole at 10 Pa, m³/h. */
const HOLE_M3H = 0.36 * 0.611 * Math.sqrt((2 * 10) / 1.204);

/** 4.6.9.(5). */
function areaAboveGroundM2({ walls, ceilings, exposedFloors, foundations }: House): number {
  const exposed = foundations.flatMap((foundation) => foundation.walls.map(aboveGradeAreaM2));
  return [...walls, ...ceilings, ...exposedFloors]
    .map(({ areaM2 }) => areaM2)
    .concat(exposed)
    .reduce((a, b) => a + b, 0);
}

function cm2PerAch50({ building }: House, flowExponent: number): number {
  return (building.volumeM3 * pow(10 / 50, flowExponent)) / HOLE_M3H;
}

function statedLeakageCm2(house: House): number | undefined {
  const { ach50, leakageAreaCm2, flowExponent } = house.airtightness;
  if (ach50 === undefined) return leakageAreaCm2;
  // No flow exponent exceeds 1, so a smaller area than that implies is left over from another test.
  const fits = leakageAreaCm2 !== undefined && leakageAreaCm2 >= ach50 * cm2PerAch50(house, 1);
  return fits ? leakageAreaCm2 : ach50 * cm2PerAch50(house, flowExponent);
}

/** 3.5.9. and 4.6.9.: the normalized leakage area that the proposed design is modelled with. */
export function creditedNla(house: House, { findings, grades, warn }: Context): number {
  const leakageCm2 = statedLeakageCm2(house);
  const stated = leakageCm2 === undefined ? NLA.reference : settled(leakageCm2 / Math.max(1, areaAboveGroundM2(house)));
  const tight = stated < NLA.creditBelow;
  const tested = house.airtightness.basis === 'tested';
  if (tight && !tested) warn('mnech-leakage-untested', { nla: stated });
  const credited = tight && tested ? Math.max(NLA.least, stated) : NLA.reference;

  const measure: Measure = { rule: 'mnech-nla', element: 'airtightness', value: stated, unit: 'cm²/m²', bound: 'max' };
  findings.push(limitOn(measure, NLA.reference, cite('1.1.6.3.(7)')));
  grades.push(gradeOf(measure, NLA.reference, cite('4.6.9.(4)')));
  return credited;
}

export function withNla(house: House, nla: number, clause: string): House {
  const leakageAreaCm2 = nla * areaAboveGroundM2(house);
  const ach50 = leakageAreaCm2 / cm2PerAch50(house, house.airtightness.flowExponent);
  return { ...house, airtightness: byClause(clause, house.airtightness, { ach50, leakageAreaCm2 }) };
}
