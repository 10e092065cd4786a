import * as z from 'zod';
import { between, elementId, positive } from '../fields';

export { fuel } from '../fields';

/** The id of another element. `refers` names the list that holds it, for an editor to offer. */
export function idOf(refers: string, description: string): z.ZodString {
  return elementId.meta({ refers, description });
}

export const existing = z.boolean().default(false).describe('Part of the existing building, beside an addition.');

export const share = (description: string): z.ZodNumber => between(0, 1, description);
export const capacityKw = (what: string): z.ZodOptional<z.ZodNumber> =>
  between(0, 200_000, `${what} Left out, it is sized to the load.`).optional();
export const airLps = (description: string): z.ZodNumber => between(0, 2_000_000, description);
export const cop = (description: string): z.ZodNumber => between(0.3, 15, description);
export const efficiency = (description: string): z.ZodNumber => between(0.05, 1, description);
export const areaM2 = (description: string): z.ZodNumber => positive(500_000, description);
export const monthlyC = (description: string): z.ZodArray<z.ZodNumber> =>
  z.array(z.number().min(-20).max(45)).length(12).describe(description);
