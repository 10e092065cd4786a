import { inconsistencies } from './house/consistency';
import { houseSchema, type House, type HouseDesign } from './house/house';
import type { Checked } from './notice';
import { problemsOf } from './schema-problems';

export type Design = HouseDesign;

export interface ParsedDesign {
  /** As written, without defaults. */
  readonly design: Design;
  readonly house: House;
}

/** Checks a design from any source. Faults between fields are sought once every field is valid by itself. */
export function parseDesign(input: unknown): Checked<ParsedDesign> {
  // Compiling the schema costs more than one parse saves, and a strict content security policy forbids it.
  const parsed = houseSchema.safeParse(input, { jitless: true });
  if (!parsed.success) return { ok: false, problems: problemsOf(parsed.error.issues, input) };
  const problems = inconsistencies(parsed.data);
  if (problems.length > 0) return { ok: false, problems };
  return { ok: true, value: { design: input as Design, house: parsed.data } };
}
