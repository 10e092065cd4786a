import { HOURS_PER_WEEK, outdoorsOf, simulateServiced, type Hvac, type Surface } from '@lintel/simulation';
import type { RealData } from '../../real-data';

const FEBRUARY = 1;
const INDOOR_FAN_W = 230;
const OUTDOOR_FAN_W = 108;

type CoolingCase = readonly [weather: string, setPointC: number, sensibleW: number, latentW: number];

// ANSI/ASHRAE 140-2020, Section 5.3.
const CASES: Readonly<Record<string, CoolingCase>> = {
  CE100: ['CE100A', 22.2, 5400, 0],
  CE110: ['CE110A', 22.2, 5400, 0],
  CE120: ['CE110A', 26.7, 5400, 0],
  CE130: ['CE100A', 22.2, 270, 0],
  CE140: ['CE110A', 22.2, 270, 0],
  CE150: ['CE110A', 22.2, 5400, 1100],
  CE160: ['CE110A', 26.7, 5400, 1100],
  CE165: ['CE165A', 23.3, 5400, 1100],
  CE170: ['CE110A', 22.2, 2100, 1100],
  CE180: ['CE110A', 22.2, 2100, 4400],
  CE185: ['CE100A', 22.2, 2100, 4400],
  CE190: ['CE110A', 22.2, 270, 550],
  CE195: ['CE100A', 22.2, 270, 550],
  CE200: ['CE200A', 26.7, 6120, 1817],
};

/** NREL's fit of the standard's performance table, within the range that it was made for. */
function fitted(a: number, b: number, c: number, d: number, e: number, f: number): Hvac.TemperatureCurve {
  return (wetBulbC, outdoorC) => {
    const w = Math.min(23.7, Math.max(13, wetBulbC));
    const t = Math.min(48.1, Math.max(27.4, outdoorC));
    return a + b * w + c * w * w + d * t + e * t * t + f * w * t;
  };
}

const COIL: Hvac.CoolingCoil = {
  kind: 'direct-expansion',
  capacityW: 8181,
  inputW: 8181 / 4.161,
  sensibleShare: 0.7774,
  capacity: fitted(0.43863482, 0.0425918, 0.00015024, 0.00100248, -0.00003314, -0.00046664),
  inputRatio: fitted(0.7712758, -0.02218018, 0.00074086, 0.01306849, 0.00039124, -0.00082052),
  partLoad: { curve: (load) => load / (0.771 + 0.229 * load), stages: 1, leastLoad: 0 },
};

const side = (areaM2: number, tiltDeg: number, azimuthDeg: number): Surface => ({
  areaM2,
  tiltDeg,
  azimuthDeg,
  layers: [{ resistanceM2KW: 100, capacityJM2K: 0 }],
  inside: { emittance: 0.9, absorptance: 0.6 },
  outside: { emittance: 0.9, absorptance: 0.1 },
  beyond: tiltDeg === 180 ? { kind: 'sheltered' } : { kind: 'outdoors', roughness: 1 },
});

const always = (value: number): Hvac.Week => new Float64Array(HOURS_PER_WEEK).fill(value);

/** Each case's metrics for February, named as in the table of results. */
export function runCoolingCases(data: RealData): Map<string, Record<string, number>> {
  return new Map(Object.entries(CASES).map(([name, spec]) => [name, run(spec, data)]));
}

function run(spec: CoolingCase, data: RealData): Record<string, number> {
  const year = simulateServiced(modelOf(spec), outdoorsOf(data.weather(`bestest/equipment/${spec[0]}.epw.gz`)));
  const kwh = (monthlyWh: Float64Array | undefined): number => (monthlyWh?.[FEBRUARY] ?? NaN) / 1000;
  const drawn = (use: Hvac.Use): number => kwh(year.accounts.find((account) => account.use === use)?.monthlyWh);
  const [fan, cooling] = [drawn('fans'), drawn('cooling')];
  const [sensible, latent] = [kwh(year.airSystems[0]?.sensibleCoolingWh), kwh(year.airSystems[0]?.latentCoolingWh)];
  // The two fans cycle together, and the engine meters the outdoor one with the compressor.
  const outdoorFan = (fan * OUTDOOR_FAN_W) / INDOOR_FAN_W;
  return {
    cooling_energy_total: cooling + fan,
    cooling_energy_compressor: cooling - outdoorFan,
    supply_fan: fan,
    condenser_fan: outdoorFan,
    evaporator_load_total: sensible + latent,
    evaporator_load_sensible: sensible,
    evaporator_load_latent: latent,
    envelope_load_total: sensible + latent - fan,
    envelope_load_sensible: sensible - fan,
    envelope_load_latent: latent,
    feb_mean_cop: (sensible + latent - fan) / (cooling + fan),
    feb_mean_idb: year.zones[0]?.meanAirC[FEBRUARY] ?? NaN,
    feb_mean_hum_ratio: year.zones[0]?.meanHumidityRatio[FEBRUARY] ?? NaN,
  };
}

function modelOf([, setPointC, sensibleW, latentW]: CoolingCase): Hvac.ServicedModel {
  const room: Hvac.ServicedZone = {
    id: 'room',
    volumeM3: 129.6,
    midHeightM: 1.35,
    surfaces: [
      side(48, 0, 0),
      side(48, 180, 0),
      side(21.6, 90, 0),
      side(21.6, 90, 180),
      side(16.2, 90, 90),
      side(16.2, 90, 270),
    ],
    windows: [],
    convectiveGainW: always(sensibleW),
    radiantGainW: always(0),
    returnGainW: always(0),
    latentGainW: always(latentW),
    leakageM3s: always(0),
    leakagePerWindM3s: 0,
    occupancy: always(1),
    heatingC: always(-Infinity),
    coolingC: always(setPointC),
    throttlingK: 0,
  };
  const unit: Hvac.AirSystem = {
    id: 'unit',
    copies: 1,
    terminals: [{ zone: 'room', supplyM3s: 0.425, outdoorAirM3s: 0 }],
    ventilatesOnly: false,
    running: always(0),
    supplyFan: { powerW: INDOOR_FAN_W, curve: () => 1 },
    control: { kind: 'load' },
    coldestC: -Infinity,
    warmestC: Infinity,
    heaters: [],
    cooling: COIL,
  };
  const plant = { heatingLoops: [], coolingLoops: [], waterLoops: [], serviceWater: [], scheduledLoads: [] };
  return { terrain: 'open', groundReflectance: 0.2, zones: [room], airSystems: [unit], ...plant };
}
