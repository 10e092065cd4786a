import { createHash } from 'node:crypto';

// RFC 9162, section 2.1. Hashes are in lower-case hexadecimal. Sizes may pass 2^32, so there are no bit operators.

/** The leaves from `start` up to, but without, `end`. */
export type Span = readonly [start: number, end: number];
export type TreeHead = { readonly size: number; readonly root: string };
export type InclusionProof = { readonly index: number; readonly size: number; readonly path: readonly string[] };

const hashOfHex = (hex: string): string => createHash('sha256').update(hex, 'hex').digest('hex');
const isHash = (value: unknown): boolean => typeof value === 'string' && /^[0-9a-f]{64}$/.test(value);
const isCount = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;

export const EMPTY_ROOT: string = hashOfHex('');

/** `entry` is in hexadecimal. In the ledger it is an event's `hash`: 32 bytes. */
export const leafHash = (entry: string): string => hashOfHex(`00${entry}`);
const nodeHash = (left: string, right: string): string => hashOfHex(`01${left}${right}`);

/** The root over adjacent complete subtrees, largest first. */
export const joinSubtrees = (hashes: readonly string[]): string =>
  hashes.length === 0 ? EMPTY_ROOT : hashes.reduceRight((right, left) => nodeHash(left, right));

/** The root of a growing tree, in O(log n) memory. */
export class MerkleAccumulator {
  /** To go on from a stored tree, give its size and the hashes of `completeSubtrees([0, size])`. */
  constructor(
    public size: number = 0,
    private readonly frontier: string[] = [],
  ) {}

  /** Takes an entry (an event's hash). Returns the subtrees that it completes: of 1 leaf, 2, 4 and so on. */
  add(entry: string): string[] {
    let hash = leafHash(entry);
    const completed = [hash];
    for (let count = ++this.size; count % 2 === 0; count /= 2) {
      hash = nodeHash(this.frontier.pop() as string, hash);
      completed.push(hash);
    }
    this.frontier.push(hash);
    return completed;
  }

  get root(): string {
    return joinSubtrees(this.frontier);
  }
}

function powerOfTwoUpTo(limit: number): number {
  let power = 1;
  while (power * 2 <= limit) power *= 2;
  return power;
}

export function completeSubtrees([start, end]: Span): Span[] {
  if (start >= end) return [];
  const middle = start + powerOfTwoUpTo(end - start);
  return [[start, middle], ...completeSubtrees([middle, end])];
}

/** Walks from the root towards a leaf. Returns where it stopped, and the siblings on the way, lowest first. */
function descend(index: number, size: number, stopAtEnd?: number): { reached: Span; siblings: Span[] } {
  const siblings: Span[] = [];
  let [start, end] = [0, size];
  while (end - start > 1 && end !== stopAtEnd) {
    const middle = start + powerOfTwoUpTo(end - start - 1);
    siblings.unshift(index < middle ? [middle, end] : [start, middle]);
    if (index < middle) end = middle;
    else start = middle;
  }
  return { reached: [start, end], siblings };
}

/** The subtrees whose hashes make the inclusion proof. */
export const inclusionSpans = (index: number, size: number): Span[] => descend(index, size).siblings;

/** The subtrees whose hashes make the consistency proof. */
export function consistencySpans(from: number, to: number): Span[] {
  if (from === 0) return [];
  const { reached, siblings } = descend(from - 1, to, from);
  return reached[0] === 0 ? siblings : [reached, ...siblings];
}

/** Whether `entry` (an event's hash) is leaf `proof.index` of the tree. */
export function verifyInclusion(entry: string, { index, size, path }: InclusionProof, tree: TreeHead): boolean {
  if (!isCount(index) || !isCount(size) || index >= size || size !== tree.size) return false;
  const spans = inclusionSpans(index, size);
  if (!/^([0-9a-f]{2})*$/.test(entry) || path.length !== spans.length || !path.every(isHash)) return false;
  const root = path.reduce(
    (hash, sibling, level) => ((spans[level] as Span)[0] > index ? nodeHash(hash, sibling) : nodeHash(sibling, hash)),
    leafHash(entry),
  );
  return root === tree.root;
}

/** Whether `newer` begins with all the leaves of `older`. */
export function verifyConsistency(older: TreeHead, newer: TreeHead, path: readonly string[]): boolean {
  if (!isCount(older.size) || !isCount(newer.size) || older.size > newer.size || !path.every(isHash)) return false;
  if (older.size === 0) {
    return path.length === 0 && older.root === EMPTY_ROOT && (newer.size > 0 || newer.root === EMPTY_ROOT);
  }
  const { reached, siblings } = descend(older.size - 1, newer.size, older.size);
  const [first, ...rest] = reached[0] === 0 ? [older.root, ...path] : path;
  if (first === undefined || rest.length !== siblings.length) return false;
  let [before, after] = [first, first];
  for (const [level, sibling] of rest.entries()) {
    if ((siblings[level] as Span)[0] >= older.size) after = nodeHash(after, sibling);
    else [before, after] = [nodeHash(sibling, before), nodeHash(sibling, after)];
  }
  return before === older.root && after === newer.root;
}
