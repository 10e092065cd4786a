import type { Aperture, Beyond, Face, Layer, Model, Plane, Shades, Surface, Zone } from '@lintel/simulation';
import { isNight, type FabricCase } from './cases';
import { COMMON_WALL, DOUBLE, HEAVY, OPAQUE_PANEL } from './constructions';

export const GROUND_REFLECTANCE = 0.2;
export const PLANES = {
  horizontal: { tiltDeg: 0, azimuthDeg: 0 },
  north: { tiltDeg: 90, azimuthDeg: 0 },
  east: { tiltDeg: 90, azimuthDeg: 90 },
  south: { tiltDeg: 90, azimuthDeg: 180 },
  west: { tiltDeg: 90, azimuthDeg: 270 },
  floor: { tiltDeg: 180, azimuthDeg: 0 },
} as const;

const WIDTH_M = 8;
const HEIGHT_M = 2.7;
const WINDOW = { widthM: 3, heightM: 2 };
export const WINDOW_M2: number = WINDOW.widthM * WINDOW.heightM;
const NIGHT_FAN_M3H = 1700;
const ROUGH: Beyond = { kind: 'outdoors', roughness: 1.67 };
const SMOOTH: Beyond = { kind: 'outdoors', roughness: 1 };
/** Inside and outside, W/(m²·K), for the cases that fix them. */
const FIXED = { wall: [1.8, 21.6], roof: [1.7, 21.8], floor: [3.7, 5.2], window: [4.5, 17.8] } as const;

export function modelOf(spec: FabricCase): Model {
  const back = roomOf('room', 6, spec, spec.sunspace ? 'south' : undefined);
  if (!spec.sunspace) return { terrain: 'open', groundReflectance: GROUND_REFLECTANCE, zones: [back] };

  const sun = roomOf(
    'sunspace',
    2,
    { ...spec, assemblies: HEAVY, openings: DOUBLE, gainW: 0, thermostat: {} },
    'north',
  );
  const common = surfaceOf(spec, 'wall', PLANES.south, WIDTH_M * HEIGHT_M, COMMON_WALL, { kind: 'zone', zone: sun.id });
  return {
    terrain: 'open',
    groundReflectance: GROUND_REFLECTANCE,
    zones: [{ ...back, surfaces: [...back.surfaces, common] }, sun],
  };
}

function roomOf(id: string, depthM: number, spec: FabricCase, sharedSide: 'north' | 'south' | undefined): Zone {
  const { assemblies, openings, airChanges, nightFan, gainW } = spec;
  const volumeM3 = WIDTH_M * depthM * HEIGHT_M;
  const places = openings === 'none' ? [] : placesOf(spec);
  const walls = (['north', 'east', 'south', 'west'] as const)
    .filter((side) => side !== sharedSide)
    .map((side) => {
      const grossM2 = HEIGHT_M * (side === 'north' || side === 'south' ? WIDTH_M : depthM);
      const netM2 = grossM2 - WINDOW_M2 * places.filter(({ plane }) => plane === PLANES[side]).length;
      return surfaceOf(spec, 'wall', PLANES[side], netM2, assemblies.wall, ROUGH);
    });
  const panels = openings === 'opaque' ? places : [];
  return {
    id,
    volumeM3,
    midHeightM: HEIGHT_M / 2,
    surfaces: [
      ...walls,
      ...panels.map(({ plane }) => surfaceOf(spec, 'window', plane, WINDOW_M2, OPAQUE_PANEL, SMOOTH)),
      surfaceOf(spec, 'roof', PLANES.horizontal, WIDTH_M * depthM, assemblies.roof, ROUGH),
      surfaceOf(spec, 'floor', PLANES.floor, WIDTH_M * depthM, assemblies.floor, { kind: 'sheltered' }),
    ],
    windows:
      typeof openings === 'string'
        ? []
        : places.map(({ plane, shades }): Aperture => ({
            ...plane,
            areaM2: WINDOW_M2,
            glazing: openings,
            inside: faceOf(spec, 'window', 0, 0.84),
            outside: faceOf(spec, 'window', 1, 0.84),
            shades: spec.shaded ? shades : undefined,
          })),
    outdoorAirM3s: Array.from(
      { length: 24 },
      (_, hour) => (airChanges * volumeM3 + (nightFan && isNight(hour) ? NIGHT_FAN_M3H : 0)) / 3600,
    ),
    convectiveGainW: 0.4 * gainW,
    radiantGainW: 0.6 * gainW,
    ...spec.thermostat,
  };
}

function placesOf({ facing }: FabricCase): { plane: Plane; shades: Shades }[] {
  const overhang = (leftM: number, rightM: number): Shades => ({
    ...WINDOW,
    overhang: { depthM: 1, gapM: 0.5, leftM, rightM },
  });
  if (facing === 'south') {
    return [overhang(0.5, 4.5), overhang(4.5, 0.5)].map((shades) => ({ plane: PLANES.south, shades }));
  }
  const shades = { ...overhang(0, 0), fins: { leftDepthM: 1, rightDepthM: 1, gapM: 0 } };
  return [PLANES.east, PLANES.west].map((plane) => ({ plane, shades }));
}

function surfaceOf(
  spec: FabricCase,
  part: keyof typeof FIXED,
  plane: Plane,
  areaM2: number,
  layers: readonly Layer[],
  beyond: Beyond,
): Surface {
  const face = (side: 0 | 1): Surface['inside'] => ({
    ...faceOf(spec, part, side, spec.emittance[side]),
    absorptance: spec.absorptance[side],
  });
  return { ...plane, areaM2, layers, inside: face(0), outside: face(1), beyond };
}

function faceOf(spec: FabricCase, part: keyof typeof FIXED, side: 0 | 1, emittance: number): Face {
  return spec.fixedCoefficients[side] ? { emittance: 0, fixedCoefficientWM2K: FIXED[part][side] } : { emittance };
}
