import { parseDesign, type Checked, type Design, type Problem } from '@lintel/design';
import { applyPatch, type Operation } from 'rfc6902';
import * as z from 'zod';

const MAX_PATCH_OPERATIONS = 20_000;

const pointer = z
  .string()
  .max(500)
  .startsWith('/')
  .refine((path) => !/\/(__proto__|constructor|prototype)(\/|$)/.test(path));

// `copy` is left out: each one can double the design's size.
const operationSchema = z.union([
  z.object({
    op: z.enum(['add', 'replace', 'test']),
    path: pointer,
    value: z.unknown().refine((v) => v !== undefined),
  }),
  z.object({ op: z.literal('remove'), path: pointer }),
  z.object({ op: z.literal('move'), path: pointer, from: pointer }),
]);

/** Applies a designer's own JSON Patch to a copy of the design, and checks the result. */
export function editDesign(design: object, patch: unknown): Checked<Design> {
  if (!Array.isArray(patch) || patch.length > MAX_PATCH_OPERATIONS) {
    const problem = { code: 'patch-not-a-list', figures: { limit: MAX_PATCH_OPERATIONS }, path: ['patch'] };
    return { ok: false, problems: [problem] };
  }
  const edited = structuredClone(design);
  const problems = patch.flatMap((step, index): Problem[] => {
    const path = ['patch', index];
    const operation = operationSchema.safeParse(step);
    if (!operation.success) return [{ code: 'patch-step-malformed', figures: {}, path }];
    if (applies(edited, operation.data)) return [];
    const code = operation.data.op === 'test' ? 'patch-test-failed' : 'patch-target-missing';
    return [{ code, figures: { pointer: operation.data.path }, path }];
  });
  if (problems.length > 0) return { ok: false, problems };
  const parsed = parseDesign(edited);
  return parsed.ok ? { ok: true, value: parsed.value.design } : parsed;
}

function applies(design: object, operation: Operation): boolean {
  try {
    return applyPatch(design, [operation])[0] === null;
  } catch {
    // The library throws when a pointer leads into a number or a text.
    return false;
  }
}
