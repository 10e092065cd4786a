import { incidentSolar, outdoorsOf, simulateZones, total, type Outdoors, type ZoneYear } from '@lintel/simulation';
import type { RealData } from '../../real-data';
import { FABRIC_CASES } from './cases';
import { GROUND_REFLECTANCE, modelOf, PLANES, WINDOW_M2 } from './room';

const STEFAN_BOLTZMANN = 5.670374419e-8;

export interface FabricRuns {
  /** A metric of a case, or of the difference between two such as `610-600`. */
  valueOf(name: string, metric: string): number | undefined;
  /** The 24 loads of a day given as MM-DD, in kWh, with heating positive. */
  loadsOn(name: string, date: string): number[];
}

export function runFabricCases(data: RealData): FabricRuns {
  const outdoors = outdoorsOf(data.weather('bestest/725650TYCST.epw.gz'));
  const runs = new Map(
    Object.entries(FABRIC_CASES).map(([name, spec]) => [name, simulateZones(modelOf(spec), outdoors)]),
  );
  const metrics = new Map([...runs].map(([name, zones]) => [name, { ...metricsOf(zones), ...sunOf(name, outdoors) }]));
  return {
    valueOf(name, metric) {
      const [first, second] = name.split('-').map((each) => metrics.get(each)?.[metric] ?? NaN);
      const value = (first ?? NaN) - (second ?? 0);
      return Number.isNaN(value) ? undefined : value;
    },
    loadsOn(name, date) {
      const start = (Date.parse(`2021-${date}`) - Date.parse('2021-01-01')) / 3.6e6;
      const { heatingW, coolingW } = runs.get(name)![0]!;
      return Array.from({ length: 24 }, (_, hour) => (heatingW[start + hour]! - coolingW[start + hour]!) / 1000);
    },
  };
}

/** Loads are those of the first zone and temperatures those of the last, which differ only beside the sunspace. */
function metricsOf(zones: readonly ZoneYear[]): Record<string, number> {
  const { heatingW, coolingW } = zones[0]!;
  return {
    annual_heating: total(heatingW) / 1e6,
    annual_cooling: total(coolingW) / 1e6,
    peak_heating: Math.max(...heatingW) / 1000,
    peak_cooling: Math.max(...coolingW) / 1000,
    ...extremes('temperature', zones.at(-1)!.airC),
  };
}

function extremes(what: string, values: Float64Array): Record<string, number> {
  return {
    [`max_${what}`]: Math.max(...values),
    [`min_${what}`]: Math.min(...values),
    [`mean_${what}`]: total(values) / values.length,
  };
}

function sunOf(name: string, outdoors: Outdoors): Record<string, number> {
  if (!/^6[0-7]0$/.test(name)) return {};
  const spec = FABRIC_CASES[name]!;
  const side = spec.facing === 'south' ? 'south' : 'west';
  const model = modelOf(spec);
  const room = model.zones[0]!;
  const windows = room.windows.filter(({ azimuthDeg }) => azimuthDeg === PLANES[side].azimuthDeg);
  const [year] = simulateZones({ ...model, zones: [{ ...room, windows }] }, outdoors);
  const transmitted = { [`transmitted_solar_${side}`]: year!.transmittedSolarJ / 3.6e6 / (WINDOW_M2 * windows.length) };
  if (name !== '600') return transmitted;

  const incident = Object.entries(PLANES).map(([key, plane]): [string, number] => [
    `incident_solar_${key}`,
    total(incidentSolar(plane, outdoors.sky, GROUND_REFLECTANCE)) / 1000,
  ]);
  const skyC = Float64Array.from(outdoors.weather.skyInfraredWm2, (flux) => (flux / STEFAN_BOLTZMANN) ** 0.25 - 273.15);
  return { ...transmitted, ...Object.fromEntries(incident), ...extremes('sky_temperature', skyC) };
}
