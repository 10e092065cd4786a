import * as z from 'zod';

/** The most elements that one list of a design may hold. */
export const MAX_ELEMENTS = 2000;

export const COMPASS = ['N', 'NE', 'E', 'SE', 'S', 'SW', 'W', 'NW'] as const;
export type Facing = (typeof COMPASS)[number] | number;

/** Degrees clockwise from north. */
export function azimuthDeg(facing: Facing): number {
  return typeof facing === 'number' ? facing : 45 * COMPASS.indexOf(facing);
}

export function between(min: number, max: number, description: string): z.ZodNumber {
  return z.number().min(min).max(max).describe(description);
}

export function positive(max: number, description: string): z.ZodNumber {
  return between(0.001, max, description);
}

export function listOf<Item extends z.ZodType>(item: Item): z.ZodArray<Item> {
  return z.array(item).max(MAX_ELEMENTS);
}

export function text(maxLength: number): z.ZodString {
  // PostgreSQL cannot store U+0000, and canonical JSON has no form for half a surrogate pair.
  return z
    .string()
    .max(maxLength)
    .refine((value) => !/[\p{Cc}\p{Cs}]/u.test(value), { params: { problem: 'text-unprintable' } });
}

export const elementId: z.ZodString = z
  .string()
  .regex(/^[A-Za-z0-9][A-Za-z0-9_.-]{0,63}$/)
  .describe('Names the element in messages and across revisions. Letters, digits, dots, hyphens and underscores.');

export const named = { id: elementId, label: text(200).optional() };

export const facing: z.ZodType<Facing, Facing> = z
  .union([z.enum(COMPASS), z.number().min(0).max(360)])
  .describe('A compass point, or degrees clockwise from north.');

export const fuel = z.enum(['electricity', 'natural-gas', 'propane', 'oil', 'wood']);
