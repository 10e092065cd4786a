import type { Block } from './blocks';
import type { Opening, Surface } from './surfaces';
import { tiltOf } from './transmittance';

/** An assembly flatter than this is a roof or a floor (NECB 2011, 3.1.1.7). */
const WALL_FROM_DEG = 60;

type Measured = Pick<Block, 'spaces' | 'multiplier' | 'conditioning'>;

/** Of one copy. */
export function blockAreaM2({ spaces }: Pick<Block, 'spaces'>): number {
  return spaces.reduce((sum, { areaM2 }) => sum + areaM2, 0);
}

export function conditionedAreaM2({ blocks }: { readonly blocks: readonly Measured[] }): number {
  return blocks
    .filter(({ conditioning }) => conditioning === 'conditioned')
    .reduce((sum, block) => sum + block.multiplier * blockAreaM2(block), 0);
}

export function openingsAreaM2(openings: readonly Opening[]): number {
  return openings.reduce((sum, { areaM2 }) => sum + areaM2, 0);
}

export function opaqueAreaM2({ areaM2, openings }: Surface): number {
  return Math.max(0, areaM2 - openingsAreaM2(openings));
}

/** A surface between the inside of the insulation and the outdoors, the ground or an unconditioned block. */
export interface EnvelopeSurface<Of extends Block = Block> {
  readonly surface: Surface;
  /** The block that lists it. Its area counts once for each copy of this block. */
  readonly listedIn: Of;
  /** The block that it encloses. */
  readonly encloses: Of;
  /** By its slope, as seen from the enclosed block. */
  readonly role: 'wall' | 'roof' | 'floor';
  readonly exposure: 'outdoors' | 'ground' | 'unconditioned';
}

export function envelopeOf<Of extends Block>({ blocks }: { readonly blocks: readonly Of[] }): EnvelopeSurface<Of>[] {
  const byId = new Map(blocks.map((block) => [block.id, block]));
  const isInside = ({ conditioning }: Of): boolean => conditioning !== 'unconditioned';
  return blocks.flatMap((listedIn) =>
    listedIn.surfaces.flatMap((surface): EnvelopeSurface<Of>[] => {
      const { beyond } = surface;
      const tiltDeg = tiltOf(surface);
      if (beyond === 'outdoors' || beyond === 'ground') {
        return isInside(listedIn)
          ? [{ surface, listedIn, encloses: listedIn, role: roleOf(tiltDeg), exposure: beyond }]
          : [];
      }
      const other = beyond === 'block' ? byId.get(surface.block ?? '') : undefined;
      if (!other || isInside(other) === isInside(listedIn)) return [];
      const [encloses, role] = isInside(listedIn) ? [listedIn, roleOf(tiltDeg)] : [other, roleOf(180 - tiltDeg)];
      return [{ surface, listedIn, encloses, role, exposure: 'unconditioned' }];
    }),
  );
}

export function roleOf(tiltDeg: number): EnvelopeSurface['role'] {
  return tiltDeg < WALL_FROM_DEG ? 'roof' : tiltDeg > 180 - WALL_FROM_DEG ? 'floor' : 'wall';
}
