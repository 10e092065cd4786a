import { HOURS_PER_YEAR, type WeatherYear } from '@lintel/climate';
import type { Model, Surface, Zone } from '../model';

type Hourly = (hour: number) => number;

/** A year with no sun or wind and a sky at the air's temperature, unless told otherwise. */
export function plainYear(
  celsius: number | Hourly,
  more: Partial<Record<keyof WeatherYear, Hourly>> = {},
): WeatherYear {
  const series = (valueAt: Hourly = () => 0) => Array.from({ length: HOURS_PER_YEAR }, (_, hour) => valueAt(hour));
  const airC = typeof celsius === 'number' ? () => celsius : celsius;
  return {
    kind: 'measured',
    source: 'test',
    station: { name: 'Test', province: 'BC', latitudeDeg: 49, longitudeDeg: -120, timeZoneH: -8, elevationM: 0 },
    dryBulbC: series(airC),
    dewPointC: series((hour) => airC(hour) - 5),
    pressurePa: series(() => 101_325),
    skyInfraredWm2: series(more.skyInfraredWm2 ?? ((hour) => 5.670374419e-8 * (airC(hour) + 273.15) ** 4)),
    directNormalWm2: series(more.directNormalWm2),
    diffuseHorizontalWm2: series(more.diffuseHorizontalWm2),
    windSpeedMs: series(more.windSpeedMs),
    windDirectionDeg: series(),
    snowCover: series(more.snowCover),
  };
}

/** A face that exchanges heat by a fixed film alone, so that results can be worked out by hand. */
export const film = (coefficient: number) => ({ emittance: 0, absorptance: 0, fixedCoefficientWM2K: coefficient });

export const wall = (changes: Partial<Surface> = {}): Surface => ({
  areaM2: 100,
  tiltDeg: 90,
  azimuthDeg: 180,
  layers: [{ resistanceM2KW: 1.85, capacityJM2K: 0 }],
  inside: film(10),
  outside: film(20),
  beyond: { kind: 'outdoors', roughness: 1 },
  ...changes,
});

export const room = (changes: Partial<Zone> = {}): Zone => ({
  id: 'room',
  volumeM3: 100,
  midHeightM: 2,
  surfaces: [wall()],
  windows: [],
  outdoorAirM3s: 0,
  convectiveGainW: 0,
  radiantGainW: 0,
  heatingC: 20,
  ...changes,
});

export const modelOf = (...zones: Zone[]): Model => ({ terrain: 'open', groundReflectance: 0.2, zones });
