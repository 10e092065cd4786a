export const HOURS_PER_YEAR = 8760;
export const DAYS_IN_MONTH: readonly number[] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export interface Station {
  readonly name: string;
  /** The two-letter code in Canada; elsewhere as the file gives it. */
  readonly province: string;
  readonly latitudeDeg: number;
  /** West is negative. */
  readonly longitudeDeg: number;
  /** Hours ahead of UTC, in standard time. */
  readonly timeZoneH: number;
  readonly elevationM: number;
}

/**
 * 8,760 hours as plain JSON, with no gaps. Index 0 is the hour that ends at 01:00 on 1 January, local standard time.
 * Radiation is the mean over the hour; the other values are those at its end.
 */
export interface WeatherYear {
  readonly kind: 'measured' | 'estimated';
  readonly station: Station;
  /** The data set as its file names it, such as `CWEC2016`. */
  readonly source: string;
  readonly dryBulbC: readonly number[];
  readonly dewPointC: readonly number[];
  readonly pressurePa: readonly number[];
  /** Long-wave radiation from the sky on a horizontal surface. */
  readonly skyInfraredWm2: readonly number[];
  readonly directNormalWm2: readonly number[];
  readonly diffuseHorizontalWm2: readonly number[];
  /** At 10 m, in the open. */
  readonly windSpeedMs: readonly number[];
  /** Where the wind comes from, clockwise from north. */
  readonly windDirectionDeg: readonly number[];
  /** 1 where snow covers the ground, otherwise 0. */
  readonly snowCover: readonly number[];
}
