export const ZONES = ['4', '5', '6', '7A', '7B', '8'] as const;
export type ClimateZone = (typeof ZONES)[number];

export function climateZone(hdd: number): ClimateZone {
  return ZONES[Math.max(0, Math.floor(hdd / 1000) - 2)] ?? '8';
}

export type Role = 'wall' | 'roof' | 'floor';
export type Glazed = 'window' | 'skylight' | 'door';

/** A greatest U-value, W/(m²·K). */
export interface Limit {
  readonly uValue: number;
  readonly clause: string;
  readonly table?: string;
}

/** An edition's figures for the envelope at one site. */
export interface EnvelopeRules {
  readonly edition: string;
  readonly aboveGround: Readonly<Record<Role, Limit>>;
  readonly ground: Readonly<Record<Role, Limit>>;
  readonly openings: Readonly<Record<Glazed | 'hatch', Limit>>;
  /** Of a floor on the ground, in from its edge. Left out, all of it. */
  readonly floorStripM: number | undefined;
  readonly fdwr: number;
  readonly skylightShare: number;
  readonly clauses: Readonly<
    Record<
      | 'radiant'
      | 'radiantBuriedWall'
      | 'heatedSlab'
      | 'shallowFooting'
      | 'wallDepth'
      | 'floorStrip'
      | 'prescriptiveLevel'
      | 'roofAbsorptance'
      | 'openingArea'
      | 'shading'
      | 'mass',
      string
    >
  >;
}
