import type { Heater, HeatPump, House } from '@lintel/design';
import { byClause } from '../explain';
import { heatPumpOf } from '../house/equipment';
import type { Context } from './context';
import { cite, gradeOf, limitOn, type Measure } from './judging';

type Heating = House['heating'];

const FUEL_ASSISTED = { source: 'air', cop: 2, hspf: undefined, ratedAtC: 8.3 } as const;
const LISTED_KINDS: readonly Heater['kind'][] = ['furnace', 'boiler', 'stove'];
const SIZED = { capacityKw: undefined, partLoad: undefined };

export function isFuelAssisted({ system, heatPump }: Heating): boolean {
  return heatPump !== undefined && system !== undefined && system.fuel !== 'electricity';
}

/** 3.7. and 4.8.: the principal system alone, sized to the load, with fans and pumps left out of both houses. */
export function proposedHeating(heating: Heating, { warn }: Context): Heating {
  const { system, heatPump } = heating;
  const automatic = heating.supplementary.filter(({ control }) => control === 'automatic');
  const twins = automatic.filter(({ kind, fuel }) => kind === system?.kind && fuel === system.fuel);
  for (const unit of automatic) if (!twins.includes(unit)) warn('mnech-heater-left-out', { element: unit.id });
  if (isFuelAssisted(heating) && heatPump?.mnech?.loadShare === undefined) warn('mnech-split-calculated');

  const merged = (heater: Heater): Heater => {
    const efficiency = Math.min(heater.efficiency, ...twins.map((twin) => twin.efficiency));
    const one = twins.length > 0 ? byClause('3.7.(1)', heater, { efficiency }) : heater;
    return byClause('4.8.2.(7)', byClause('4.8.2.(2)', one, SIZED), { auxiliaryW: 0, pumpW: 0 });
  };
  return {
    system: system && merged(system),
    heatPump: heatPump && byClause('4.8.2.(7)', byClause('4.8.2.(2)', heatPump, SIZED), { crankcaseHeaterW: 0 }),
    supplementary: [],
    circulationFan: byClause('4.8.2.(7)', heating.circulationFan, { powerW: 0, runs: 'on-demand' }),
  };
}

export function referenceHeating(heating: Heating, context: Context): Heating {
  const { system, heatPump } = heating;
  return {
    ...heating,
    system: system && referenceHeater(system, context),
    heatPump: heatPump && referenceHeatPump(heatPump, isFuelAssisted(heating), context),
  };
}

/** Equipment that also heats water may not be varied (1.1.6.3.(2)), so it is treated as unlisted. */
function referenceHeater(heater: Heater, context: Context): Heater {
  const { id, kind, fuel, efficiency, rating } = heater;
  const listed = fuel !== 'electricity' && LISTED_KINDS.includes(kind);
  const afue = listed ? context.tables.numberOrWord('heaters', { kind, fuel }, 'afue') : undefined;
  if (afue === undefined) return byClause('4.8.2.(6)', heater, { efficiency });
  if (rating !== 'afue') context.warn('mnech-efficiency-not-afue', { element: id });
  judge(
    { rule: 'mnech-efficiency', element: id, value: 100 * efficiency, unit: '%', bound: 'min' },
    100 * afue,
    context,
  );
  return byClause('4.8.2.(5)', heater, { efficiency: afue, rating: 'afue' });
}

function referenceHeatPump(unit: HeatPump, fuelAssisted: boolean, context: Context): HeatPump {
  const keys = { source: unit.source };
  const cop = context.tables.numberOrWord('heat-pumps', keys, 'cop');
  const listed =
    cop === undefined ? undefined : { cop, ratedAtC: context.tables.number('heat-pumps', keys, 'ratedAtC') };
  if (listed) {
    const value = copAt(unit, listed.ratedAtC, context);
    judge({ rule: 'mnech-cop', element: unit.id, value, unit: '', bound: 'min' }, listed.cop, context);
  }
  if (fuelAssisted) return byClause('4.8.2.(4)', unit, FUEL_ASSISTED);
  if (listed) return byClause('4.8.2.(5)', unit, { ...listed, hspf: undefined });
  return byClause('4.8.2.(6)', unit, { cop: unit.cop, hspf: unit.hspf });
}

/** The unit's rating, moved along the engine's curve to another source temperature. */
function copAt(unit: HeatPump, sourceC: number, { outdoors }: Context): number {
  const { cop, performance } = heatPumpOf(unit, 1, outdoors());
  const ratedAtC = (unit.cop === undefined ? undefined : unit.ratedAtC) ?? (unit.source === 'air' ? 8.3 : 0);
  return (cop * performance.cop.at(sourceC)) / performance.cop.at(ratedAtC);
}

/** The table's efficiency is mandatory: 1.1.6.1. offers no way below it. */
function judge(measure: Measure, least: number, { findings, grades }: Context): void {
  const citation = cite('4.8.2.(5)', '5.2.10.1.');
  findings.push(limitOn(measure, least, citation));
  grades.push(gradeOf(measure, least, citation));
}

/** 1.1.6.3.(8): a central system takes the reference's efficiency. */
export function withoutEfficiencyCredit(proposed: Heating, { system, heatPump }: Heating): Heating {
  const clause = '1.1.6.3.(8)';
  return {
    ...proposed,
    system: system && byClause(clause, system, { efficiency: system.efficiency }),
    heatPump: heatPump && byClause(clause, heatPump, { cop: heatPump.cop, hspf: heatPump.hspf }),
  };
}
