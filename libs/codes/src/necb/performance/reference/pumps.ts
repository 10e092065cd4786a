import type { Pump } from '@lintel/design';
import { pumpPowerKw } from '../../../building';
import { sumOf } from '../../../collections';
import { madeByClause } from '../../../explain';
import { usualPump, type Circuit } from '../equipment';

/** A proposed circuit that a reference pump stands for. */
export interface ProposedCircuit {
  readonly pumps: readonly Pump[];
  readonly flowLps: number;
  /** Of the floor that it serves, the share that the reference circuit serves. */
  readonly share: number;
}

/** The one pump of a reference circuit: with the head of a single proposed pump, or the shaft power of several. */
export function referencePump(
  id: string,
  circuit: Circuit,
  flowLps: number,
  proposed: readonly ProposedCircuit[],
  clause: string,
): Pump {
  const all = proposed.flatMap(({ pumps, flowLps: plantLps, share }) =>
    pumps.map((pump) => ({ pump, lps: share * (pump.flowLps ?? plantLps), kw: share * pumpPowerKw(pump, plantLps) })),
  );
  const allLps = sumOf(all, ({ lps }) => lps);
  const [lead] = [...all].sort((a, b) => b.kw - a.kw);
  if (!lead || allLps === 0 || flowLps === 0) return usualPump(id, circuit, clause);

  const mean = (field: 'efficiency' | 'motorEfficiency'): number =>
    sumOf(all, ({ pump, lps }) => lps * pump[field]) / allLps;
  const efficiency = mean('efficiency');
  const shaftKw = sumOf(all, ({ pump, kw }) => kw * pump.motorEfficiency);
  const merged = proposed.some(({ pumps }) => pumps.length > 1);
  return madeByClause(clause, {
    id,
    headKpa: (1000 * shaftKw * efficiency) / (merged ? flowLps : allLps),
    efficiency,
    motorEfficiency: mean('motorEfficiency'),
    control: lead.pump.control === 'constant' ? 'constant' : 'riding-curve',
    runs: circuit === 'heating' ? lead.pump.runs : 'on-demand',
  });
}
