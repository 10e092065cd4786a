import { blockAreaM2 } from '@lintel/design';
import { installedBeside, servedOf } from '../../building';
import { sumOf } from '../../collections';
import { exact } from '../../judging';
import type { Basis } from '../survey';

/** Note A-3.3.4.1.(3). */
export const SEMI_HEATED_BELOW_C = 18;
const MOST_OVERSIZING = 1.05;

type Modelled = NonNullable<Basis['modelled']>;

/** The warmest heating set point of each heated block. */
export function heatingSetPoints({ building, shell }: Modelled): Map<string, number> {
  const setPoints = building.blocks.map(({ id }) => [id, shell.loadsOf(id).heatingC] as const);
  return new Map(setPoints.filter(([, celsius]) => Number.isFinite(celsius)));
}

/** Over the heated floor area. Undefined for a building without heating. */
export function meanSetPointC(modelled: Modelled): number | undefined {
  const setPoints = heatingSetPoints(modelled);
  const heated = modelled.building.blocks
    .filter(({ id }) => setPoints.has(id))
    .map((block) => ({ areaM2: block.multiplier * blockAreaM2(block), celsius: setPoints.get(block.id) ?? NaN }));
  const totalM2 = sumOf(heated, ({ areaM2 }) => areaM2);
  return totalM2 > 0 ? exact(sumOf(heated, ({ areaM2, celsius }) => areaM2 * celsius) / totalM2) : undefined;
}

/** All that is installed, with both a heat pump and the heater that helps it. */
export function heatingOutputKw({ building, shell }: Modelled): number {
  const helped = servedOf(building).filter(({ system }) => system.heating);
  const heatPumpsKw = sumOf(helped, ({ copies, system }) => copies * (system.heatPump?.capacityKw ?? 0));
  return installedBeside(building, shell).heating.installedKw + heatPumpsKw;
}

/**
 * The blocks that the reference heats to 18 °C. There are none unless all are kept cooler, and the design states
 * heating capacities within 5 % of its load.
 */
export function semiHeatedBlocks({ building, modelled }: Pick<Basis, 'building' | 'modelled'>): Set<string> {
  if (!modelled || Math.max(...heatingSetPoints(modelled).values()) >= SEMI_HEATED_BELOW_C) return new Set();
  const heaters = [
    ...building.blocks.flatMap(({ hvac }) => [hvac.baseboards, hvac.reheat]),
    ...building.airSystems.flatMap(({ preheat, heating, heatPump }) => [preheat, heating, heatPump]),
  ];
  if (heaters.some((heater) => heater && heater.capacityKw === undefined)) return new Set();
  const { installedKw, neededKw } = installedBeside(modelled.building, modelled.shell).heating;
  if (exact(installedKw) > exact(MOST_OVERSIZING * neededKw)) return new Set();
  const raised = modelled.building.blocks.filter(({ id, existing }) => {
    const { heatingC, coolingC } = modelled.shell.loadsOf(id);
    return !existing && Number.isFinite(heatingC) && coolingC > SEMI_HEATED_BELOW_C;
  });
  return new Set(raised.map(({ id }) => id));
}
