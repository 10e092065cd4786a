import { distanceKm, estimatedYear, findLocation, HOURS_PER_YEAR, type WeatherYear } from '@lintel/climate';
import type { Checked, Notice, Problem } from '@lintel/design';
import type { Assessment, AssessOptions } from './assessment';
import type { DesignTemperatures } from './house/conditions';

// No code gives a distance. This one only decides when a reviewer is asked to look.
const FAR_KM = 100;
const JANUARY = [0, 31 * 24] as const;
const JULY = [181 * 24, 212 * 24] as const;
const HOURLY = [
  'dryBulbC',
  'dewPointC',
  'pressurePa',
  'skyInfraredWm2',
  'directNormalWm2',
  'diffuseHorizontalWm2',
  'windSpeedMs',
  'windDirectionDeg',
  'snowCover',
] as const;

/** Where a design stands, and the weather that it meets there. */
export interface Setting {
  readonly location: string;
  readonly province: string;
  /** Left out for a place that the table of locations lacks. */
  readonly hdd?: number;
  readonly weather: WeatherYear;
  readonly designTemperatures: DesignTemperatures;
  /** Doubts about which row of the table stands for the place. */
  readonly locationNotices: readonly Notice[];
  readonly weatherNotices: readonly Notice[];
}

/** Stated degree-days settle every doubt about the place. A stated location does too, unless it is itself unknown. */
export function unsettled(
  notices: readonly Notice[],
  { location, hdd }: Pick<AssessOptions, 'location' | 'hdd'>,
): readonly Notice[] {
  if (typeof hdd === 'number') return [];
  return location ? notices.filter(({ code }) => code === 'location-by-station') : notices;
}

/** With `anywhere`, a weather year stands in for a place that the table lacks. */
export function settingOf(place: string, given: WeatherYear | undefined, anywhere: boolean): Checked<Setting> {
  const gap = given && HOURLY.find((name) => given[name]?.length !== HOURS_PER_YEAR);
  if (gap) return { ok: false, problems: [{ code: 'weather-year-incomplete', figures: { field: gap } }] };

  const match = findLocation(place, given?.station);
  if (!match.found) {
    const problem: Problem = match.problem;
    return given && anywhere ? { ok: true, value: atStation(given) } : { ok: false, problems: [problem] };
  }
  const { name, province, hdd, januaryDesignC, julyDesignC } = match.location;
  const weather = given ?? estimatedYear(match.location);
  const km = distanceKm(match.location, weather.station);
  const far = { code: 'weather-far', figures: { station: weather.station.name, location: name, km: Math.round(km) } };
  return {
    ok: true,
    value: {
      location: name,
      province,
      hdd,
      weather,
      designTemperatures: { januaryC: januaryDesignC, julyC: julyDesignC },
      locationNotices: match.notices,
      weatherNotices: [...estimateNotices(weather), ...(km > FAR_KM ? [far] : [])],
    },
  };
}

export function weatherSummary({ kind, station, source }: WeatherYear): Assessment['weather'] {
  return { kind, station: station.name, source };
}

function atStation(weather: WeatherYear): Setting {
  const { name, province } = weather.station;
  return {
    location: name,
    province,
    weather,
    designTemperatures: { januaryC: percentileC(weather, JANUARY, 0.025), julyC: percentileC(weather, JULY, 0.975) },
    locationNotices: [],
    weatherNotices: [...estimateNotices(weather), { code: 'site-from-weather', figures: { station: name } }],
  };
}

function estimateNotices({ kind, station }: WeatherYear): Notice[] {
  return kind === 'estimated' ? [{ code: 'weather-estimated', figures: { station: station.name } }] : [];
}

function percentileC(weather: WeatherYear, [from, to]: readonly [number, number], share: number): number {
  const sorted = weather.dryBulbC.slice(from, to).sort((a, b) => a - b);
  return sorted[Math.floor(share * sorted.length)] ?? NaN;
}
