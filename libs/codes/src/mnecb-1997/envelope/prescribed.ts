import { sin } from '@lintel/climate';
import { BARE_FOUNDATION_WALL_RSI, BARE_SLAB_RSI, tiltOf } from '@lintel/design';
import { sumOf } from '../../collections';
import { exact } from '../../judging';
import { ratioOf, type Hole, type Piece } from '../../necb/envelope/take-off';
import type { Context, Source } from '../context';
import { constructionOf } from './constructions';

export const MOST_FWR = 0.4;
const MOST_SKYLIGHT_SHARE = 0.02;
const GLASS_BLOCK_FACTOR = 1.25;

/** 5.3.5.(1). */
export function fenestrationRatio(pieces: readonly Piece[]): number {
  const hosts = pieces.filter(({ aboveGrade, role }) => aboveGrade && role !== 'floor');
  const holes = hosts.flatMap((piece) => piece.holes);
  const opaqueM2 = sumOf(hosts, ({ opaqueM2, surface }) => opaqueM2 * sin((Math.PI * tiltOf(surface)) / 180));
  const glazedM2 = sumOf(holes, ({ kind, areaM2 }) => (kind === 'door' ? 0 : areaM2));
  return glazedM2 > 0 ? exact(glazedM2 / (opaqueM2 + sumOf(holes, ({ areaM2 }) => areaM2))) : 0;
}

/** Over the gross roof: the sine-weighted area that 5.3.5.6. cites is nothing for a flat roof. */
export function hasManySkylights(pieces: readonly Piece[]): boolean {
  return exact(ratioOf(pieces, 'roof').share) > MOST_SKYLIGHT_SHARE;
}

/** What the adopted tables ask of each part, by the principal heating source of its block. */
export class Prescribed {
  constructor(
    private readonly context: Context,
    private readonly sourceOf: (block: string) => Source,
  ) {}

  /** Of a part above ground. Undefined where it stays as designed. */
  opaque(piece: Piece): number | undefined {
    const stated = piece.role === 'wall' ? piece.assembly?.mnecb?.construction : undefined;
    if (piece.existing || piece.opaqueM2 === 0 || stated === 'solid-masonry') return undefined;
    if (stated === 'foundation-wall' || (piece.role === 'wall' && piece.surface.lowFoundationWall))
      return 1 / (this.cell('below-ground', piece, 'wallRsi') ?? BARE_FOUNDATION_WALL_RSI);
    return this.cell('above-ground', piece, `${constructionOf(piece)}U`);
  }

  /** Undefined where it stays as designed. */
  glazing({ kind, type }: Hole, piece: Piece, manySkylights: boolean): number | undefined {
    if (piece.existing || kind === 'door') return undefined;
    if (kind === 'skylight') return this.cell('windows', piece, manySkylights ? 'operableU' : 'skylightU');
    if (type?.mnecb?.exempted) return undefined;
    if (type?.mnecb?.glassBlock) return GLASS_BLOCK_FACTOR * (this.cell('windows', piece, 'operableU') ?? NaN);
    return this.cell('windows', piece, type?.operable ? 'operableU' : 'fixedU');
  }

  /** Of a wall or floor against the ground, in both buildings. */
  buried(piece: Piece): { uValue: number; insulatedWidthM: number | undefined } {
    const floor = piece.assembly?.embeddedHeating ? 'heatedFloor' : 'floor';
    const [rsiColumn, reachColumn, bareRsi] =
      piece.role === 'floor'
        ? [`${floor}Rsi`, `${floor}WidthM`, BARE_SLAB_RSI]
        : ['wallRsi', 'wallDepthM', BARE_FOUNDATION_WALL_RSI];
    const rsi = this.cell('below-ground', piece, rsiColumn);
    return {
      uValue: 1 / (rsi ?? bareRsi),
      insulatedWidthM: rsi === undefined ? undefined : this.cell('below-ground', piece, reachColumn),
    };
  }

  private cell(table: string, { encloses }: Piece, column: string): number | undefined {
    return this.context.cell(table, this.sourceOf(encloses.id), column);
  }
}
