import * as z from 'zod';
import { between } from '../fields';
import { effectiveRsi, isSteelFramed, layer, type Layer } from './layers';
import type { Use } from './library';

const RANGE = { least: 0.15, most: 40 };
const MAX_LAYERS = 20;

export const rsi = between(
  RANGE.least,
  RANGE.most,
  'Effective thermal resistance, framing and air films included, m²·K/W.',
);

interface Written {
  rsi?: number;
  assembly?: string;
  layers?: Layer[];
}

/** `rsiWorking` is there only when `rsi` was worked out. */
export type Resolved<Element> = Omit<Element, 'rsi' | 'layers'> & { rsi: number; rsiWorking?: string };

interface Fields {
  rsi: z.ZodOptional<typeof rsi>;
  assembly: z.ZodOptional<z.ZodEnum<Record<string, string>>>;
  layers: z.ZodOptional<z.ZodArray<typeof layer>>;
}

/** The ways in which an element can state its resistance. */
export function resistanceFields({ assemblies }: Use): Fields {
  return {
    rsi: rsi.optional(),
    assembly: z.enum(Object.keys(assemblies)).optional().describe('A common assembly, in place of `rsi`.'),
    layers: z
      .array(layer)
      .min(1)
      .max(MAX_LAYERS)
      .optional()
      .describe('In place of `rsi`: from the inside out, without air films. They go outside any `assembly`.'),
  };
}

/** Leaves a plain `rsi`. `bareRsi` stands where nothing is stated. */
export function withRsi<Element extends Written>(
  { assemblies, filmsRsi }: Use,
  { layers = [], ...element }: Element,
  context: z.RefinementCtx,
  bareRsi?: number,
): Resolved<Element> {
  const refuse = (problem: string, field: string, figures = {}): never => {
    context.addIssue({ code: 'custom', path: [field], params: { problem, figures } });
    return z.NEVER;
  };
  const all = [...(assemblies[element.assembly ?? ''] ?? []), ...layers];
  if (all.length === 0) {
    const stated = element.rsi ?? bareRsi;
    return stated === undefined ? refuse('field-missing', 'rsi') : ({ ...element, rsi: stated } as Resolved<Element>);
  }
  if (element.rsi !== undefined) return refuse('rsi-given-twice', 'rsi');
  if (all.filter(isSteelFramed).length > 1) return refuse('steel-layers-several', 'layers');
  const worked = effectiveRsi(all, filmsRsi);
  if (worked.rsi < RANGE.least || worked.rsi > RANGE.most) {
    return refuse('layers-out-of-range', 'layers', { rsi: worked.rsi, ...RANGE });
  }
  return { ...element, rsi: worked.rsi, rsiWorking: worked.working } as Resolved<Element>;
}
