import {
  ln,
  skyInfraredWm2,
  snowCoverFromTemperature,
  standardPressurePa,
  sunPath,
  type Station,
  type WeatherYear,
} from '@lintel/climate';
import type { Checked, Problem } from '@lintel/design';
import { readText } from '../text/read-text';
import { COLUMNS, type ColumnName } from './columns';
import { bridgeShortGaps, fillGaps, gapsIn, MAX_FILLED_HOURS, MAX_GAP_HOURS } from './gaps';
import { readHeader } from './header';
import { readHours, type Hours } from './hours';

const SNOW_ALBEDO = 0.45;

/** Reads an EnergyPlus weather file (EPW) of one whole year. */
export function readWeather(bytes: Uint8Array): Checked<WeatherYear> {
  const decoded = readText(bytes);
  if (!decoded.ok) return decoded;
  const text = withCommas(decoded.value);
  const header = readHeader(text);
  if (!header.ok) return header;
  const hours = readHours(text, header.value);
  if (!hours.ok) return hours;
  const { station, source } = header.value;
  const problems = complete(hours.value, station);
  if (problems.length > 0) return { ok: false, problems };

  const { columns } = hours.value;
  const value: WeatherYear = {
    kind: 'measured',
    station,
    source,
    dryBulbC: columns.dryBulb,
    dewPointC: columns.dewPoint.map((celsius, hour) => Math.min(celsius, columns.dryBulb[hour] ?? celsius)),
    pressurePa: columns.pressure,
    skyInfraredWm2: columns.skyInfrared,
    directNormalWm2: columns.directNormal.map((flux) => Math.max(0, flux)),
    diffuseHorizontalWm2: columns.diffuse.map((flux) => Math.max(0, flux)),
    windSpeedMs: columns.windSpeed,
    windDirectionDeg: columns.windDirection,
    snowCover: snowCover(columns),
  };
  return { ok: true, value };
}

/** Undoes what a spreadsheet does: quotes, and semicolons or tabs with decimal commas. */
function withCommas(text: string): string {
  const unquoted = text.replaceAll('"', '');
  const separator = /^\s*LOCATION *([;\t])/i.exec(unquoted)?.[1];
  return separator ? unquoted.replaceAll(',', '.').replaceAll(separator, ',') : unquoted;
}

/** Fills the gaps in place, and reports those that cannot be filled. */
function complete({ columns, lines }: Hours, station: Station): Problem[] {
  const { dryBulb, dewPoint, humidity, pressure, skyInfrared, totalCloud, opaqueCloud, windDirection } = columns;
  const problems: Problem[] = [];
  const bridge = (name: ColumnName): void => {
    const gaps = gapsIn(columns[name]);
    const field = COLUMNS[name].field + 1;
    const long = gaps.find(({ hours }) => hours > MAX_GAP_HOURS);
    const hours = gaps.reduce((sum, gap) => sum + gap.hours, 0);
    if (long) {
      const figures = { field, hours: long.hours, limit: MAX_GAP_HOURS };
      problems.push({ code: 'weather-gap-long', figures, line: lines[long.start] });
    } else if (hours > MAX_FILLED_HOURS) {
      problems.push({ code: 'weather-gaps-many', figures: { field, hours, limit: MAX_FILLED_HOURS } });
    }
    bridgeShortGaps(columns[name]);
  };

  bridge('dryBulb');
  fillGaps(dewPoint, (hour) => dewPointC(dryBulb[hour] ?? NaN, humidity[hour] ?? NaN));
  bridge('dewPoint');
  bridge('windSpeed');
  for (const name of ['directNormal', 'diffuse'] as const) {
    if (!columns[name].includes(NaN)) continue;
    const { up } = sunPath(station);
    fillGaps(columns[name], (hour) => ((up[hour] ?? 0) > 0 ? NaN : 0));
    bridge(name);
  }
  if (problems.length > 0) return problems;

  fillGaps(opaqueCloud, (hour) => totalCloud[hour]);
  bridgeShortGaps(opaqueCloud);
  fillGaps(skyInfrared, (hour) =>
    skyInfraredWm2(dryBulb[hour] ?? NaN, dewPoint[hour] ?? NaN, Math.min(10, opaqueCloud[hour] ?? NaN)),
  );
  bridge('skyInfrared');
  bridgeShortGaps(pressure);
  fillGaps(pressure, () => standardPressurePa(station.elevationM));
  fillGaps(windDirection, (hour) => windDirection[hour - 1] ?? 0);
  return problems;
}

/** The Magnus formula. */
function dewPointC(dryBulbC: number, humidityPercent: number): number {
  const gamma = ln(humidityPercent / 100) + (17.625 * dryBulbC) / (243.04 + dryBulbC);
  return (243.04 * gamma) / (17.625 - gamma);
}

function snowCover({ snowDepth, albedo, dryBulb }: Hours['columns']): number[] {
  // Many files write a depth of 0 all year when none was recorded.
  const depthRecorded = snowDepth.some((depth) => depth > 0);
  const cover = snowDepth.map((depth, hour) => {
    if (depthRecorded && depth >= 0) return depth > 0 ? 1 : 0;
    const reflectance = albedo[hour] ?? NaN;
    return Number.isNaN(reflectance) ? NaN : Number(reflectance >= SNOW_ALBEDO);
  });
  if (cover.includes(NaN)) {
    const estimate = snowCoverFromTemperature(dryBulb);
    fillGaps(cover, (hour) => estimate[hour]);
  }
  return cover;
}
