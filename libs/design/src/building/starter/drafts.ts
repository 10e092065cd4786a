import type { BuildingDesign } from '../building';

type ItemOf<List> = NonNullable<List> extends readonly (infer Item)[] ? Item : never;

export type Listed<Key extends keyof BuildingDesign> = ItemOf<BuildingDesign[Key]>;
export type BlockDraft = Listed<'blocks'>;
export type SpaceDraft = ItemOf<BlockDraft['spaces']>;
export type SurfaceDraft = ItemOf<BlockDraft['surfaces']>;
export type OpeningDraft = ItemOf<SurfaceDraft['openings']>;

export function rounded(value: number): number {
  // Adding zero turns −0, which JSON cannot hold, into 0.
  return Math.round(100 * value) / 100 + 0;
}
