import { tiltOf, type Block } from '@lintel/design';

const WALL_FROM_DEG = 60;

/** The ids of the blocks that daylight can reach. A skylight in a plenum may light any block that adjoins it. */
export function glazedBlocks(blocks: readonly Block[]): { windows: Set<string>; skylights: Set<string> } {
  const glazed = { windows: new Set<string>(), skylights: new Set<string>() };
  for (const { id, surfaces } of blocks) {
    for (const surface of surfaces) {
      if (surface.beyond !== 'outdoors' || surface.openings.every(({ kind }) => kind !== 'window')) continue;
      glazed[tiltOf(surface) < WALL_FROM_DEG ? 'skylights' : 'windows'].add(id);
    }
  }
  const wells = new Set(
    blocks.filter(({ id, conditioning }) => conditioning === 'plenum' && glazed.skylights.has(id)).map(({ id }) => id),
  );
  for (const { id, surfaces } of blocks) {
    for (const { block } of surfaces) {
      if (block === undefined) continue;
      if (wells.has(id)) glazed.skylights.add(block);
      if (wells.has(block)) glazed.skylights.add(id);
    }
  }
  return glazed;
}
