import type { House, Ventilator } from '@lintel/design';
import { Polyline } from '@lintel/simulation';
import { freshIds } from '../fresh-ids';
import { byClause, madeByClause } from '../explain';
import type { Context, Regional } from './context';
import { cite, gradeOf, type Measure } from './judging';

type Recovery = Ventilator['heatRecovery'];

function efficiencyAt(recovery: Recovery, celsius: number): number {
  return recovery ? new Polyline(recovery.map(({ outdoorC, efficiency }) => [outdoorC, efficiency])).at(celsius) : 0;
}

/** 4.9.(2). */
function principalLps({ building, mnech }: House, { tables, warn }: Context): number {
  const basement = building.basementAreaM2 > 0 ? 1 : 0;
  if (!mnech?.rooms) warn('mnech-rooms-assumed', { bedrooms: building.bedrooms, basement });
  const counts = {
    'main-bedroom': Math.min(1, building.bedrooms),
    bedroom: Math.max(0, building.bedrooms - 1),
    ...(mnech?.rooms ?? { kitchen: 1, living: 1, dining: 1, bathroom: 1, basement }),
  };
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .reduce((sum, [room, count]) => sum + count * tables.number('ventilation', { room }, 'principalLps'), 0);
}

/** One steady, balanced flow, with the recovery of the poorest principal HRV. */
export function proposedVentilator(house: House, context: Context): Ventilator {
  const lps = principalLps(house, context);
  const principal = house.ventilation.ventilators.filter(({ role }) => role === 'principal');
  const hrvs = principal
    .filter((unit) => unit.heatRecovery && unit.hoursPerDay * unit.supplyLps * unit.exhaustLps > 0)
    .sort((a, b) => efficiencyAt(a.heatRecovery, 0) - efficiencyAt(b.heatRecovery, 0));
  const hrvLps = hrvs.reduce((sum, { supplyLps, exhaustLps }) => sum + Math.min(supplyLps, exhaustLps), 0);
  if (hrvs.length > 0 && hrvLps < lps) context.warn('mnech-hrv-small', { hrvLps, lps });

  const id = (hrvs[0] ?? principal[0])?.id ?? freshIds(house)('ventilator');
  const flowing = madeByClause<Ventilator>('4.9.(2)', {
    id,
    role: 'principal',
    supplyLps: lps,
    exhaustLps: lps,
    hoursPerDay: 24,
  });
  const heatRecovery = hrvs[0]?.heatRecovery?.map(({ outdoorC, efficiency }) => ({ outdoorC, efficiency }));
  return { ...byClause('4.9.(7)', flowing, { powerW: 0 }), heatRecovery };
}

/** 4.9.(5) and (6). */
export function referenceVentilator(proposed: Ventilator, { tables, row, grades }: Regional): Ventilator {
  const figure = (column: string): number => tables.number('hrv', { region: row.region }, column);
  const heatRecovery: Recovery = tables.cell('hrv-required', row, 'required')
    ? [
        { outdoorC: 0, efficiency: figure('mildEfficiency') },
        { outdoorC: figure('coldC'), efficiency: figure('coldEfficiency') },
      ]
    : undefined;
  for (const { outdoorC, efficiency } of heatRecovery ?? [{ outdoorC: 0, efficiency: 0 }]) {
    const rule = outdoorC === 0 ? 'mnech-recovery' : 'mnech-cold-recovery';
    const value = 100 * efficiencyAt(proposed.heatRecovery, outdoorC);
    const measure: Measure = { rule, element: proposed.id, value, unit: '%', bound: 'min' };
    grades.push(gradeOf(measure, 100 * efficiency, cite('4.9.(6)', '5.3.1.1.')));
  }
  return byClause(heatRecovery ? '4.9.(6)' : '4.9.(5)', proposed, { heatRecovery });
}

/** 1.1.6.2.(10): an HRV that serves several units can lose against the reference, and never gain. */
export function withoutRecoveryCredit(proposed: Ventilator, reference: Ventilator): Ventilator {
  if (!proposed.heatRecovery) return proposed;
  const heatRecovery = reference.heatRecovery?.map(({ outdoorC, efficiency }) => ({
    outdoorC,
    efficiency: Math.min(efficiency, efficiencyAt(proposed.heatRecovery, outdoorC)),
  }));
  return byClause('1.1.6.2.(10)', proposed, { heatRecovery });
}
