import { DAYS_IN_MONTH, estimatedYear, findLocation, sunPath, type WeatherYear } from '@lintel/climate';

/** A made-up weather file for a place, written from its estimated year. The reader takes it as measured. */
export function sampleEpw(place = 'Kamloops, BC'): string {
  const match = findLocation(place);
  if (!match.found) throw new Error(`No location ${place}`);
  return writeEpw(estimatedYear(match.location));
}

function writeEpw(year: WeatherYear): string {
  const { name, province, latitudeDeg, longitudeDeg, timeZoneH, elevationM } = year.station;
  const { up } = sunPath(year.station);
  const lines = [
    ['LOCATION', name, province, 'CAN', 'Synthetic', '000000', latitudeDeg, longitudeDeg, timeZoneH, elevationM].join(),
    'DESIGN CONDITIONS,0',
    'TYPICAL/EXTREME PERIODS,0',
    'GROUND TEMPERATURES,0',
    'HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0',
    'COMMENTS 1,"Made up for tests, not measured"',
    'COMMENTS 2,',
    'DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31',
  ];
  let i = 0;
  DAYS_IN_MONTH.forEach((days, month) => {
    for (let hour = 0; hour < days * 24; hour++, i++) {
      const at = (series: readonly number[], decimals = 0) => series[i]!.toFixed(decimals);
      const global = year.diffuseHorizontalWm2[i]! + year.directNormalWm2[i]! * Math.max(0, up[i]!);
      const row = [
        [2001, month + 1, Math.floor(hour / 24) + 1, (hour % 24) + 1, 0, '?'],
        [at(year.dryBulbC, 1), at(year.dewPointC, 1), 999, at(year.pressurePa), 9999, 9999, at(year.skyInfraredWm2)],
        [global.toFixed(0), at(year.directNormalWm2), at(year.diffuseHorizontalWm2), 999999, 999999, 999999, 9999],
        [at(year.windDirectionDeg), at(year.windSpeedMs, 1), 99, 99, 9999, 99999, 9, 999999999, 999, 0.999],
        [year.snowCover[i], 99, year.snowCover[i] ? 0.6 : 0.2, 999, 99],
      ];
      lines.push(row.flat().join());
    }
  });
  return `${lines.join('\n')}\n`;
}
