import type { Block } from '@lintel/design';
import { groupBy, largest } from '../../collections';

/**
 * What prevails around a block: among the blocks that it touches, or else on its storey, or else in the building.
 * `weigh` gives the floor area of each thing in one copy of a block.
 */
export function prevailing<Of extends Block, Thing>(
  blocks: readonly Of[],
  weigh: (block: Of) => readonly (readonly [Thing, number])[],
): (block: Of) => Thing | undefined {
  const weights = new Map(blocks.map((block) => [block.id, weigh(block)]));
  const among = (some: readonly Of[]): Thing | undefined =>
    largest(
      some.flatMap(({ id, multiplier }) =>
        (weights.get(id) ?? []).map(([thing, areaM2]) => [thing, multiplier * areaM2] as const),
      ),
    );
  const pairs = blocks.flatMap(({ id, surfaces }) =>
    surfaces.flatMap(({ block, kind }) =>
      block === undefined || kind !== 'wall' ? [] : [[id, block] as const, [block, id] as const],
    ),
  );
  const touching = groupBy(pairs, ([id]) => id);
  const byStorey = new Map([...groupBy(blocks, ({ storey }) => storey)].map(([storey, all]) => [storey, among(all)]));
  const overall = among(blocks);
  return ({ id, storey }) => {
    const beside = new Set(touching.get(id)?.map(([, other]) => other));
    return largest([...beside].flatMap((other) => weights.get(other) ?? [])) ?? byStorey.get(storey) ?? overall;
  };
}
