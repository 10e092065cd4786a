import { locationsIn, type Location } from '../gazetteer';
import { PROVINCES } from '../provinces';
import { sunPath } from '../sun';
import { estimatedYear } from './estimated-year';
import { statisticsNear } from './statistics';

const ROWS = PROVINCES.flatMap(locationsIn);
const row = (name: string): Location => ROWS.find((location) => location.name === name)!;
const mean = (values: readonly number[]) => values.reduce((sum, value) => sum + value) / values.length;
const days = (hours: readonly number[]) =>
  Array.from({ length: hours.length / 24 }, (_, i) => hours.slice(24 * i, 24 * i + 24));
const degreeDays = (hours: readonly number[]) => 365 * mean(days(hours).map((day) => Math.max(0, 18 - mean(day))));

describe.each(['Victoria', 'Kamloops', 'Winnipeg', 'Halifax', 'Yellowknife'])('the year of %s', (name) => {
  const year = estimatedYear(row(name));
  const statistics = statisticsNear(row(name));
  const { up } = sunPath(year.station);
  const global = year.diffuseHorizontalWm2.map((flux, i) => flux + year.directNormalWm2[i]! * up[i]!);

  it("has the station's degree-days", () => {
    expect(Math.abs(degreeDays(year.dryBulbC) - statistics.hdd)).toBeLessThan(2);
  });

  it("has each month's statistics", () => {
    for (const month of statistics.months) {
      const of = (series: readonly number[]) => series.slice(24 * month.firstDay, 24 * (month.firstDay + month.days));
      const daily = days(of(year.dryBulbC)).map(mean);
      const spread = Math.sqrt((mean(daily.map((c) => (c - mean(daily)) ** 2)) * month.days) / (month.days - 1));
      expect(Math.abs(mean(daily) - month.meanC)).toBeLessThan(0.1);
      expect(spread).toBeCloseTo(month.spreadK, 1);
      expect(Math.abs(mean(of(year.dewPointC)) - month.dewPointC)).toBeLessThan(0.5);
      expect(mean(of(year.windSpeedMs))).toBeCloseTo(month.windMs, 6);
      expect(24 * mean(of(global))).toBeCloseTo(month.dailyGlobalWhM2, 6);
      expect(Math.abs((24 * mean(of(year.diffuseHorizontalWm2))) / month.dailyDiffuseWhM2 - 1)).toBeLessThan(0.1);
    }
  });

  it('has clear and dull days in March', () => {
    const daily = days(global).slice(59, 90).map(mean);
    expect(Math.max(...daily)).toBeGreaterThan(2.5 * Math.min(...daily));
  });

  it('is warmest in the afternoon', () => {
    const byHour = Array.from({ length: 24 }, (_, hour) => mean(days(year.dryBulbC).map((day) => day[hour]!)));
    expect([14, 15, 16]).toContain(1 + byHour.indexOf(Math.max(...byHour)));
  });
});

it("shifts a distant station to the place's own degree-days", () => {
  expect(Math.abs(degreeDays(estimatedYear(row('Whistler')).dryBulbC) - 4180)).toBeLessThan(2);
});

it('prefers a newer edition among local stations', () => {
  expect(estimatedYear(row('Montréal (City Hall)'))).toMatchObject({ kind: 'estimated', source: 'CWEC2016' });
});

it('is the same every time', () => {
  expect(JSON.stringify(estimatedYear(row('Regina')))).toBe(JSON.stringify(estimatedYear(row('Regina'))));
});

const ONE_PER_STATION = [
  ...new Map(ROWS.map((location) => [statisticsNear(location).station.name, location])).values(),
];

// In a few winter months, the change from day to day alone exceeds the range.
it('has the mean daily range within 0.3 K in 99 % of all months', () => {
  const within = ONE_PER_STATION.flatMap((location) => {
    const ranges = days(estimatedYear(location).dryBulbC).map((day) => Math.max(...day) - Math.min(...day));
    return statisticsNear(location).months.map(({ firstDay, days, dailyRangeK }) =>
      Number(Math.abs(mean(ranges.slice(firstDay, firstDay + days)) - dailyRangeK) < 0.3),
    );
  });
  expect(mean(within)).toBeGreaterThan(0.99);
});

it('stays within the bounds of a weather file for every station, the polar night included', () => {
  for (const location of ONE_PER_STATION) {
    const year = estimatedYear(location);
    const { up } = sunPath(year.station);
    const within = (series: readonly number[], min: number, max: number) =>
      series.length === 8760 && series.every((value) => value >= min && value <= max);
    const checks = {
      dryBulb: within(year.dryBulbC, -70, 45),
      dewPoint: year.dewPointC.every((celsius, i) => celsius <= year.dryBulbC[i]!),
      infrared: within(year.skyInfraredWm2, 60, 560),
      beam: within(year.directNormalWm2, 0, 1100),
      diffuse: within(year.diffuseHorizontalWm2, 0, 700),
      night: year.directNormalWm2.every((flux, i) => up[i]! > 0 || flux + year.diffuseHorizontalWm2[i]! === 0),
      wind: within(year.windSpeedMs, 0, 45) && within(year.windDirectionDeg, 0, 360),
    };
    expect([location.name, Object.entries(checks).filter(([, ok]) => !ok)]).toEqual([location.name, []]);
  }
});
