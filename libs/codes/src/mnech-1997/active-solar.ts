import { DAYS_IN_MONTH } from '@lintel/climate';
import { azimuthDeg, type House } from '@lintel/design';
import { incidentSolar, type Outdoors } from '@lintel/simulation';

export type Collectors = NonNullable<NonNullable<House['mnech']>['activeSolar']>;

const GJ_PER_WH = 3.6e-6;
// The f-chart method for liquid systems: Klein, Beckman and Duffie, Solar Energy 18 (1976).
const CHART = { mostX: 18, mostY: 3, referenceC: 100, storageLPerM2: 75, meanOverNormalIncidence: 0.94 };
/** The pump is taken to run whenever the collectors could warm a store this cool. */
const COOL_STORE_C = 30;

/** The share of a month's load that the sun meets. `x` is the collectors' loss and `y` their gain, over the load. */
export function solarFraction(x: number, y: number): number {
  // Past the edge of the chart, only as much collector counts as stays on it.
  const scale = Math.min(1, CHART.mostX / x, CHART.mostY / y);
  const [loss, gain] = [scale * x, scale * y];
  const share = 1.029 * gain - 0.065 * loss - 0.245 * gain * gain + 0.0018 * loss * loss + 0.0215 * gain * gain * gain;
  return Math.max(0, Math.min(1, share));
}

export function solarYear(
  collectors: Collectors,
  monthlyLoadGJ: readonly number[],
  { sky, airC, weather }: Outdoors,
): { heatGJ: number; pumpGJ: number } {
  const { areaM2, opticalEfficiency, lossWM2K, tiltDeg } = collectors;
  const reflectance = Float64Array.from(weather.snowCover, (snow) => (snow ? 0.7 : 0.3));
  const sunWm2 = incidentSolar({ tiltDeg, azimuthDeg: azimuthDeg(collectors.facing) }, sky, reflectance);
  const storage = Math.sqrt(Math.sqrt(CHART.storageLPerM2 / collectors.storageLPerM2));
  const year = { heatGJ: 0, pumpGJ: 0 };
  let hour = 0;
  for (const [month, days] of DAYS_IN_MONTH.entries()) {
    let [lossWhM2, gainWhM2, pumpHours] = [0, 0, 0];
    for (const end = hour + 24 * days; hour < end; hour++) {
      const absorbedWm2 = opticalEfficiency * CHART.meanOverNormalIncidence * (sunWm2[hour] ?? 0);
      const outdoorC = airC[hour] ?? 0;
      gainWhM2 += absorbedWm2;
      lossWhM2 += lossWM2K * (CHART.referenceC - outdoorC);
      if (absorbedWm2 > lossWM2K * Math.max(0, COOL_STORE_C - outdoorC)) pumpHours++;
    }
    const loadGJ = monthlyLoadGJ[month] ?? 0;
    if (loadGJ <= 0) continue;
    const perLoad = (areaM2 * GJ_PER_WH) / loadGJ;
    year.heatGJ += loadGJ * solarFraction(storage * lossWhM2 * perLoad, gainWhM2 * perLoad);
    year.pumpGJ += GJ_PER_WH * collectors.pumpW * pumpHours;
  }
  return year;
}
