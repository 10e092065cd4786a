import type { HouseDesign } from '@lintel/design';

/** The parts of a design as they are written, before defaults. */
export type Section<Name extends keyof HouseDesign> = NonNullable<HouseDesign[Name]>;
export type Item<List> = NonNullable<List> extends readonly (infer Element)[] ? Element : never;

type Lists = 'walls' | 'ceilings' | 'exposedFloors' | 'foundations' | 'windows' | 'doors';
export type Envelope = { readonly [Name in Lists]: Section<Name> };
export type WallDraft = Item<Envelope['walls']>;
export type FoundationDraft = Item<Envelope['foundations']>;
export type FoundationWallDraft = Item<FoundationDraft['walls']>;
export type HeaterDraft = NonNullable<Section<'heating'>['system']>;

const SIGNIFICANT_DIGITS = 6;

/** Drops what is undefined, and the noise that HOT2000's single precision leaves in a figure. */
export function tidy<Value>(value: Value): Value {
  if (typeof value === 'number') return (Number(value.toPrecision(SIGNIFICANT_DIGITS)) + 0) as Value;
  if (Array.isArray(value)) return value.map(tidy<unknown>) as Value;
  if (typeof value !== 'object' || value === null) return value;
  const given = (Object.entries(value) as [string, unknown][]).filter(([, field]) => field !== undefined);
  return Object.fromEntries(given.map(([key, field]) => [key, tidy(field)])) as Value;
}

export function scaled(value: number | undefined, factor: number): number | undefined {
  return value === undefined ? undefined : value * factor;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
