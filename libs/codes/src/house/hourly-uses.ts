import { HOURS_PER_YEAR } from '@lintel/climate';
import type { ShapedUse } from '../cost/hourly-draw';
import type { Conditions } from './conditions';
import type { WaterHeating } from './hot-water';
import type { Shell } from './shell';
import type { SpaceConditioning } from './space-conditioning';

const byHour = (valueAt: (hour: number) => number): Float64Array =>
  new Float64Array(HOURS_PER_YEAR).map((_, hour) => valueAt(hour));

/** Each of a year's uses, with the hours in which it falls. */
export function hourlyUses(
  { ventilation, outdoors }: Shell,
  { internalGainsW, lightingKwhPerDay, equipmentKwhPerDay }: Conditions,
  spaces: SpaceConditioning,
  water: WaterHeating,
  ventilationWh: number,
): ShapedUse[] {
  const conditioning = spaces.consumption.map((use) => ({ ...use, shape: new Float64Array(HOURS_PER_YEAR) }));
  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) {
    const drawn = spaces.inHour(hour);
    conditioning.forEach(({ shape }, i) => (shape[hour] = drawn[i]!.wattHours));
  }
  return [
    ...conditioning,
    ...water.inputs.map(({ fuel, wattHours, outputW }) => ({ fuel, wattHours, shape: byHour(outputW) })),
    {
      fuel: 'electricity',
      wattHours: ventilationWh,
      shape: byHour((hour) => ventilation.at(0, outdoors.airC[hour]!).fanW),
    },
    {
      fuel: 'electricity',
      wattHours: 365e3 * (lightingKwhPerDay + equipmentKwhPerDay),
      shape: byHour((hour) => internalGainsW[hour % 24]!),
    },
  ];
}
