import type { LossComponent } from './house-result';
import type { Shell } from './shell';

const ROOM_C = 20;

/**
 * An assembly with pipes or cables in it runs warmer than the room, in step with the load, and so loses more.
 * Gives each such loss as a share of the load.
 */
export function backLossesOf(
  { panels, ground }: Shell,
  designHeatingW: number,
): { component: LossComponent; share: number }[] {
  return [
    ...panels.map((panel) => ({ ...panel, conductanceWK: panel.areaM2 / panel.rsi })),
    ...ground.map(({ conductanceWK, floorM2, buriedWallM2, embeddedHeating }) => ({
      component: 'foundations' as const,
      conductanceWK: (conductanceWK * floorM2) / (floorM2 + buriedWallM2),
      embeddedHeating,
    })),
  ].flatMap(({ component, conductanceWK, embeddedHeating }) => {
    if (!embeddedHeating) return [];
    const warmerK = Math.max(0, embeddedHeating.temperatureC - ROOM_C);
    return [{ component, share: (conductanceWK * embeddedHeating.share * warmerK) / designHeatingW }];
  });
}
