import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { sampleEpw } from '../testing/sample-epw';
import { readWeather } from './read-weather';

const EPW = sampleEpw('Prince George, BC');
const LINES = EPW.trimEnd().split('\n');
const NOON_IN_JUNE = 160 * 24 + 11;

const read = (text: string | string[]) => readWeather(Buffer.from([text].flat().join('\n')));
function year(text: string | string[]) {
  const weather = read(text);
  if (!weather.ok) throw new Error(JSON.stringify(weather.problems));
  return weather.value;
}
const refusal = (code: string, rest = {}) => ({ ok: false, problems: [{ code, ...rest }] });

/** Sets fields, counted from 0, in the hours chosen. */
function edit(fields: (hour: number) => Record<number, string | number> | false): string[] {
  return LINES.map((line, i) => (i < 8 ? line : Object.assign(line.split(','), fields(i - 8)).join()));
}
const gap = (field: number, mark: string | number, start: number, hours: number) =>
  edit((hour) => hour >= start && hour < start + hours && { [field]: mark });

const CLEAN = year(EPW);

it('reads each field from its place', () => {
  const fields = { 6: -12.5, 7: -15.1, 9: 93210, 12: 222, 14: 801, 15: 63, 20: 270, 21: 3.6, 30: 12 };
  const lines = edit((hour) => hour === 11 && fields);
  lines[0] = 'LOCATION,"Lac, Saint=Jean",PQ,CAN,CWEC2016,718960,53.88,-122.68,-8.0,691.5';
  const { station, kind, source, ...series } = year(lines);
  expect({ ...station, kind, source }).toEqual({
    ...{ name: 'Lac, Saint-Jean', province: 'QC', latitudeDeg: 53.88, longitudeDeg: -122.68, timeZoneH: -8 },
    ...{ elevationM: 691.5, kind: 'measured', source: 'CWEC2016' },
  });
  expect(Object.values(series).map((values) => values[11])).toEqual([-12.5, -15.1, 93210, 222, 801, 63, 3.6, 270, 1]);
  expect(Object.values(series).map((values) => values.length)).toEqual(Array(9).fill(8760));
});

it.each([
  ['CRLF, a byte-order mark and gzip', gzipSync(`\ufeff${EPW.replaceAll('\n', '\r\n')}`)],
  ['no last line end', Buffer.from(EPW.trimEnd())],
  ['blank lines', Buffer.from(`\n${EPW.replaceAll('\n', '\n\n')},,,\n`)],
  ['padded rows', Buffer.from(EPW.replaceAll('\n', ',,,\n'))],
  ['spaces after commas', Buffer.from(EPW.replaceAll(',', ', '))],
  ['semicolons and decimal commas', Buffer.from(EPW.replaceAll(',', ';').replace(/(\d)\.(\d)/g, '$1,$2'))],
])('reads the same year from a file with %s', (_, bytes) => {
  expect(JSON.stringify(readWeather(bytes))).toBe(JSON.stringify({ ok: true, value: CLEAN }));
});

it('reads any decimal as Number does', () => {
  const decimals = fc.sample(fc.tuple(fc.double({ min: -70, max: 70, noNaN: true }), fc.nat(18)), {
    seed: 1,
    numRuns: 8760,
  });
  const texts = decimals.map(([value, places]) => (places === 18 ? value.toExponential(3) : value.toFixed(places)));
  expect(year(edit((hour) => ({ 6: texts[hour]! }))).dryBulbC).toEqual(texts.map((text) => Number(text) + 0));
});

it('leaves out 29 February', () => {
  const march = 8 + 59 * 24;
  const leapDay = LINES.slice(march - 24, march).map((line) => line.replace('2001,2,28', '2004,2,29'));
  expect(year([...LINES.slice(0, march), ...leapDay, ...LINES.slice(march)]).dryBulbC).toEqual(CLEAN.dryBulbC);
});

