import { azimuthDeg, insideFilmRsi, OUTSIDE_FILM_RSI, type House, type Window } from '@lintel/design';
import type { Aperture, Shades, Surface } from '@lintel/simulation';
import { EMITTANCE, GLASS, LEAST_RSI, ROOM, roomFace, ROUGHNESS } from '../faces';
import type { GroundContact } from './ground';
import type { Panel } from './panels';
import type { Space } from './spaces';

/** Glazing flatter than this is a skylight, which nothing shades. */
const SKYLIGHT_BELOW_DEG = 60;

/** J/K for each m² of floor (MNECH 1997, 3.6; the first is also the default of BCBC 9.36.5.10.(6)). */
const THERMAL_MASS = { light: 60e3, medium: 153e3, heavy: 415e3, 'very-heavy': 810e3 } as const;
/** The mass is spread over the floor and over partitions of this many times its area: 2.5 in all, as in ISO 13790. */
const PARTITION_SHARE = 1.5;
/** Thermal diffusion of a material between gypsum and concrete: conductivity times capacity, J·W/(m⁴·K²). */
const MASS_PENETRATION = 1e6;

const isGlazed = (panel: Panel): panel is Panel & { window: Window } => panel.window !== undefined && !panel.sheltered;

export function aperturesOf(panels: readonly Panel[]): Aperture[] {
  return panels.filter(isGlazed).map(({ areaM2, tiltDeg, azimuthDeg = 0, window }) => ({
    areaM2,
    tiltDeg,
    azimuthDeg,
    glazing: { kind: 'rated', uValue: window.uValue, shgc: window.shgc },
    inside: GLASS,
    outside: GLASS,
    shades: tiltDeg < SKYLIGHT_BELOW_DEG ? undefined : shadesOf(window),
  }));
}

function shadesOf({ widthM, heightM, overhang, fins }: Window): Shades | undefined {
  return overhang || fins ? { widthM, heightM, overhang, fins } : undefined;
}

/** The assemblies store no heat: the house's whole mass is in `massOf`. */
export function opaqueSurfacesOf(panels: readonly Panel[], house: House): Surface[] {
  const sides = [0, 90, 180, 270].map((turn) => (azimuthDeg(house.building.front) + turn) % 360);
  return panels
    .filter((panel) => !isGlazed(panel))
    .flatMap(({ areaM2, rsi, tiltDeg, azimuthDeg, absorptance, sheltered }) => {
      const azimuths = azimuthDeg !== undefined ? [azimuthDeg] : tiltDeg === 0 ? [0] : sides;
      const resistanceM2KW = Math.max(LEAST_RSI, rsi - insideFilmRsi(tiltDeg) - OUTSIDE_FILM_RSI);
      return azimuths.map((azimuth): Surface => ({
        areaM2: areaM2 / azimuths.length,
        tiltDeg,
        azimuthDeg: azimuth,
        layers: [{ resistanceM2KW, capacityJM2K: 0 }],
        inside: roomFace(tiltDeg),
        // Behind a shelter the rated film stands, since the rating allows for the shelter itself.
        outside: sheltered
          ? { emittance: 0, absorptance: 0, fixedCoefficientWM2K: 1 / OUTSIDE_FILM_RSI }
          : { emittance: EMITTANCE, absorptance },
        beyond: sheltered ? { kind: 'sheltered' } : { kind: 'outdoors', roughness: ROUGHNESS },
      }));
    });
}

/** The floor and the buried walls as one surface, whose resistance stands for the soil's as well. */
export function groundSurfaceOf({ floorM2, buriedWallM2, conductanceWK, temperature }: GroundContact): Surface {
  const areaM2 = floorM2 + buriedWallM2;
  const resistanceM2KW = Math.max(LEAST_RSI, areaM2 / conductanceWK - insideFilmRsi(180));
  return {
    areaM2,
    tiltDeg: 180,
    azimuthDeg: 0,
    layers: [{ resistanceM2KW, capacityJM2K: 0 }],
    inside: roomFace(180),
    outside: ROOM,
    beyond: { kind: 'ground', temperature },
  };
}

export function massOf(space: Space, house: House): Surface[] {
  const capacityJM2K = THERMAL_MASS[house.building.thermalMass] / (1 + PARTITION_SHARE);
  const mass = {
    azimuthDeg: 0,
    layers: [{ resistanceM2KW: capacityJM2K / MASS_PENETRATION, capacityJM2K }],
    inside: roomFace(90),
    outside: ROOM,
    beyond: { kind: 'adiabatic' },
  } as const;
  return [
    { ...mass, areaM2: space.floorAreaM2, tiltDeg: space.kind === 'living' ? 180 : 0 },
    { ...mass, areaM2: space.floorAreaM2 * PARTITION_SHARE, tiltDeg: 90 },
  ];
}
