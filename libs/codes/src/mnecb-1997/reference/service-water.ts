import type { ServiceWater, ServiceWaterHeater } from '@lintel/design';
import { running, standbyLossW, waterHeaterEfficiency, type ModelledBuilding } from '../../building';
import { byId, sumOf } from '../../collections';
import { byClause, madeByClause } from '../../explain';
import type { Context, Source } from '../context';
import { boilerSource, lowest } from '../heat-sources';
import { BURNER } from './plants';

const CLAUSE = '5.4.13.';

/** One heater with the design's output, tanks and losses: electric, or else of 80 % on its fuel of lowest factor. */
export function referenceServiceWater(
  { serviceWater, heatingPlants }: ModelledBuilding,
  context: Context,
): ServiceWater[] {
  const plants = byId(heatingPlants);
  const sourcesOf = ({ source, fuel, plant }: ServiceWaterHeater): Source[] =>
    source === 'indirect'
      ? running(plants.get(plant)?.boilers ?? []).map(boilerSource)
      : [source === 'fuel' ? fuel : 'electricity'];
  return serviceWater.map((water) => {
    if (water.existing) return water;
    const heaters = running(water.heaters);
    const total = (of: (heater: ServiceWaterHeater) => number | undefined): number =>
      sumOf(heaters, (heater) => heater.count * (of(heater) ?? 0));
    const least = lowest(
      heaters.flatMap(sourcesOf).map((source) => (source === 'heat-pump' ? 'electricity' : source)),
      context,
    );
    const fuel = least === undefined || least === 'heat-pump' ? 'electricity' : least;
    const efficiency = fuel === 'electricity' ? 1 : BURNER.efficiency;
    const heater = madeByClause<ServiceWaterHeater>(CLAUSE, {
      id: `${water.id}:heater`,
      source: fuel === 'electricity' ? 'electric' : 'fuel',
      fuel,
      count: 1,
      inputKw: total((each) => (each.inputKw ?? 0) * (waterHeaterEfficiency(each) ?? 0)) / efficiency,
      efficiency,
      storageL: total(({ storageL }) => storageL),
      standbyLossW: total(standbyLossW),
      standby: false,
    });
    return byClause<ServiceWater>(
      CLAUSE,
      { ...water, heaters: [heater] },
      { recoveredShare: 0, secondaryUse: undefined, drainWaterRecovery: undefined },
    );
  });
}
