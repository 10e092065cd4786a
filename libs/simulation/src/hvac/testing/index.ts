import { outdoorsOf } from '../../outdoors';
import { total } from '../../series';
import { plainYear, wall } from '../../testing';
import type { AirSystem, ServicedModel, ServicedZone } from '../model';
import { simulateServiced } from '../simulate-serviced';
import type { ServicedYear } from '../year';

/** Of dry air at 20 °C and sea level: 1.2041 kg/m³ × 1006 J/(kg·K). */
export const AIR_WK_PER_M3S = 1211.35;

export const always = (value: number) => new Float64Array(168).fill(value);
export const flat = () => 1;
export const linear = { curve: (load: number) => load, stages: 1, leastLoad: 0 };
export const electric = (capacityW = 1e5) => ({ kind: 'electric', capacityW }) as const;
export const compressor = (capacityW: number, cop: number) => ({
  capacityW,
  inputW: capacityW / cop,
  capacity: flat,
  inputRatio: flat,
  partLoad: linear,
});
export const dx = (capacityW = 20_000, cop = 4) =>
  ({ kind: 'direct-expansion', sensibleShare: 0.75, ...compressor(capacityW, cop) }) as const;

/** It loses 50 W/K, and is held between 20 and 24 °C. */
export const zone = (changes: Partial<ServicedZone> = {}): ServicedZone => ({
  id: 'room',
  volumeM3: 100,
  midHeightM: 2,
  surfaces: [wall()],
  windows: [],
  convectiveGainW: always(0),
  radiantGainW: always(0),
  returnGainW: always(0),
  latentGainW: always(0),
  leakageM3s: always(0),
  leakagePerWindM3s: 0,
  occupancy: always(1),
  heatingC: always(20),
  coolingC: always(24),
  throttlingK: 0,
  ...changes,
});

export const unit = (changes: Partial<AirSystem> = {}, outdoorAirM3s = 0): AirSystem => ({
  id: 'unit',
  copies: 1,
  terminals: [{ zone: 'room', supplyM3s: 1, outdoorAirM3s }],
  ventilatesOnly: false,
  running: always(1),
  supplyFan: { powerW: 0, curve: flat },
  control: { kind: 'load' },
  coldestC: 10,
  warmestC: 45,
  heaters: [],
  ...changes,
});

export interface Steady extends ServicedYear {
  /** The mean draw of a use, of one owner or of all. */
  watts(use: string, owner?: string): number;
}

/** A year at one temperature, in air too dry to wet a coil unless a dew point is given. */
export function steady(outdoorC: number, model: Partial<ServicedModel>, dewPointC = -30): Steady {
  const weather = { ...plainYear(outdoorC), dewPointC: Array<number>(8760).fill(dewPointC) };
  const none = {
    airSystems: [],
    heatingLoops: [],
    coolingLoops: [],
    waterLoops: [],
    serviceWater: [],
    scheduledLoads: [],
  };
  const year = simulateServiced(
    { terrain: 'open', groundReflectance: 0, zones: [zone()], ...none, ...model },
    outdoorsOf(weather),
  );
  const watts = (use: string, owner?: string) =>
    year.accounts
      .filter((each) => each.use === use && (owner ?? each.owner) === each.owner)
      .reduce((sum, each) => sum + total(each.monthlyWh), 0) / 8760;
  return { ...year, watts };
}

export const meanW = (monthlyWh: Float64Array) => total(monthlyWh) / 8760;
