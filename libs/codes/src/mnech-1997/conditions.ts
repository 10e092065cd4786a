import { heatedFloorAreaM2, type House } from '@lintel/design';
import type { ExplainedValue } from '../assessment';
import type { Conditions } from '../house';

const SET_POINT_C = 20;
const VENT_ABOVE_C = SET_POINT_C + 3.5;
export const WINDOW_SHADING = 0.8;

/** 4.5.(3), for the hours that end at 01:00 to 24:00. The printed list has midnight at both ends. */
// prettier-ignore
export const GAIN_MULTIPLIERS: readonly number[] = [
  0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 0.6, 1.4, 1.8, 1.4, 0.6, 0.6,
  1.4, 0.6, 0.6, 0.6, 1.4, 1.8, 1.4, 1.4, 1.4, 1.4, 1.4, 0.6,
];

/** 4.5.(2). */
const gainsKwhPerDay = (house: House): number => 10.4 + 0.063 * heatedFloorAreaM2(house);

export function conditionsOf(house: House): Conditions {
  const steady = GAIN_MULTIPLIERS.map(() => SET_POINT_C);
  const none = GAIN_MULTIPLIERS.map(() => 0);
  return {
    heatingC: { living: steady, basement: steady, crawlspace: steady },
    coolingC: Infinity,
    ventAboveC: VENT_ABOVE_C,
    internalGainsW: GAIN_MULTIPLIERS.map((multiplier) => (multiplier * gainsKwhPerDay(house) * 1000) / 24),
    basementGainShare: house.building.basementAreaM2 / heatedFloorAreaM2(house),
    lightingKwhPerDay: 0,
    equipmentKwhPerDay: 0,
    // No water is drawn, so its temperatures change nothing.
    hotWater: { deliveryC: 55, drawsL: none, showersL: none, showerC: 41 },
    circulatesVentilation: false,
    // 5.4.3.1.(1)(a).
    foundationAbsorptance: 0,
  };
}

export function explainConditions(house: House, nla: number): ExplainedValue[] {
  const rows = [
    ['airtightness', 'normalizedLeakageArea', nla, '4.6.9.'],
    ['operation', 'heatingC', SET_POINT_C, '4.8.1.(1)'],
    ['operation', 'ventAboveC', VENT_ABOVE_C, '4.7.(4)'],
    ['operation', 'internalGainsKwhPerDay', gainsKwhPerDay(house), '4.5.(2)'],
    ['operation', 'windowShading', WINDOW_SHADING, '4.6.4.(6)'],
    ['operation', 'skylightShading', 1, '4.6.5.(4)'],
  ] as const;
  return rows.map(([element, field, value, clause]) => ({ element, field, value, source: 'clause', clause }));
}
