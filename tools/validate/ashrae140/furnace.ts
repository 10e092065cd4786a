import { outdoorsOf, runHeating, simulateZones, total, type Model } from '@lintel/simulation';
import type { RealData } from '../../real-data';

const HOURS = 2160;
const CAPACITY_W = 10_000;
const FAN_W = 200;
const DRAUGHT_FAN_W = 50;
const GAS_J_PER_M3 = 38e6;

interface FurnaceCase {
  readonly weather: string;
  readonly efficiency?: number;
  readonly fan?: 'always' | 'cycles';
  readonly draughtFan?: boolean;
}

// ANSI/ASHRAE 140-2020, Section 5.4: the cases that have an analytical solution.
const CASES: Readonly<Record<string, FurnaceCase>> = {
  HE100: { weather: 'HE100W', efficiency: 1 },
  HE110: { weather: 'HE100W' },
  HE120: { weather: 'HE120W' },
  HE130: { weather: 'HE130W' },
  HE140: { weather: 'HE140W' },
  HE150: { weather: 'HE140W', fan: 'always' },
  HE160: { weather: 'HE140W', fan: 'cycles' },
  HE170: { weather: 'HE140W', fan: 'always', draughtFan: true },
};

const FILM = { emittance: 0, absorptance: 0, fixedCoefficientWM2K: 20 };

/** The analytical solution has heat leave by the roof alone. */
const ROOM: Model = {
  terrain: 'open',
  groundReflectance: 0.2,
  zones: [
    {
      id: 'room',
      volumeM3: 129.6,
      midHeightM: 1.35,
      surfaces: [
        {
          areaM2: 48,
          tiltDeg: 0,
          azimuthDeg: 0,
          layers: [{ resistanceM2KW: 0.01 / 0.0714, capacityJM2K: 0 }],
          inside: FILM,
          outside: FILM,
          beyond: { kind: 'outdoors', roughness: 1 },
        },
      ],
      windows: [],
      outdoorAirM3s: 0,
      convectiveGainW: 0,
      radiantGainW: 0,
      heatingC: 20,
    },
  ],
};

const PART_LOAD = {
  at: (x: number): number => x / (0.0080472574 + 0.87564457 * x + 0.29249943 * x ** 2 - 0.17624156 * x ** 3),
};

/** Each case's metrics, named as in the table of results. */
export function runFurnaceCases(data: RealData): Map<string, Record<string, number>> {
  return new Map(Object.entries(CASES).map(([name, spec]) => [name, run(spec, data)]));
}

function run({ weather, efficiency = 0.8, fan, draughtFan }: FurnaceCase, data: RealData): Record<string, number> {
  const outdoors = outdoorsOf(data.weather(`bestest/equipment/${weather}.epw.gz`));
  const loadW = simulateZones(ROOM, outdoors)[0]!.heatingW.subarray(0, HOURS);
  const furnace = {
    capacityW: CAPACITY_W,
    efficiency,
    partLoad: PART_LOAD,
    auxiliaryW: draughtFan ? DRAUGHT_FAN_W : 0,
    pumpW: 0,
    pilotW: 0,
    ducted: true,
    lockoutAboveC: Infinity,
    share: 1,
  };
  const year = runHeating(
    { leading: [], following: [furnace], fan: { powerW: fan ? FAN_W : 0, baseDuty: fan === 'always' ? 1 : 0 } },
    loadW,
    outdoors.airC,
  );
  const { outputWh, inputWh, auxiliaryWh } = year.burners[0]!;
  return {
    // The analytical load counts the heat of a fan that cycles with the burner.
    furnace_load: 3.6e-6 * (fan === 'cycles' ? total(loadW) : outputWh),
    furnace_input: 3.6e-6 * inputWh,
    fuel_flow: inputWh / HOURS / GAS_J_PER_M3,
    fan_energy: (year.fanWh + auxiliaryWh) / 1000,
  };
}
