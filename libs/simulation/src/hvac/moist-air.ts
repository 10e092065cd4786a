import { exp, HOURS_PER_YEAR } from '@lintel/climate';
import { Curve } from '../curve';
import { AIR_SPECIFIC_HEAT, type Outdoors } from '../outdoors';

/** Of vapour at 0 °C, J/kg, and its rise with temperature (ASHRAE Handbook, Fundamentals, "Psychrometrics"). */
const VAPOUR_ENTHALPY = 2_501_000;
const VAPOUR_SPECIFIC_HEAT = 1860;
/** Of vapour at room temperature. It turns a latent load into a flow of water, and back. */
export const LATENT_HEAT = VAPOUR_ENTHALPY + 24 * VAPOUR_SPECIFIC_HEAT;
const MOLAR_MASS_RATIO = 0.621945;
const [COLDEST_C, HOTTEST_C] = [-60, 60];

/** J for each kg of dry air. */
export function enthalpy(celsius: number, humidityRatio: number): number {
  return AIR_SPECIFIC_HEAT * celsius + humidityRatio * (VAPOUR_ENTHALPY + VAPOUR_SPECIFIC_HEAT * celsius);
}

/** Over water (Buck 1996). */
function saturationPa(celsius: number): number {
  return 611.21 * exp(((18.678 - celsius / 234.5) * celsius) / (257.14 + celsius));
}

/** Saturated air at the site's mean pressure, and the moisture of the outdoor air through the year. */
export class MoistAir {
  /** The humidity ratio at a dew point. */
  readonly saturated: Curve;
  /** The temperature of saturated air with this enthalpy, which is very nearly the wet bulb of any such air. */
  readonly wetBulbC: Curve;
  readonly outdoorRatio = new Float64Array(HOURS_PER_YEAR);

  constructor({ weather, airC }: Pick<Outdoors, 'weather' | 'airC'>) {
    const pressurePa = weather.pressurePa.reduce((sum, each) => sum + each, 0) / HOURS_PER_YEAR;
    const saturated = new Curve(COLDEST_C, HOTTEST_C, 480, (celsius) => {
      const vapourPa = saturationPa(celsius);
      return (MOLAR_MASS_RATIO * vapourPa) / (pressurePa - vapourPa);
    });
    this.saturated = saturated;
    this.wetBulbC = new Curve(-60_000, 240_000, 600, (joules) =>
      bisect(COLDEST_C, HOTTEST_C, (celsius) => enthalpy(celsius, saturated.at(celsius)) > joules),
    );
    for (let hour = 0; hour < HOURS_PER_YEAR; hour++) {
      const dewPointC = (weather.dewPointC[hour === 0 ? HOURS_PER_YEAR - 1 : hour - 1]! + weather.dewPointC[hour]!) / 2;
      this.outdoorRatio[hour] = saturated.at(Math.min(dewPointC, airC[hour]!));
    }
  }
}

const KNOWN = new WeakMap<Outdoors, MoistAir>();

export function moistAirOf(outdoors: Outdoors): MoistAir {
  const moistAir = KNOWN.get(outdoors) ?? new MoistAir(outdoors);
  KNOWN.set(outdoors, moistAir);
  return moistAir;
}

/** Where `isPast` turns true, between two bounds. */
export function bisect(from: number, to: number, isPast: (value: number) => boolean, steps = 24): number {
  let [low, high] = [from, to];
  for (let step = 0; step < steps; step++) {
    const middle = (low + high) / 2;
    if (isPast(middle)) high = middle;
    else low = middle;
  }
  return (low + high) / 2;
}
