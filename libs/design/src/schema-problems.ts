import type * as z from 'zod';
import type { Figures, Notice, Problem } from './notice';

const MAX_QUOTED = 60;

/** Turns what zod found into problems that name the element and the field. */
export function problemsOf(issues: readonly z.core.$ZodIssue[], input: unknown): Problem[] {
  return issues.flatMap((issue) => {
    const path = issue.path.map((step) => (typeof step === 'number' ? step : String(step)));
    const { value, element } = follow(input, path);
    const place = element === undefined ? {} : { element };
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => ({ code: 'field-unknown', figures: {}, path: [...path, quoted(key)], ...place }));
    }
    return [{ ...noticeOf(issue, value), path, ...place }];
  });
}

function follow(input: unknown, path: readonly (string | number)[]): { value: unknown; element?: string } {
  let value = input;
  let element: string | undefined;
  for (const step of path) {
    value = isRecord(value) ? value[step] : undefined;
    if (isRecord(value) && typeof value.id === 'string') element = quoted(value.id);
  }
  return { value, element };
}

function noticeOf(issue: z.core.$ZodIssue, value: unknown): Notice {
  if (value === undefined) return { code: 'field-missing', figures: {} };
  const found = quoted(value);
  switch (issue.code) {
    case 'invalid_type':
      return { code: 'type-wrong', figures: { expected: issue.expected, found } };
    case 'too_small':
      return { code: sizeCode(value, 'small'), figures: { limit: Number(issue.minimum), found } };
    case 'too_big':
      return { code: sizeCode(value, 'large'), figures: { limit: Number(issue.maximum), found } };
    case 'invalid_value':
      return { code: 'choice-unknown', figures: { choices: issue.values.join(', '), found } };
    case 'invalid_union': {
      const choices = issue.errors.flat().flatMap((error) => (error.code === 'invalid_value' ? error.values : []));
      return { code: 'choice-or-number', figures: { choices: choices.join(', '), found } };
    }
    case 'custom':
      return { code: String(issue.params?.problem), figures: (issue.params?.figures ?? {}) as Figures };
    default:
      return { code: 'id-malformed', figures: { found } };
  }
}

function sizeCode(value: unknown, size: 'small' | 'large'): string {
  if (typeof value === 'number') return `number-too-${size}`;
  return typeof value === 'string' ? `text-too-${size}` : `list-too-${size}`;
}

export function quoted(value: unknown): string {
  if (Array.isArray(value)) return '[…]';
  if (isRecord(value)) return '{…}';
  return String(value)
    .slice(0, MAX_QUOTED)
    .replace(/[\p{Cc}\p{Cs}]/gu, '\ufffd');
}

function isRecord(value: unknown): value is Record<string | number, unknown> {
  return typeof value === 'object' && value !== null;
}
