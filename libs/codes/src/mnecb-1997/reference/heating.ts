import type { AirHeater } from '@lintel/design';
import type { ConstantCop } from '../../building';
import { byClause } from '../../explain';
import { heaterOf } from '../../necb/performance/equipment';
import type { Context, Source } from '../context';
import { lowest, type Heat } from '../heat-sources';
import { BURNER } from './plants';

/** How a reference system and its terminals are heated. */
export interface Heating {
  readonly kind: 'resistance' | 'heat-pump' | 'furnace' | 'boiler';
  readonly source: Source;
  readonly clause: string;
  /** Of a boiler: the id of the design's plant or loop that it stands for. */
  readonly circuit?: string;
}

/** 5.4.7. leaves mixed heating open: its Articles are tried in the order 2, 4, 3, 1, on the source of lowest factor. */
export function heatingFor(all: readonly Heat[], context: Context): Heating {
  // The Articles ask where there is heating capacity, so a heater that has none decides nothing.
  const heats = all.some(({ kw }) => kw > 0) ? all.filter(({ kw }) => kw > 0) : all;
  const source =
    lowest(
      heats.map((heat) => heat.source),
      context,
    ) ?? 'electricity';
  const hydronic = heats.filter(({ plant }) => plant).sort((a, b) => b.kw - a.kw);
  const circuit = (hydronic.find((heat) => heat.source === source) ?? hydronic[0])?.plant?.id;
  // A heat pump in an existing plant is copied with the plant (5.4.7.(2)).
  const pumps = heats.filter((heat) => heat.source === 'heat-pump' && !heat.plant?.existing);
  if (pumps.length > 0) {
    if (context.factor(source) >= context.factor('heat-pump'))
      return { kind: 'heat-pump', source: 'heat-pump', clause: '5.4.7.2.(1)' };
    const onWater = pumps.find(({ waterLoop, plant }) => waterLoop ?? plant);
    const clause = '5.4.7.2.(2)';
    return onWater
      ? { kind: 'boiler', source, clause, circuit: circuit ?? onWater.waterLoop }
      : { kind: 'furnace', source, clause };
  }
  if (circuit) return { kind: 'boiler', source, clause: '5.4.7.4.', circuit };
  return source === 'electricity'
    ? { kind: 'resistance', source, clause: '5.4.7.1.' }
    : { kind: 'furnace', source, clause: '5.4.7.3.' };
}

/** As yet without a capacity. `plant` is that of a hot-water coil. */
export function heaterFor({ kind, source, clause }: Heating, plant: string | undefined, context: Context): AirHeater {
  if (kind === 'boiler') return heaterOf(clause, { source: 'hot-water', plant });
  if (source === 'heat-pump')
    return byClause<AirHeater & ConstantCop>(clause, heaterOf(clause, { source: 'electric' }), {
      constantCop: 1 / context.factor(source),
    });
  return heaterOf(clause, kind === 'furnace' ? { source: 'furnace', fuel: source, ...BURNER } : { source: 'electric' });
}
