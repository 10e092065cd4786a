import type { House } from '@lintel/design';
import type { Conditions } from './conditions';

const SETBACK_STARTS = 23;
/** Sensible heat of a person at light activity (ASHRAE Handbook, Fundamentals); a child gives three quarters of it. */
const ADULT_W = 70;
const CHILD_W = 52.5;
/** The rest of the appliances' energy leaves by the dryer's vent or down the drain. */
const EQUIPMENT_SENSIBLE = 0.85;
/** Showers, baths and sinks give the rooms some 0.72 kWh for a household's 200 L (Wilson et al. 2014). */
const FIXTURE_WH_PER_L = 3.6;
const SHOWER_C = 41;
const SHOWER_HOUR = 7;
/** For telling the showers' part of a day's hot water only. */
const TYPICAL_MAINS_C = 8;

/** A household's day, low at night and highest in the evening. Only the shape counts. */
const DAY_SHAPE = [8, 6, 6, 6, 6, 6, 7, 8, 9, 9, 10, 10, 10, 10, 10, 10, 10, 12, 15, 17, 17, 15, 13, 10];
const DAY_TOTAL = DAY_SHAPE.reduce((sum, weight) => sum + weight, 0);

/** The conditions that a design states for itself. */
export function ownConditions({ operation }: House): Conditions {
  const { heatingC, setbackC = heatingC, setbackHours, basementC, hotWaterC } = operation;
  const hours = (valueAt: (hour: number) => number): number[] => Array.from({ length: 24 }, (_, hour) => valueAt(hour));
  const spread = (daily: number): number[] => DAY_SHAPE.map((weight) => (daily * weight) / DAY_TOTAL);
  const living = hours((hour) => {
    const setBack = Math.min(1, Math.max(0, setbackHours - ((hour - SETBACK_STARTS + 24) % 24)));
    return heatingC + setBack * (setbackC - heatingC);
  });
  const gainsWh =
    24 * (ADULT_W * operation.adults + CHILD_W * operation.children) +
    FIXTURE_WH_PER_L * operation.hotWaterLPerDay +
    1000 * (operation.lightingKwhPerDay + EQUIPMENT_SENSIBLE * operation.equipmentKwhPerDay);
  const hotShare = Math.min(1, (SHOWER_C - TYPICAL_MAINS_C) / (hotWaterC - TYPICAL_MAINS_C));
  const showersL = Math.min(
    operation.showerMinutesPerDay * operation.showerLPerMin,
    operation.hotWaterLPerDay / hotShare,
  );

  return {
    heatingC: {
      living,
      basement: basementC === undefined ? living : hours(() => basementC),
      crawlspace: hours(() => operation.crawlspaceC),
    },
    coolingC: operation.coolingC,
    ventAboveC: heatingC + operation.allowedRiseK,
    internalGainsW: spread(gainsWh),
    basementGainShare: operation.basementGainShare,
    lightingKwhPerDay: operation.lightingKwhPerDay,
    equipmentKwhPerDay: operation.equipmentKwhPerDay + operation.exteriorKwhPerDay,
    hotWater: {
      deliveryC: hotWaterC,
      drawsL: spread(operation.hotWaterLPerDay - hotShare * showersL),
      showersL: hours((hour) => (hour === SHOWER_HOUR ? showersL : 0)),
      showerC: SHOWER_C,
    },
    circulatesVentilation: false,
  };
}
