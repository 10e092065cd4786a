/** One value for the whole year, 24 for every day, or 8,760. */
export type Series = number | ArrayLike<number>;

/** A building as the heat balance sees it. Houses, large buildings and test cases all become one of these. */
export interface Model<Each extends ZoneFabric = Zone> {
  readonly terrain: Terrain;
  readonly groundReflectance: Series;
  readonly zones: readonly Each[];
  /** Heat carried between the air of two zones, by mixing or through something with no mass. */
  readonly couplings?: readonly Coupling[];
}

export interface Coupling {
  readonly zones: readonly [string, string];
  /** For one copy of the first zone. */
  readonly conductanceWK: number;
}

export type Terrain = 'open' | 'rural' | 'suburban' | 'urban';

export interface ZoneFabric {
  readonly id: string;
  /** How many like zones it stands for. Left out, one. */
  readonly copies?: number;
  readonly volumeM3: number;
  /** Height of its outside faces above the ground, for the wind. */
  readonly midHeightM: number;
  readonly surfaces: readonly Surface[];
  readonly windows: readonly Aperture[];
}

/** A zone whose air is held between its set points by an ideal system. */
export interface Zone extends ZoneFabric {
  /** Air that comes in at the outdoor temperature, as a volume at room temperature. */
  readonly outdoorAirM3s: Series;
  readonly convectiveGainW: Series;
  readonly radiantGainW: Series;
  /** Set points of the air. Left out, or infinite in some hour, there is no such control. */
  readonly heatingC?: Series;
  readonly coolingC?: Series;
  /** Heat that would lift the air above this, and above the outdoor air, leaves by open windows. */
  readonly ventAboveC?: Series;
  readonly heatingCapacityW?: number;
  readonly coolingCapacityW?: number;
}

/** The way that the outside face looks. A roof has a tilt of 0, a wall 90 and a floor 180. */
export interface Plane {
  readonly tiltDeg: number;
  /** Clockwise from north. */
  readonly azimuthDeg: number;
}

export interface Layer {
  readonly resistanceM2KW: number;
  readonly capacityJM2K: number;
}

export interface Face {
  readonly emittance: number;
  /** Stands in for the engine's own convection. */
  readonly fixedCoefficientWM2K?: number;
}

export interface OpaqueFace extends Face {
  readonly absorptance: number;
}

/** A mean and one wave a year: `meanC + cosineK·cos(ωt) + sineK·sin(ωt)`, with t from the start of the year. */
export interface AnnualWave {
  readonly meanC: number;
  readonly cosineK: number;
  readonly sineK: number;
}

export type Beyond =
  /** Air, wind, sun and sky. `roughness` multiplies the wind's part of the convection: 1 for glass. */
  | { readonly kind: 'outdoors'; readonly roughness: number }
  /** Outdoor air with no wind, sun or sky. */
  | { readonly kind: 'sheltered' }
  /** The outside face is held at this temperature. */
  | { readonly kind: 'ground'; readonly temperature: AnnualWave }
  /** List a partition in one of its two zones only. */
  | { readonly kind: 'zone'; readonly zone: string }
  | { readonly kind: 'adiabatic' };

export interface Surface extends Plane {
  /** Net of its windows. */
  readonly areaM2: number;
  /** From inside to outside, without air films. */
  readonly layers: readonly Layer[];
  readonly inside: OpaqueFace;
  readonly outside: OpaqueFace;
  readonly beyond: Beyond;
}

/** Solar properties at normal incidence. */
export interface Pane {
  readonly transmittance: number;
  readonly outerReflectance: number;
  readonly innerReflectance: number;
  readonly resistanceM2KW: number;
}

export type Glazing =
  | { readonly kind: 'rated'; readonly uValue: number; readonly shgc: number }
  /** From outside to inside. A gap's resistance includes the radiation across it. */
  | { readonly kind: 'panes'; readonly panes: readonly Pane[]; readonly gapsM2KW: readonly number[] };

/** Left and right are as seen from outside. */
export interface Shades {
  readonly widthM: number;
  readonly heightM: number;
  /** `leftM` and `rightM` are its reach past the sides of the window. Left out, it has no end. */
  readonly overhang?: {
    readonly depthM: number;
    readonly gapM: number;
    readonly leftM?: number;
    readonly rightM?: number;
  };
  readonly fins?: { readonly leftDepthM: number; readonly rightDepthM: number; readonly gapM: number };
  /** A long neighbour across from the window rises this far above its horizon. */
  readonly obstructionDeg?: number;
}

export interface Aperture extends Plane {
  readonly areaM2: number;
  readonly glazing: Glazing;
  readonly inside: Face;
  readonly outside: Face;
  /** For a vertical window. */
  readonly shades?: Shades;
}

export interface ZoneYear {
  readonly id: string;
  /** Means over each hour. */
  readonly airC: Float64Array;
  readonly heatingW: Float64Array;
  readonly coolingW: Float64Array;
  /** The year's heat into the zone, by path, in J. Losses are negative, and the sum is near zero. */
  readonly balanceJ: Readonly<
    Record<
      'heating' | 'cooling' | 'vented' | 'internal' | 'solar' | 'outdoorAir' | 'surfaces' | 'couplings' | 'stored',
      number
    >
  >;
  /** Sun through the windows, before any of it is reflected back out. */
  readonly transmittedSolarJ: number;
}
