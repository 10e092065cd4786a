export const ZONES = ['4', '5', '6', '7A', '7B', '8'] as const;
export type ClimateZone = (typeof ZONES)[number];

export function climateZone(hdd: number): ClimateZone {
  return ZONES[Math.max(0, Math.floor(hdd / 1000) - 2)] ?? '8';
}

/** 3.2.1.4.(1). */
export function mostFdwr(hdd: number): number {
  return Math.max(0.2, Math.min(0.4, (2000 - 0.2 * hdd) / 3000));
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
  /** What poorer products may have on a small share of the roof or wall. */
  readonly smallAreas: Readonly<Partial<Record<'skylight' | 'door', Limit>>>;
  /** L/(s·m²) at 75 Pa. */
  readonly leakage: Readonly<
    Record<
      'curtainWall' | 'fixed' | 'operable' | 'door' | 'largeDoor' | 'overheadDoor' | 'mainEntry',
      { readonly most: number; readonly clause: string }
    >
  >;
  readonly fdwr: number;
  readonly skylightShare: number;
  readonly clauses: Readonly<
    Record<
      | 'exemptDoors'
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
