import type { Facing } from '@lintel/design';
import type { WallDraft } from './draft';
import type { Part } from './part';

/** The least area and length that a design holds. */
export const SMALLEST = 0.001;
export const MIN_RSI = 0.15;
export const MAX_RSI = 40;

export const FACINGS: Readonly<Record<number, Facing>> = {
  1: 'S',
  2: 'SE',
  3: 'E',
  4: 'NE',
  5: 'N',
  6: 'NW',
  7: 'W',
  8: 'SW',
};

/** Walls and floor headers count from 2, since 1 stands for no direction. */
export function wallFacing(wall: Part): Facing | undefined {
  const code = wall.code('FacingDirection') ?? 1;
  if (code !== 1 && !(code - 1 in FACINGS)) wall.note('h2k-code-unknown', { field: 'FacingDirection', found: code });
  return FACINGS[code - 1];
}

export function rsiOf(part: Part, field: string): number {
  return part.within('rsi', part.required(field), MIN_RSI, MAX_RSI);
}

export function adjacentTo(part: Part): 'enclosed-space' | undefined {
  return part.flag('@adjacentEnclosedSpace') ? 'enclosed-space' : undefined;
}

/** Whether a component is too small to keep, which is noted. */
export function isEmpty(part: Part, areaM2: number): boolean {
  if (areaM2 < SMALLEST) part.note('h2k-no-area');
  return areaM2 < SMALLEST;
}

/** The pipes or cables that HOT2000 lists for one kind of surface. */
export function embeddedHeating(house: Part, surface: string): WallDraft['embeddedHeating'] {
  const radiant = house.at(`HeatingCooling/RadiantHeating/${surface}`);
  const percent = radiant.positive('@fractionOfArea');
  if (percent === undefined) return undefined;
  return { share: percent / 100, temperatureC: radiant.positive('@effectiveTemperature') };
}
