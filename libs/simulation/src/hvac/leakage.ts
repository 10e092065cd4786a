import type { ZoneNode } from '../fabric/zone-node';
import { ROOM_K, ZERO_CELSIUS_K, type Outdoors } from '../outdoors';
import type { ServicedZone } from './model';

/** What leaks in is a volume of outdoor air. This is the volume that it has at room temperature. */
export function leakageM3s(
  zone: ServicedZone,
  node: ZoneNode,
  outdoors: Outdoors,
  hour: number,
  hourOfWeek: number,
): number {
  const outsideM3s = zone.leakageM3s[hourOfWeek]! + zone.leakagePerWindM3s * outdoors.windMs[hour]! * node.windFactor;
  return (outsideM3s * ROOM_K) / (outdoors.airC[hour]! + ZERO_CELSIUS_K);
}
