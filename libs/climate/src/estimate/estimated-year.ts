import { skyInfraredWm2, snowCoverFromTemperature, standardPressurePa } from '../atmosphere';
import type { Location } from '../gazetteer';
import { HOURS_PER_YEAR, type WeatherYear } from '../weather-year';
import { LOCAL_KM, statisticsNear } from './statistics';
import { sunshine } from './sunshine';
import { dailyMeansC, shiftForDegreeDays, smoothHours, withDailySwing } from './temperature';
import { wind } from './wind';

/**
 * A year built from the monthly statistics of the nearest station. A distant station may lie in another climate, as
 * Vancouver does from Whistler, so its temperatures are shifted to give the location's own degree-days.
 */
export function estimatedYear(location: Location): WeatherYear {
  const { station, edition, hdd, distanceKm, months } = statisticsNear(location);
  const dailyC = dailyMeansC(months);
  const local = distanceKm <= LOCAL_KM;
  const shiftK = shiftForDegreeDays(dailyC, local ? hdd : location.hdd);
  const smoothC = smoothHours(dailyC.map((celsius) => celsius + shiftK));
  const dryBulbC = withDailySwing(smoothC, months);
  const { cloudTenths, ...radiation } = sunshine(station, months);

  const dewPointC: number[] = [];
  const infrared: number[] = [];
  for (const { firstDay, days, meanC, dewPointC: meanDewPointC } of months) {
    for (let i = firstDay * 24; i < (firstDay + days) * 24; i++) {
      // The dew point follows the spells of weather, but hardly the swing of the day.
      dewPointC.push(Math.min(dryBulbC[i]!, smoothC[i]! + meanDewPointC - meanC));
      infrared.push(skyInfraredWm2(dryBulbC[i]!, dewPointC[i]!, cloudTenths[Math.floor(i / 24)]!));
    }
  }
  return {
    kind: 'estimated',
    station,
    source: edition,
    dryBulbC,
    dewPointC,
    pressurePa: new Array<number>(HOURS_PER_YEAR).fill(standardPressurePa(station.elevationM)),
    skyInfraredWm2: infrared,
    ...radiation,
    ...wind(months),
    snowCover: snowCoverFromTemperature(dryBulbC),
  };
}
