import { tiltOf, type Block, type Daylight } from '@lintel/design';
import { sumOf } from '../../collections';
import { exact } from '../../judging';

const WALL_FROM_DEG = 60;
/** Ours, not a code's: what rounding can add to a rough opening, and what frames can take from it. */
const DESCRIBED_SHARE = { most: 1.05, least: 0.75 };

type Kind = 'windows' | 'skylights';

/** How the `daylight` of the spaces of a block stands with the openings of its envelope. */
export interface Glazing extends Readonly<Record<Kind, boolean>> {
  /** They describe more glass than it has. */
  readonly overstated: boolean;
  /** They leave out glass, which no space without `daylight` could hold. */
  readonly understated: Readonly<Record<Kind, boolean>>;
}

function openingsM2({ surfaces }: Block, kind: Kind | 'doors'): number {
  return sumOf(surfaces, (surface) => {
    if (surface.beyond !== 'outdoors') return 0;
    const glass = tiltOf(surface) < WALL_FROM_DEG ? 'skylights' : 'windows';
    return sumOf(surface.openings, (each) => ((each.kind === 'door' ? 'doors' : glass) === kind ? each.areaM2 : 0));
  });
}

function describedM2({ windows, monitors, skylights }: Daylight, kind: Kind): number {
  return kind === 'windows'
    ? sumOf([...windows, ...monitors], ({ count, widthM, heightM }) => count * widthM * heightM)
    : sumOf(skylights, ({ columns, rows, widthM, lengthM }) => columns * rows * widthM * lengthM);
}

/** The skylights and monitors of a plenum may light any block that adjoins it. */
export function glazingReader(blocks: readonly Block[]): (block: Block) => Glazing {
  const plenums = new Map(
    blocks
      .filter(({ conditioning }) => conditioning === 'plenum')
      .map((each) => [each.id, { windows: openingsM2(each, 'windows'), skylights: openingsM2(each, 'skylights') }]),
  );
  const beside = new Map(blocks.map(({ id }) => [id, new Set<string>()]));
  for (const { id, surfaces } of blocks) {
    for (const { block } of surfaces) {
      if (block === undefined) continue;
      beside.get(id)?.add(block);
      beside.get(block)?.add(id);
    }
  }
  return (block) => {
    const borrowed = (kind: Kind): number =>
      sumOf([...(beside.get(block.id) ?? [])], (id) => plenums.get(id)?.[kind] ?? 0);
    const described = (kind: Kind): number =>
      sumOf(block.spaces, ({ lighting: { daylight } }) => (daylight ? describedM2(daylight, kind) : 0));
    const undescribedFloorM2 = sumOf(block.spaces, ({ areaM2, lighting }) => (lighting.daylight ? 0 : areaM2));
    const over = (kind: Kind, moreM2 = 0): boolean =>
      exact(described(kind)) > exact(DESCRIBED_SHARE.most * (openingsM2(block, kind) + borrowed(kind) + moreM2));
    const under = (kind: Kind): boolean =>
      exact(described(kind) + undescribedFloorM2) < exact(DESCRIBED_SHARE.least * openingsM2(block, kind));
    return {
      windows: openingsM2(block, 'windows') > 0,
      skylights: openingsM2(block, 'skylights') + borrowed('skylights') > 0,
      // A door may be glazed.
      overstated: over('windows', openingsM2(block, 'doors')) || over('skylights'),
      understated: { windows: under('windows'), skylights: under('skylights') },
    };
  };
}
