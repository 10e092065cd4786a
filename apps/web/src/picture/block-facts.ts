import { isObject, valueAt, type Json, type JsonObject } from '../editor/json';

/** What a block is, read from a draft in which any field may be missing or half typed. */
export interface BlockFacts {
  readonly id: string;
  readonly label?: string;
  readonly storey: number;
  readonly multiplier: number;
  readonly areaM2: number;
  /** The type of its largest space, or its conditioning if it is not served. */
  readonly use?: string;
  readonly system?: string;
}

export const numberOr = (value: Json | undefined, otherwise: number): number =>
  typeof value === 'number' ? value : otherwise;
export const objectsIn = (value: Json | undefined): JsonObject[] =>
  Array.isArray(value) ? value.filter(isObject) : [];
const text = (value: Json | undefined): string | undefined => (typeof value === 'string' ? value : undefined);

export function factsOf(entry: Json): BlockFacts {
  const block = isObject(entry) ? entry : {};
  const spaces = objectsIn(block.spaces).sort((a, b) => numberOr(b.areaM2, 0) - numberOr(a.areaM2, 0));
  const isServed = (block.conditioning ?? 'conditioned') === 'conditioned';
  return {
    id: text(block.id) ?? '',
    label: text(block.label),
    storey: numberOr(block.storey, 1),
    multiplier: numberOr(block.multiplier, 1),
    areaM2: spaces.reduce((sum, { areaM2 }) => sum + numberOr(areaM2, 0), 0),
    use: text(isServed ? (spaces[0]?.type ?? spaces[0]?.buildingType) : block.conditioning),
    system: text(valueAt(block, ['hvac', 'system']) ?? valueAt(block, ['hvac', 'ventilation'])),
  };
}
