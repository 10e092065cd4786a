import { sharedDraw, withDraw } from '../cost/hourly-draw';
import type { HouseResult } from './house-result';

/** The year of a building from those of its parts. Amounts add up, and air changes are weighted by volume. */
export function combineResults(results: readonly HouseResult[]): HouseResult {
  const [first] = results;
  if (!first) throw new RangeError('A building has at least one part');
  if (results.length === 1) return first;

  const total = (of: (result: HouseResult) => number): number => results.reduce((sum, each) => sum + of(each), 0);
  const totals = <Key extends string>(of: (result: HouseResult) => Record<Key, number>): Record<Key, number> => {
    const keys = Object.keys(of(first)) as Key[];
    return Object.fromEntries(keys.map((key) => [key, total((each) => of(each)[key])])) as Record<Key, number>;
  };
  const volumeM3 = total((each) => each.volumeM3);
  const airChanges = (kind: 'natural' | 'total'): number =>
    total((each) => each.airChangesPerHour[kind] * each.volumeM3) / volumeM3;
  const whole = {
    floorAreaM2: total((each) => each.floorAreaM2),
    volumeM3,
    grossHeatLossGJ: total((each) => each.grossHeatLossGJ),
    heatLossGJ: totals((each) => each.heatLossGJ),
    heatingDeliveredGJ: total((each) => each.heatingDeliveredGJ),
    coolingDeliveredGJ: total((each) => each.coolingDeliveredGJ),
    energyGJ: totals((each) => each.energyGJ),
    fuelGJ: totals((each) => each.fuelGJ),
    monthlyHeatingDeliveredGJ: first.monthlyHeatingDeliveredGJ.map((_, month) =>
      total((each) => each.monthlyHeatingDeliveredGJ[month]!),
    ),
    designHeatLossW: total((each) => each.designHeatLossW),
    solarGainGJ: total((each) => each.solarGainGJ),
    internalGainGJ: total((each) => each.internalGainGJ),
    hotWaterLoadGJ: total((each) => each.hotWaterLoadGJ),
    airChangesPerHour: { natural: airChanges('natural'), total: airChanges('total') },
    underheatedHours: Math.max(...results.map((each) => each.underheatedHours)),
    balanceError: Math.max(...results.map((each) => each.balanceError)),
  };
  return withDraw(whole, () => sharedDraw(results));
}