describe('missing values', () => {
  it('are bridged by a straight line', () => {
    const marks = [0, 99.9, '', 99.9, 4];
    expect(year(edit((hour) => hour >= 10 && hour < 15 && { 6: marks[hour - 10]! })).dryBulbC.slice(10, 15)).toEqual([
      0, 1, 2, 3, 4,
    ]);
  });

  it('take their one neighbour at the ends of the year', () => {
    expect(year(gap(21, 999, 0, 2)).windSpeedMs[0]).toBe(CLEAN.windSpeedMs[2]);
    expect(year(gap(21, 999, 8758, 2)).windSpeedMs[8759]).toBe(CLEAN.windSpeedMs[8757]);
  });

  it.each([
    [6, 99.9],
    [7, 99.9],
    [12, 9999],
    [14, 9999],
    [15, 9999],
    [21, 999],
  ])('in field %i are filled for 6 hours, and refused for 7', (field, mark) => {
    const start = NOON_IN_JUNE - 3;
    expect(read(gap(field, mark, start, 6)).ok).toBe(true);
    expect(read(gap(field, mark, start, 7))).toMatchObject(
      refusal('weather-gap-long', { line: start + 9, figures: { field: field + 1, hours: 7 } }),
    );
  });

  it('are filled for 438 hours of a year at most', () => {
    const scattered = (hours: number) => read(edit((hour) => hour % 2 === 0 && hour < 2 * hours && { 6: 99.9 }));
    expect(scattered(438).ok).toBe(true);
    expect(scattered(439)).toMatchObject(refusal('weather-gaps-many'));
  });

  it('of sunshine at night are zero', () => {
    expect(year(gap(14, 9999, 17, 14)).directNormalWm2.slice(17, 31)).toEqual(Array(14).fill(0));
  });

  it('of dew point, pressure and sky infrared follow from the other fields', () => {
    const { dewPointC, pressurePa, skyInfraredWm2 } = year(
      edit(() => ({ 6: 20, 7: 99.9, 8: 52.5, 9: 999999, 12: 9999, 22: 10, 23: 0 })),
    );
    // Psychrometric tables: 1228 Pa at 10 °C is 52.5 % of 2339 Pa at 20 °C. The station lies at 691 m.
    expect(dewPointC[0]).toBeCloseTo(10, 1);
    expect(pressurePa[0]).toBeCloseTo(93_295, -1);
    expect(skyInfraredWm2[0]).toBeCloseTo(341.2, 0);
  });
});

describe('snow', () => {
  const cover = (fields: (hour: number) => Record<number, number>) => year(edit(fields)).snowCover;

  it('comes from the depth, or else from the albedo', () => {
    expect(cover((hour) => ({ 30: hour === 4000 ? 3 : 0, 32: 0.6 })).indexOf(1)).toBe(4000);
    expect(cover((hour) => ({ 30: 999, 32: hour === 4000 ? 0.6 : 0.2 })).indexOf(1)).toBe(4000);
    expect(cover(() => ({ 30: 0, 32: 0.2 }))).not.toContain(1);
  });

  it.each([0, 999])('comes from the temperature when both are %i all year', (mark) => {
    const snow = cover((hour) => ({ 6: hour < 2000 ? -10 : 10, 30: mark, 32: mark }));
    expect([snow[1000], snow[5000]]).toEqual([1, 0]);
  });
});

it('keeps the dew point at or below the dry bulb, and the sun at or above zero', () => {
  const { dewPointC, diffuseHorizontalWm2 } = year(edit((hour) => hour === 0 && { 6: 5, 7: 5.4, 15: -2 }));
  expect([dewPointC[0], diffuseHorizontalWm2[0]]).toEqual([5, 0]);
});

const withHeader = (from: string, to: string) => EPW.replace(from, to);

it.each([
  ['weather-short', 5000, LINES.slice(0, 5000)],
  ['weather-short', 8767, LINES.slice(0, -1)],
  ['weather-short', 8768, EPW.slice(0, -20)],
  ['weather-short', 8, LINES.slice(0, 8)],
  ['weather-header-incomplete', 4, LINES.slice(0, 4)],
  ['weather-too-long', 8769, [...LINES, LINES[8]!]],
  ['weather-out-of-order', 101, LINES.filter((_, i) => i !== 100)],
  ['weather-row-short', 101, LINES.map((line, i) => (i === 100 ? '2001,1,4,21' : line))],
  ['weather-value-wrong', 12, gap(6, 'cold', 3, 1)],
  ['weather-value-wrong', 12, gap(6, 70.1, 3, 1)],
  ['weather-value-wrong', 12, gap(21, -1, 3, 1)],
  ['weather-not-hourly', 8, withHeader('DATA PERIODS,1,1', 'DATA PERIODS,1,4')],
  ['weather-position-wrong', 1, withHeader('53.88', '153.88')],
  ['weather-zone-wrong', 1, withHeader('-122.68', '122.68')],
  ['weather-location-incomplete', 1, 'LOCATION,Prince George'],
])('refuses with %s at line %i', (code, line, text) => {
  expect(read(text)).toMatchObject(refusal(code, { line }));
});

it('refuses another kind of file', () => {
  expect(read('lintel: 1')).toMatchObject(refusal('weather-format-unknown'));
});
