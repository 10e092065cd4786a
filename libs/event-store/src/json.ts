import { InvalidAppend } from './errors';

/** As `JSON.stringify`, but refuses what that would silently turn into something else. */
export function faithfulJson(value: unknown): string {
  if (value === undefined) throw new InvalidAppend('A payload is undefined. Use null or an empty object.');
  return JSON.stringify(value, refuseLossy);
}

/** The same text whatever the order of the keys. */
export function sortedJson(value: unknown): string {
  return JSON.stringify(value, (key, member: unknown) => {
    refuseLossy(key, member);
    if (typeof member !== 'object' || member === null || Array.isArray(member)) return member;
    return Object.fromEntries(Object.entries(member).sort(([a], [b]) => (a < b ? -1 : 1)));
  });
}

function refuseLossy(key: string, value: unknown): unknown {
  if (!hasJsonForm(value)) throw new InvalidAppend(`"${key}" is ${String(value)}, which JSON cannot hold.`);
  return value;
}

function hasJsonForm(value: unknown): boolean {
  switch (typeof value) {
    case 'number':
      return Number.isFinite(value);
    case 'object':
      return value === null || Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
    default:
      return value === undefined || typeof value === 'string' || typeof value === 'boolean';
  }
}
