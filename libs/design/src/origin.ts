import * as z from 'zod';
import { elementId, listOf, text } from './fields';

const origin = z.strictObject({
  version: text(40),
  notes: listOf(
    z.strictObject({
      code: elementId,
      figures: z.record(elementId, z.union([text(500), z.number(), z.boolean()])),
    }),
  )
    .default([])
    .describe('What the import could not carry over. Each becomes a warning on every run.'),
  checksums: z
    .record(elementId, z.string().max(16))
    .default({})
    .describe('Of each part as imported, to tell it from a part edited since.'),
});

export function originOf<const Format extends string>(
  format: Format,
): z.ZodObject<{ format: z.ZodEnum<{ [Key in Format]: Key }> } & typeof origin.shape, z.core.$strict> {
  return z.strictObject({ format: z.enum([format]), ...origin.shape }).describe('Written by the importer.');
}
