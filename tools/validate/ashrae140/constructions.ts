import type { Glazing, Layer, Pane } from '@lintel/simulation';

// The figures of ANSI/ASHRAE 140-2020, Section 5.2.
const material =
  (conductivity: number, density: number, specificHeat: number) =>
  (thicknessM: number): Layer => ({
    resistanceM2KW: thicknessM / conductivity,
    capacityJM2K: thicknessM * density * specificHeat,
  });

const plasterboard = material(0.16, 950, 840);
const fibreglass = material(0.04, 12, 840);
const foam = material(0.04, 10, 1400);
const wood = material(0.14, 530, 900);
const timber = material(0.14, 650, 1200);
const floorInsulation = material(0.04, 0, 0);
const block = material(0.51, 1400, 1000);
const slab = material(1.13, 1400, 1000);
const glass = material(1, 2470, 750);

export type Assemblies = Readonly<Record<'wall' | 'floor' | 'roof', readonly Layer[]>>;

export const LIGHT: Assemblies = {
  wall: [plasterboard(0.012), fibreglass(0.066), wood(0.009)],
  floor: [timber(0.025), floorInsulation(1.003)],
  roof: [plasterboard(0.01), fibreglass(0.1118), wood(0.019)],
};
export const LIGHT_PLUS: Assemblies = {
  ...LIGHT,
  wall: [plasterboard(0.012), foam(0.25), wood(0.009)],
  roof: [plasterboard(0.01), fibreglass(0.4), wood(0.019)],
};
export const HEAVY: Assemblies = {
  ...LIGHT,
  wall: [block(0.1), foam(0.0615), wood(0.009)],
  floor: [slab(0.08), floorInsulation(1.007)],
};
export const HEAVY_PLUS: Assemblies = {
  ...HEAVY,
  wall: [block(0.1), foam(0.2452), wood(0.009)],
  roof: LIGHT_PLUS.roof,
};
export const COMMON_WALL: readonly Layer[] = [block(0.2)];

const AIR_GAP = 0.192;
export const OPAQUE_PANEL: readonly Layer[] = [
  glass(0.003048),
  { resistanceM2KW: AIR_GAP, capacityJM2K: 0 },
  glass(0.003048),
];

const CLEAR: Pane = {
  transmittance: 0.834,
  outerReflectance: 0.075,
  innerReflectance: 0.075,
  resistanceM2KW: 0.003048,
};
const LOW_E: Pane = { transmittance: 0.452, outerReflectance: 0.359, innerReflectance: 0.397, resistanceM2KW: 0.00318 };
/** What is left of the stated U of 1.19 once the panes and the stated films, 4.5 and 17.8, are taken out. */
const ARGON_GAP = 1 / 1.19 - 1 / 4.5 - 1 / 17.8 - CLEAR.resistanceM2KW - LOW_E.resistanceM2KW;

export const DOUBLE: Glazing = { kind: 'panes', panes: [CLEAR, CLEAR], gapsM2KW: [AIR_GAP] };
export const DOUBLE_LOW_E: Glazing = { kind: 'panes', panes: [LOW_E, CLEAR], gapsM2KW: [ARGON_GAP] };
export const SINGLE: Glazing = { kind: 'panes', panes: [CLEAR], gapsM2KW: [] };
