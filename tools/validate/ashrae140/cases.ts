import type { Glazing, Zone } from '@lintel/simulation';
import { DOUBLE, DOUBLE_LOW_E, HEAVY, HEAVY_PLUS, LIGHT, LIGHT_PLUS, SINGLE, type Assemblies } from './constructions';

type BothSides<Value> = readonly [inside: Value, outside: Value];

export interface FabricCase {
  readonly assemblies: Assemblies;
  readonly openings: Glazing | 'opaque' | 'none';
  readonly facing: 'south' | 'east-west';
  readonly shaded: boolean;
  readonly thermostat: Pick<Zone, 'heatingC' | 'coolingC'>;
  readonly airChanges: number;
  readonly nightFan: boolean;
  readonly gainW: number;
  readonly emittance: BothSides<number>;
  readonly absorptance: BothSides<number>;
  readonly fixedCoefficients: BothSides<boolean>;
  readonly sunspace: boolean;
}

const hours = (valueAt: (hour: number) => number): number[] => Array.from({ length: 24 }, (_, hour) => valueAt(hour));
export const isNight = (hour: number): boolean => hour < 7 || hour >= 18;

const TIGHT = { thermostat: { heatingC: 20, coolingC: 20 } };
const DEADBAND = { thermostat: { heatingC: 20, coolingC: 27 } };
// The ramp from 10 to 20 °C has a mean of 15 over its hour.
const SETBACK = { heatingC: hours((hour) => (hour < 7 || hour === 23 ? 10 : hour === 7 ? 15 : 20)), coolingC: 27 };

const BASE: FabricCase = {
  ...DEADBAND,
  assemblies: LIGHT,
  openings: DOUBLE,
  facing: 'south',
  shaded: false,
  airChanges: 0.5,
  nightFan: false,
  gainW: 200,
  emittance: [0.9, 0.9],
  absorptance: [0.6, 0.6],
  fixedCoefficients: [false, false],
  sunspace: false,
};

function series(digit: string, assemblies: Assemblies, insulated: Assemblies): Record<string, FabricCase> {
  const base = { ...BASE, assemblies };
  const vented = {
    ...base,
    nightFan: true,
    thermostat: { coolingC: hours((hour) => (isNight(hour) ? Infinity : 27)) },
  };
  return {
    [`${digit}00`]: base,
    [`${digit}10`]: { ...base, shaded: true },
    [`${digit}20`]: { ...base, facing: 'east-west' },
    [`${digit}30`]: { ...base, facing: 'east-west', shaded: true },
    [`${digit}40`]: { ...base, thermostat: SETBACK },
    [`${digit}50`]: vented,
    [`${digit}80`]: { ...base, assemblies: insulated },
    [`${digit}85`]: { ...base, ...TIGHT },
    [`${digit}95`]: { ...base, ...TIGHT, assemblies: insulated },
    [`${digit}00FF`]: { ...base, thermostat: {} },
    [`${digit}50FF`]: { ...vented, thermostat: {} },
    [`${digit}80FF`]: { ...base, assemblies: insulated, thermostat: {} },
  };
}

const CASE_220: FabricCase = {
  ...BASE,
  ...TIGHT,
  airChanges: 0,
  gainW: 0,
  absorptance: [0.6, 0.1],
  openings: 'opaque',
};
const CASE_270: FabricCase = { ...CASE_220, absorptance: [0.9, 0.1], openings: DOUBLE };

export const FABRIC_CASES: Readonly<Record<string, FabricCase>> = {
  ...series('6', LIGHT, LIGHT_PLUS),
  ...series('9', HEAVY, HEAVY_PLUS),
  660: { ...BASE, openings: DOUBLE_LOW_E },
  670: { ...BASE, openings: SINGLE },
  960: { ...BASE, openings: 'none', sunspace: true },
  195: { ...CASE_220, emittance: [0.1, 0.1], openings: 'none' },
  200: { ...CASE_220, emittance: [0.1, 0.1] },
  210: { ...CASE_220, emittance: [0.1, 0.9] },
  215: { ...CASE_220, emittance: [0.9, 0.1] },
  220: CASE_220,
  230: { ...CASE_220, airChanges: 1 },
  240: { ...CASE_220, gainW: 200 },
  250: { ...CASE_220, absorptance: [0.6, 0.9] },
  270: CASE_270,
  280: { ...CASE_270, absorptance: [0.1, 0.1] },
  290: { ...CASE_270, shaded: true },
  300: { ...CASE_270, facing: 'east-west' },
  310: { ...CASE_270, facing: 'east-west', shaded: true },
  320: { ...CASE_270, ...DEADBAND },
  395: { ...CASE_220, ...DEADBAND, openings: 'none' },
  400: { ...CASE_220, ...DEADBAND },
  410: { ...CASE_220, ...DEADBAND, airChanges: 0.5 },
  420: { ...BASE, openings: 'opaque', absorptance: [0.6, 0.1] },
  430: { ...BASE, openings: 'opaque' },
  440: { ...BASE, absorptance: [0.1, 0.6] },
  450: { ...BASE, fixedCoefficients: [true, true] },
  460: { ...BASE, fixedCoefficients: [true, false] },
  470: { ...BASE, fixedCoefficients: [false, true] },
  800: { ...BASE, assemblies: HEAVY, openings: 'opaque' },
  810: { ...BASE, assemblies: HEAVY, absorptance: [0.1, 0.6] },
};
