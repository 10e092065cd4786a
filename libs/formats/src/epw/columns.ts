export interface Column {
  /** Counted from 0. */
  readonly field: number;
  readonly min: number;
  readonly max: number;
  /** This value or more means that nothing was measured. */
  readonly missing: number;
  /** A value out of range is ignored, where it would otherwise refuse the file. */
  readonly optional?: true;
}

/** The fields that we read. Radiometers drift a little below zero at night. */
export const COLUMNS = {
  dryBulb: { field: 6, min: -70, max: 70, missing: 99.9 },
  dewPoint: { field: 7, min: -90, max: 70, missing: 99.9 },
  humidity: { field: 8, min: 1, max: 110, missing: 999, optional: true },
  pressure: { field: 9, min: 31_000, max: 120_000, missing: 999_900, optional: true },
  skyInfrared: { field: 12, min: 40, max: 800, missing: 9999, optional: true },
  directNormal: { field: 14, min: -20, max: 1500, missing: 9999 },
  diffuse: { field: 15, min: -20, max: 1500, missing: 9999 },
  windDirection: { field: 20, min: 0, max: 360, missing: 999, optional: true },
  windSpeed: { field: 21, min: 0, max: 75, missing: 99 },
  totalCloud: { field: 22, min: 0, max: 11, missing: 99, optional: true },
  opaqueCloud: { field: 23, min: 0, max: 11, missing: 99, optional: true },
  snowDepth: { field: 30, min: 0, max: 998, missing: 999, optional: true },
  albedo: { field: 32, min: 0.01, max: 1, missing: 999, optional: true },
} as const satisfies Record<string, Column>;

export type ColumnName = keyof typeof COLUMNS;
