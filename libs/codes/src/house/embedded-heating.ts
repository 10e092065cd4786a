import type { DesignTemperatures } from './conditions';
import type { LossComponent } from './house-result';
import type { Shell } from './shell';

const ROOM_C = 20;

export interface BackLoss {
  readonly component: LossComponent;
  /** At design load. */
  readonly watts: number;
  /** Over a year with no gains, in which the pipes' temperature follows the outdoor air's. */
  readonly grossWh: number;
}

/** An assembly with pipes or cables in it runs warmer than the room, and so loses more. */
export function backLossesOf({ panels, ground, outdoors }: Shell, { januaryC }: DesignTemperatures): BackLoss[] {
  return [
    ...panels.map((panel) => ({ ...panel, conductanceWK: panel.areaM2 / panel.rsi })),
    ...ground.map(({ conductanceWK, floorM2, buriedWallM2, embeddedHeating }) => ({
      component: 'foundations' as const,
      conductanceWK: (conductanceWK * floorM2) / (floorM2 + buriedWallM2),
      embeddedHeating,
    })),
  ].flatMap(({ component, conductanceWK, embeddedHeating }) => {
    if (!embeddedHeating) return [];
    const watts = conductanceWK * embeddedHeating.share * Math.max(0, embeddedHeating.temperatureC - ROOM_C);
    const degreeHours = outdoors.airC.reduce((sum, outdoorC) => sum + Math.max(0, ROOM_C - outdoorC), 0);
    return [{ component, watts, grossWh: (watts * degreeHours) / Math.max(1, ROOM_C - januaryC) }];
  });
}
