import { heatedFloorAreaM2, type House } from '@lintel/design';
import type { ExplainedValue } from '../assessment';
import type { Conditions } from '../house/conditions';
import { EACH_OF_SEVERAL_UNITS, SINGLE_HOUSE } from './tables/schedules';

const COMMON_GAIN_W_PER_M2 = 3.58;
const SHOWER = { hour: 7, celsius: 41, litresPerMinute: 7.6 };

export type Model = 'proposed' | 'reference';

const allDay = (value: number): number[] => new Array<number>(24).fill(value);
const total = (hours: readonly number[]): number => hours.reduce((sum, value) => sum + value, 0);

/** 9.36.5.8.(4). */
export function mainsC(hdd: number): number {
  return hdd < 8000 ? 20.3 - 0.002 * hdd : 4.3;
}

/** 9.36.5.4. to 9.36.5.8. The two houses differ only in when the circulation fan runs. */
export function conditionsOf(
  house: House,
  hdd: number,
  model: Model,
  unitsInBuilding: number = house.building.dwellingUnits,
): Conditions {
  const { dwellingUnits, commonAreaM2, basementAreaM2 } = house.building;
  const { gainsW, drawsL, showerMinutes } = unitsInBuilding === 1 ? SINGLE_HOUSE : EACH_OF_SEVERAL_UNITS;
  const areaM2 = heatedFloorAreaM2(house);
  // Common space, at 19 °C, lowers the set point by its share of the floor: all the way in a part of its own.
  const livingC = 20 - commonAreaM2 / areaM2;
  return {
    heatingC: { living: allDay(livingC), basement: allDay(19), crawlspace: allDay(15) },
    coolingC: 25,
    ventAboveC: livingC + 5.5,
    internalGainsW: gainsW.map((watts) => watts * dwellingUnits + COMMON_GAIN_W_PER_M2 * commonAreaM2),
    basementGainShare: basementAreaM2 / areaM2,
    // 9.36.5.4.(1): lights and appliances warm the house, but their energy is not counted.
    lightingKwhPerDay: 0,
    equipmentKwhPerDay: 0,
    hotWater: {
      deliveryC: 55,
      drawsL: drawsL.map((litres) => litres * dwellingUnits),
      showersL: allDay(0).with(SHOWER.hour, showerMinutes * SHOWER.litresPerMinute * dwellingUnits),
      showerC: SHOWER.celsius,
      mainsC: mainsC(hdd),
    },
    circulatesVentilation: model === 'reference' || house.ventilation.distribution === 'heating-ducts',
  };
}

/** Litres a day that leave the water heaters. */
export function dailyHotWaterL(house: House, hdd: number, unitsInBuilding?: number): number {
  const { drawsL, showersL, showerC, deliveryC } = conditionsOf(house, hdd, 'reference', unitsInBuilding).hotWater;
  const coldC = mainsC(hdd);
  return total(drawsL) + (total(showersL) * (showerC - coldC)) / (deliveryC - coldC);
}

export function explainConditions(conditions: Conditions, model: Model): ExplainedValue[] {
  const { heatingC, hotWater, circulatesVentilation } = conditions;
  const proposedFan = circulatesVentilation ? '9.36.5.11.(11)' : '9.36.5.11.(12)';
  const rows: [string, number | boolean | undefined, string][] = [
    ['heatingC', heatingC.living[0], '9.36.5.4.(5)'],
    ['basementC', heatingC.basement[0], '9.36.5.4.(5)'],
    ['crawlspaceC', heatingC.crawlspace[0], '9.36.5.4.(5)'],
    ['coolingC', conditions.coolingC, '9.36.5.4.(6)'],
    ['ventAboveC', conditions.ventAboveC, '9.36.5.7.(7)'],
    ['internalGainsKwhPerDay', total(conditions.internalGainsW) / 1000, '9.36.5.4.(4)'],
    ['mainsC', hotWater.mainsC, '9.36.5.8.(4)'],
    ['hotWaterC', hotWater.deliveryC, '9.36.5.8.(5)'],
    ['drawsLPerDay', total(hotWater.drawsL), '9.36.5.8.(6)'],
    ['showersLPerDay', total(hotWater.showersL), '9.36.5.8.(7)'],
    ['showerC', hotWater.showerC, '9.36.5.8.(8)'],
    ['circulatesVentilation', circulatesVentilation, model === 'reference' ? '9.36.5.15.(10)' : proposedFan],
  ];
  const element = 'operation';
  return [
    ...rows.flatMap(([field, value, clause]) =>
      value === undefined ? [] : [{ element, field, value, source: 'clause' as const, clause }],
    ),
    { element, field: 'basementGainShare', value: conditions.basementGainShare, source: 'defaulted' },
  ];
}
