import { HOURS_PER_YEAR, pow } from '@lintel/climate';
import type { Fuel, House, WaterHeater } from '@lintel/design';
import { hotWaterLoad, standbyConductance, total, type Outdoors, type RatingDay } from '@lintel/simulation';
import type { Conditions } from './conditions';
import { shallowGroundC } from '../shallow-ground';

const ROOM_C = 20;
/** Water does not reach a house frozen. */
const COLDEST_MAINS_C = 1;
/** From the evaporator to the condenser of a heat-pump water heater in a warm room. Its COP falls as this grows. */
const RATED_LIFT_K = 48;
/** The rise over the room at which a standby loss is rated. */
const STANDBY_RISE_K = 38.9;
/** Of a fuel-fired tank's standby loss, the part that leaves by its jacket and not its flue (Wilson et al. 2014). */
const JACKET_SHARE = 0.64;
/** A tank whose standby loss is not given is taken to be wrapped in RSI 1.8. */
const DEFAULT_JACKET_RSI = 1.8;

/** 10 CFR 430, Subpart B, Appendix E: the day of the EF test, and those of the UEF test by first-hour rating. */
const EF_DAY: RatingDay = { drawnL: 243.4, tankC: 57.2 };
const UEF_DRAWS_L = [
  [68, 38],
  [193, 144],
  [284, 208],
  [Infinity, 318],
] as const;
const MEDIUM_DRAW_L = 208;

export interface WaterHeating {
  readonly loadWh: number;
  readonly inputs: readonly {
    readonly fuel: Fuel;
    readonly wattHours: number;
    readonly outputW: (hour: number) => number;
  }[];
  /** What the heaters give to the rooms where they stand. A heat pump takes heat from its room. */
  readonly gainW: { readonly living: number; readonly basement: number };
}

export function heatWater(house: House, use: Conditions['hotWater'], outdoors: Outdoors): WaterHeating {
  const { heaters, drainWaterRecovery: recovery } = house.hotWater;
  const mainsC = shallowGroundC(outdoors).map((groundC) => use.mainsC ?? Math.max(COLDEST_MAINS_C, groundC));
  const drainRecovery = recovery && {
    effectiveness: recovery.effectiveness,
    equalFlow: recovery.preheats !== 'heater',
  };
  const loadW = hotWaterLoad({ ...use, mainsC, drainRecovery });
  const loadWh = total(loadW);
  const shares = heaters.reduce((sum, { share }) => sum + share, 0);
  const gainW = { living: 0, basement: 0, unheated: 0 };

  const inputs = heaters.map((heater) => {
    const { efficiency, standbyWK } = performanceOf(heater);
    const roomC = heater.location === 'unheated' ? (ROOM_C + outdoors.air.meanC) / 2 : ROOM_C;
    const standbyW = standbyWK * (use.deliveryC - roomC);
    const outputWh = (loadWh * heater.share) / shares + standbyW * HOURS_PER_YEAR;
    const colder = heater.kind === 'heat-pump' ? RATED_LIFT_K / (RATED_LIFT_K + ROOM_C - roomC) : 1;
    const wattHours = outputWh / (efficiency * colder);
    gainW[heater.location] += heater.fuel === 'electricity' ? standbyW : JACKET_SHARE * standbyW;
    if (heater.kind === 'heat-pump') gainW[heater.location] -= (outputWh - wattHours) / HOURS_PER_YEAR;
    return {
      fuel: heater.fuel,
      wattHours,
      outputW: (hour: number) => (loadW[hour]! * heater.share) / shares + standbyW,
    };
  });
  return { loadWh, inputs, gainW };
}

function performanceOf(heater: WaterHeater): { efficiency: number; standbyWK: number } {
  const { kind, fuel, efficiency, rating, standbyLossW, volumeL, firstHourRatingL } = heater;
  if (rating === 'thermal') {
    // A tank twice as tall as it is wide.
    const jacketM2 = 5.81 * pow(volumeL / 1000, 2 / 3);
    const ratedWK = standbyLossW === undefined ? jacketM2 / DEFAULT_JACKET_RSI : standbyLossW / STANDBY_RISE_K;
    return { efficiency, standbyWK: ratedWK };
  }
  if (kind === 'tankless' || kind === 'heat-pump' || (kind === 'combo' && volumeL === 0))
    return { efficiency, standbyWK: 0 };

  const draw = UEF_DRAWS_L.find(([belowL]) => firstHourRatingL !== undefined && firstHourRatingL < belowL);
  const day = rating === 'ef' ? EF_DAY : { drawnL: draw?.[1] ?? MEDIUM_DRAW_L, tankC: 51.7 };
  const recovery = fuel === 'electricity' ? 1 : burnerRecovery(efficiency);
  return { efficiency: recovery, standbyWK: standbyConductance(efficiency, recovery, day) };
}

/** Atmospheric burners recover at about 76 %. Better tanks are taken to lose a tenth of their factor to standby. */
function burnerRecovery(factor: number): number {
  return Math.max(0.76, factor, Math.min(0.98, factor / 0.9));
}
