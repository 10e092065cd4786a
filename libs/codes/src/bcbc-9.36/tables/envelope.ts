import { byZone } from './zones';

/** Effective RSI, m²·K/W. */
export const ABOVE_GROUND = {
  table: 'Table 9.36.2.6.-A',
  attic: byZone(6.91, 8.67, 8.67, 10.43, 10.43, 10.43),
  roof: byZone(4.67, 4.67, 4.67, 5.02, 5.02, 5.02),
  wall: byZone(2.78, 3.08, 3.08, 3.08, 3.85, 3.85),
  floor: byZone(4.67, 4.67, 4.67, 5.02, 5.02, 5.02),
} as const;

/** W/(m²·K). */
export const WINDOWS_AND_DOORS = { table: 'Table 9.36.2.7.-A', uValue: byZone(1.84, 1.84, 1.61, 1.61, 1.44, 1.44) };
export const SKYLIGHTS = { table: 'Table 9.36.2.7.-B', uValue: byZone(2.92, 2.92, 2.75, 2.75, 2.41, 2.41) };

/** Effective RSI, m²·K/W. An unheated floor below the frost line needs none. */
export const ON_GROUND = {
  table: 'Table 9.36.2.8.-A',
  wall: byZone(1.99, 2.98, 2.98, 3.46, 3.46, 3.97),
  aboveFrostLine: byZone(1.96, 1.96, 1.96, 1.96, 1.96, 1.96),
  permafrost: byZone<number | undefined>(undefined, undefined, undefined, undefined, 4.44, 4.44),
  heated: byZone(2.32, 2.32, 2.32, 2.84, 2.84, 2.84),
  integralFooting: byZone(1.96, 1.96, 1.96, 3.72, 3.72, 4.59),
} as const;
