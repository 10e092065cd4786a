import type { ModelledBlock, ModelledBuilding, ModelledSpace } from '../../building';
import { sumOf } from '../../collections';
import { byClause } from '../../explain';
import { exact } from '../../judging';
import { directBlocks, type Classification } from './classification';
import { PLENUM_SHARE } from './loads';

/** 5.3.4.(1), for one copy of a space. */
export function allowanceW(block: ModelledBlock, space: ModelledSpace, { useOf }: Classification): number {
  return block.existing
    ? space.loads.lightingW
    : space.areaM2 * useOf(space).row[5] * (space.mnecb?.lightingAreaFactor ?? 1);
}

export function lightingTotals(
  proposed: ModelledBuilding,
  classification: Classification,
): { connectedW: number; allowedW: number } {
  const total = (of: (block: ModelledBlock, space: ModelledSpace) => number): number =>
    sumOf(directBlocks(proposed), (block) => block.multiplier * sumOf(block.spaces, (space) => of(block, space)));
  return {
    connectedW: total((_, { loads }) => loads.lightingW),
    allowedW: total((block, space) => allowanceW(block, space, classification)),
  };
}

/** 5.3.4.: a design within its allowance earns nothing, unless the reference is told to take the allowance anyway. */
export function withReferenceLighting(
  proposed: ModelledBuilding,
  classification: Classification,
  alwaysAllowance = false,
): ModelledBuilding {
  const { connectedW, allowedW } = lightingTotals(proposed, classification);
  const atAllowance = alwaysAllowance || exact(connectedW) > exact(allowedW);
  const blocks = proposed.blocks.map((block) => {
    if (block.conditioning !== 'conditioned') return block;
    const spaces = block.spaces.map((space) => ({
      ...space,
      lighting: byClause('5.3.4.(5)', space.lighting, {
        returnAirShare: space.lighting.returnAirShare > 0 ? PLENUM_SHARE : 0,
      }),
      loads: byClause('5.3.4.(3)', space.loads, {
        lightingW: atAllowance ? allowanceW(block, space, classification) : space.loads.lightingW,
        lightingFactor: 1,
      }),
    }));
    return { ...block, spaces };
  });
  return { ...proposed, blocks };
}
