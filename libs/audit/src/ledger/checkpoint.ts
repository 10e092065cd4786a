import type { TreeHead } from './merkle';
import {
  fingerprintOf,
  fromBase64,
  isSignedBy,
  parseNote,
  parsePublicKey,
  signNote,
  type SigningKey,
} from './signed-note';

/** c2sp.org/tlog-checkpoint. `note` is the whole signed text; the rest is read from it. */
export type Checkpoint = TreeHead & { readonly origin: string; readonly note: string };

/** Each key but the first comes with the note by which it took over. */
export type LedgerKey = { readonly key: string; readonly handover: string | null };

// It has a space, which no key's name has, so a handover never passes for a checkpoint.
const HANDOVER = 'lintel key handover 1';

const treeLines = ({ size, root }: TreeHead): string => `${size}\n${Buffer.from(root, 'hex').toString('base64')}\n`;

/** The origin is the key's name. */
export function signCheckpoint(tree: TreeHead, key: SigningKey): Checkpoint {
  return { origin: key.name, size: tree.size, root: tree.root, note: signNote(`${key.name}\n${treeLines(tree)}`, key) };
}

/** Checks the form alone, and no signature. */
export function parseCheckpoint(note: string): Checkpoint | undefined {
  const [origin, size = '', encoded = '', ...extensions] = parseNote(note)?.text.slice(0, -1).split('\n') ?? [];
  const root = fromBase64(encoded);
  if (!origin || !/^(0|[1-9]\d{0,14})$/.test(size) || root?.length !== 32 || extensions.includes('')) return undefined;
  return { origin, size: Number(size), root: root.toString('hex'), note };
}

/** Both keys sign it. Without the old one's signature, nobody follows from the old key to the new. */
export function signHandover(tree: TreeHead, from: SigningKey | string, to: SigningKey): LedgerKey {
  const [old, signers] = typeof from === 'string' ? [from, [to]] : [from.publicKey, [from, to]];
  return {
    key: to.publicKey,
    handover: signNote(`${HANDOVER}\n${treeLines(tree)}${old}\n${to.publicKey}\n`, ...signers),
  };
}

/** The tree's size when `to` took over from `from`, if `signer` says so. */
function handoverSize(from: LedgerKey, to: LedgerKey, signer: LedgerKey): number | undefined {
  const parsed = to.handover !== null && isSignedBy(to.handover, signer.key) ? parseCheckpoint(to.handover) : undefined;
  const expected = parsed && `${HANDOVER}\n${treeLines(parsed)}${from.key}\n${to.key}\n`;
  return parsed && parseNote(parsed.note)?.text === expected ? parsed.size : undefined;
}

/** A retired key counts only for trees no larger than the one that it handed over. */
export type TrustedKey = { readonly key: string; readonly maxSize: number };

/**
 * The keys that follow from `trusted` (a public key or its fingerprint) through the handovers in `keys`, oldest first.
 * Whoever supplied `keys` need not be trusted.
 */
export function trustedKeys(keys: readonly LedgerKey[], trusted: string): TrustedKey[] {
  const at = keys.findIndex(({ key }) => key === trusted || fingerprintOf(key) === trusted);
  let current = keys[at];
  if (!current) return parsePublicKey(trusted) ? [{ key: trusted, maxSize: Infinity }] : [];
  const found: TrustedKey[] = [];
  let later = current;
  for (const earlier of keys.slice(0, at).reverse()) {
    const maxSize = handoverSize(earlier, later, later);
    if (maxSize === undefined) break;
    found.unshift({ key: earlier.key, maxSize });
    later = earlier;
  }
  for (const next of keys.slice(at + 1)) {
    const maxSize = handoverSize(current, next, current);
    if (maxSize === undefined) break;
    found.push({ key: current.key, maxSize });
    current = next;
  }
  return [...found, { key: current.key, maxSize: Infinity }];
}

export type VerifiedCheckpoint = Checkpoint & { readonly key: string; readonly fingerprint: string };

/**
 * Undefined unless a key that follows from `trusted` signed the note. Without `trusted` it starts from the last of
 * `keys`, which shows only that the note and the keys agree: the signer is then unconfirmed.
 */
export function verifyCheckpoint(
  note: string,
  keys: readonly LedgerKey[],
  trusted: string = keys.at(-1)?.key ?? '',
): VerifiedCheckpoint | undefined {
  return checkpointSignedBy(note, trustedKeys(keys, trusted));
}

/** For many checkpoints under the same keys. */
export function checkpointSignedBy(note: string, keys: readonly TrustedKey[]): VerifiedCheckpoint | undefined {
  const checkpoint = parseCheckpoint(note);
  if (!checkpoint) return undefined;
  const signer = keys.find(
    ({ key, maxSize }) =>
      checkpoint.size <= maxSize && parsePublicKey(key)?.name === checkpoint.origin && isSignedBy(note, key),
  );
  return signer && { ...checkpoint, key: signer.key, fingerprint: fingerprintOf(signer.key) };
}
