import { skyInfraredWm2, snowCoverFromTemperature, standardPressurePa } from '../atmosphere';
import type { Location } from '../gazetteer';
import { HOURS_PER_YEAR, type WeatherYear } from '../weather-year';
import { LOCAL_KM, statisticsNear } from './statistics';
import { sunshine } from './sunshine';
import { dailyMeansC, dewPoints, shiftForDegreeDays, smoothHours, withDailySwing } from './temperature';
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

  const dewPointC = dewPoints(smoothC, dryBulbC, months);
  return {
    kind: 'estimated',
    station,
    source: edition,
    dryBulbC,
    dewPointC,
    pressurePa: new Array<number>(HOURS_PER_YEAR).fill(standardPressurePa(station.elevationM)),
    skyInfraredWm2: dryBulbC.map((celsius, i) =>
      skyInfraredWm2(celsius, dewPointC[i]!, cloudTenths[Math.floor(i / 24)]!),
    ),
    ...radiation,
    ...wind(months),
    snowCover: snowCoverFromTemperature(dryBulbC),
  };
}
