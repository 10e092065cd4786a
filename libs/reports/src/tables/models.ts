import type { Assessment, BuildingDetail } from '@lintel/codes';
import type { Wording } from '../wording';
import type { Cell, Heading } from './table';

export const SIDES = ['proposed', 'reference'] as const;
export const MJ_PER_GJ = 1000;

/** The two simulated years of a large building. */
export type Models = Readonly<Record<(typeof SIDES)[number], BuildingDetail>>;

export function modelsOf({ proposed, reference }: Pick<Assessment, 'proposed' | 'reference'> = {}): Models | undefined {
  return proposed?.building && reference?.building && { proposed: proposed.building, reference: reference.building };
}

export function ofBoth<Value>(models: Models, of: (model: BuildingDetail) => Value): [Value, Value] {
  return [of(models.proposed), of(models.reference)];
}

export function sideHeadings(words: Wording, unit?: string): Heading[] {
  return SIDES.map((side) => ({ title: words.say(`side.${side}`), unit }));
}

export function comparedHeadings(words: Wording): Heading[] {
  return [...sideHeadings(words, 'MJ'), { title: words.say('difference'), unit: 'MJ' }];
}

export function comparedMJ(models: Models, gjOf: (model: BuildingDetail) => number): Cell[] {
  const [proposed, reference] = ofBoth(models, (model) => MJ_PER_GJ * gjOf(model));
  return [proposed, reference, proposed - reference];
}
