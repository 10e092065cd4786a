import type { Layer } from './layers';
import type { MaterialName } from './materials';

export interface Use {
  /** Inside and outside air films together. Soil has none. */
  readonly filmsRsi: number;
  /** Layers from the inside out. */
  readonly assemblies: Readonly<Record<string, readonly Layer[]>>;
}

const GYPSUM: Layer = { material: 'gypsum-board' };
const solid = (material: MaterialName, thicknessMm: number): Layer => ({ material, thicknessMm });
const framed = (material: MaterialName, thicknessMm: number, share: number): Layer => ({
  material,
  thicknessMm,
  framing: { material: 'wood', share },
});

// Cladding is left out, so that a name holds whatever the finish. Wall shares: NBC Table A-9.36.2.4.(1)-A.
const studs = (batt: MaterialName, depthMm: number, share: number): Layer[] => [
  GYPSUM,
  framed(batt, depthMm, share),
  solid('osb', 11),
];
const attic = (depthMm: number): Layer[] => [
  GYPSUM,
  framed('loose-cellulose', 89, 0.11),
  solid('loose-cellulose', depthMm - 89),
];
const joists = (batt: MaterialName, depthMm: number): Layer => framed(batt, depthMm, 0.13);
const ICF = [GYPSUM, solid('eps', 67), solid('concrete', 150), solid('eps', 67)];

export const USES = {
  wall: {
    filmsRsi: 0.12 + 0.03,
    assemblies: {
      '2x4-406-r14': studs('batt-r14', 89, 0.23),
      '2x6-406-r20': studs('batt-r20', 140, 0.23),
      '2x6-406-r22': studs('batt-r22', 140, 0.23),
      '2x6-406-r24': studs('batt-r24', 140, 0.23),
      '2x6-610-r22': studs('batt-r22', 140, 0.2),
      '2x6-610-r24': studs('batt-r24', 140, 0.2),
      'icf-67': ICF,
    },
  },
  ceiling: {
    filmsRsi: 0.11 + 0.03,
    assemblies: {
      'attic-cellulose-300': attic(300),
      'attic-cellulose-400': attic(400),
      'attic-cellulose-500': attic(500),
      '2x10-406-r31': [GYPSUM, joists('batt-r31', 235)],
      '2x12-406-r40': [GYPSUM, joists('batt-r40', 286)],
    },
  },
  exposedFloor: {
    filmsRsi: 0.16 + 0.03,
    assemblies: {
      '2x10-406-r31': [solid('plywood', 15.5), joists('batt-r31', 235)],
      '2x12-406-r40': [solid('plywood', 15.5), joists('batt-r40', 286)],
    },
  },
  foundationWall: {
    filmsRsi: 0.12,
    assemblies: {
      'concrete-200': [solid('concrete', 200)],
      'concrete-2x4-610-r14': [GYPSUM, framed('batt-r14', 89, 0.13), solid('concrete', 200)],
      'concrete-2x6-610-r22': [GYPSUM, framed('batt-r22', 140, 0.13), solid('concrete', 200)],
      'icf-67': ICF,
    },
  },
  foundationFloor: {
    filmsRsi: 0.16,
    assemblies: {
      'slab-100': [solid('concrete', 100)],
      'slab-xps-50': [solid('concrete', 100), solid('xps', 50)],
      'slab-xps-75': [solid('concrete', 100), solid('xps', 75)],
      'slab-eps-100': [solid('concrete', 100), solid('eps', 100)],
    },
  },
} as const satisfies Record<string, Use>;
