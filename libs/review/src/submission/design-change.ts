import { canonicalJson, hashOf } from '@lintel/design';
import { applyPatch, createPatch, type Operation, type Pointer } from 'rfc6902';
import { CorruptStream } from '../decision';
import type { DesignChange, Revision, SubmissionEvent } from './events';

/** A longer patch goes into a blob. */
const MAX_INLINE_PATCH_CHARACTERS = 8192;
/** The library compares every pair of items in two lists, which is too slow for long ones. */
const MAX_ITEM_PAIRS = 2500;

/** Reads a blob of JSON by its hash. */
export type ReadJson = (hash: string) => Promise<unknown>;

/** The change between two designs, with the text of its blob if it needs one. */
export function changeBetween(before: object, after: object): { change: DesignChange; blob?: string } {
  const fine = createPatch(before, after, diffLongLists);
  // JSON Pointer libraries skip keys such as `constructor`, which is a valid element id.
  const exact = hashOf(patched(before, fine) ?? null) === hashOf(after);
  const patch = exact ? fine : sectionBySection(before, after);
  const text = canonicalJson(patch);
  if (text.length <= MAX_INLINE_PATCH_CHARACTERS) return { change: { patch } };
  return { change: { patchBlob: hashOf(patch) }, blob: text };
}

/** Applies one revision, and checks the result against the hash that the event recorded. */
export async function designAfter(
  before: object,
  { change, designHash, revision }: Revision & { readonly change: DesignChange },
  readJson: ReadJson,
): Promise<object> {
  const patch = 'patch' in change ? change.patch : ((await readJson(change.patchBlob)) as Operation[]);
  const after = patched(before, patch);
  if (!after || hashOf(after) !== designHash) throw new CorruptStream(`Revision ${revision} does not match its hash`);
  // One order of keys, by whatever patches the design was reached.
  return JSON.parse(canonicalJson(after)) as object;
}

/** The design at a revision, from the events alone. Revision 0 is `{}`. */
export async function designAt(
  events: readonly SubmissionEvent[],
  revision: number,
  readJson: ReadJson,
): Promise<object> {
  let design = {};
  for (const { type, data } of events) {
    if (type === 'DesignRevised' && data.revision <= revision) design = await designAfter(design, data, readJson);
  }
  return design;
}

export function revisionOf(events: readonly SubmissionEvent[], revision: number): Revision | undefined {
  for (const { type, data } of events) if (type === 'DesignRevised' && data.revision === revision) return data;
  return undefined;
}

function patched(before: object, patch: readonly Operation[]): object | undefined {
  const after = structuredClone(before);
  return applyPatch(after, [...patch]).every((error) => error === null) ? after : undefined;
}

function diffLongLists(before: unknown, after: unknown, pointer: Pointer): Operation[] | undefined {
  if (!Array.isArray(before) || !Array.isArray(after)) return undefined;
  if (before.length !== after.length) {
    const long = (before.length + 1) * (after.length + 1) > MAX_ITEM_PAIRS;
    return long ? [{ op: 'replace', path: pointer.toString(), value: after }] : undefined;
  }
  return before.flatMap((item, index) =>
    createPatch(item, after[index], diffLongLists).map((operation) => ({
      ...operation,
      path: `${pointer.toString()}/${index}${operation.path}`,
    })),
  );
}

function sectionBySection(before: object, after: object): Operation[] {
  return [
    ...Object.keys(before).map((key): Operation => ({ op: 'remove', path: `/${key}` })),
    ...Object.entries(after).map(([key, value]: [string, unknown]): Operation => ({
      op: 'add',
      path: `/${key}`,
      value,
    })),
  ];
}
