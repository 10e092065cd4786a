export const EDITION = 'BCBC 2024';

export const ZONES = ['4', '5', '6', '7A', '7B', '8'] as const;
export type Zone = (typeof ZONES)[number];
export type ByZone<Value = number> = Readonly<Record<Zone, Value>>;

/** A row of a table whose columns run from zone 4 to zone 8. */
export function byZone<Value>(
  ...[z4, z5, z6, z7A, z7B, z8]: [Value, Value, Value, Value, Value, Value]
): ByZone<Value> {
  return { 4: z4, 5: z5, 6: z6, '7A': z7A, '7B': z7B, 8: z8 };
}

/** Degree-days below 18 °C at which each zone starts. Zone 4 is open below; 2500 is from Table A-9.36.6.3.(4). */
export const LOWEST_HDD: ByZone = byZone(2500, 3000, 4000, 5000, 6000, 7000);

export function zoneOf(hdd: number): Zone {
  return ZONES.findLast((zone) => hdd >= LOWEST_HDD[zone]) ?? '4';
}
