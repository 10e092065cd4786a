import { parseDesign } from '@lintel/design';
import type { Basis } from '../../necb/survey';

type Loose = Record<string, unknown>;

/** A design with no model, for the rules of one Part. `space` and `block` go into its one block. */
export function sketch({ space, block, type = 'office', hdd = 4000, ...rest }: Loose = {}): Basis {
  const first = { id: 'space', areaM2: 400, ...(space as Loose) };
  const parsed = parseDesign({
    lintel: 1,
    kind: 'building',
    site: { location: 'Ottawa, ON' },
    building: { type, storeys: 1 },
    blocks: [{ id: 'block', volumeM3: 3.6 * first.areaM2, spaces: [first], ...(block as Loose) }],
    ...rest,
  });
  if (!parsed.ok || parsed.value.kind !== 'building') throw new Error(JSON.stringify(parsed));
  const setting = { designTemperatures: { januaryC: -23, julyC: 30 } } as Basis['setting'];
  return { ...parsed.value, setting, hdd: hdd as number, path: 'performance', step: undefined, tables: {} };
}
