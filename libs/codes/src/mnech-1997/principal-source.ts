import type { House, MnechRegion, MnechSource } from '@lintel/design';
import type { Context } from './context';
import { isFuelAssisted } from './heating';
import { settled } from './judging';

const LEAST_SHARE = 0.1;

/** 1.4.: of the sources with over 10 % of the required capacity, the one with the highest factor. */
export function principalSource(
  { heating, mnech }: House,
  requiredKw: number,
  region: MnechRegion,
  context: Context,
): MnechSource {
  const { system, heatPump, supplementary } = heating;
  const capacities = new Map<MnechSource, number>();
  const add = (source: MnechSource, kw = requiredKw): unknown =>
    capacities.set(source, (capacities.get(source) ?? 0) + kw);
  const counts = (source: MnechSource): boolean => settled((capacities.get(source) ?? 0) / requiredKw) > LEAST_SHARE;

  if (heatPump) add('heat-pump', heatPump.capacityKw);
  // The definition's own example: a fuel-assisted heat pump is classed as a heat pump.
  if (system && !(isFuelAssisted(heating) && counts('heat-pump'))) add(system.fuel, system.capacityKw);
  for (const { control, fuel, capacityKw } of supplementary) if (control === 'automatic') add(fuel, capacityKw);

  const large = [...capacities.keys()].filter(counts);
  const factor = (source: MnechSource): number => context.tables.number('source-factors', { region, source }, 'factor');
  const source = large.sort((a, b) => factor(b) - factor(a))[0] ?? system?.fuel ?? 'heat-pump';
  const stated = mnech?.principalSource;
  if (stated && stated !== source) context.warn('mnech-source-differs', { stated, source });
  return source;
}
