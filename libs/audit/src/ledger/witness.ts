import { z } from 'zod';
import { parseCheckpoint, trustedKeys, verifyCheckpoint, type Checkpoint, type LedgerKey } from './checkpoint';
import { verifyConsistency } from './merkle';
import { LEDGER_KEYS, parseJson } from './receipt';
import { fingerprintOf } from './signed-note';

const FORMAT = 'lintel-witness-1';

/** A witness's file. */
export type Witnessed = {
  readonly format: typeof FORMAT;
  /** The key that signed the last of `checkpoints`. */
  readonly key: string;
  readonly keys: readonly LedgerKey[];
  /** Oldest first. Each extends the one before. */
  readonly checkpoints: readonly string[];
  /** Those that raised the alarm, kept as evidence. */
  readonly conflicts: readonly string[];
};

const WITNESSED = z.object({
  format: z.literal(FORMAT),
  key: z.string(),
  keys: LEDGER_KEYS,
  checkpoints: z.array(z.string().refine(parseCheckpoint)).min(1),
  conflicts: z.array(z.string()),
});

export const parseWitnessed = (json: string): Witnessed | undefined => parseJson(json, WITNESSED);

/** What a server shows. None of it is trusted. */
export type ShownLedger = {
  readonly checkpoint: Checkpoint;
  readonly keys: readonly LedgerKey[];
  /** Undefined if the server gives none. */
  consistencyProof(from: number, to: number): Promise<readonly string[] | undefined>;
};

export type Held = {
  readonly seen?: Witnessed;
  /** A public key or its fingerprint. */
  readonly key?: string;
  /** The checkpoints of receipts, with the keys that signed them. */
  readonly receipts?: readonly (Checkpoint & { readonly key: string })[];
};

export type Alarm = {
  readonly code: 'witness-key-untrusted' | 'witness-other-ledger' | 'witness-shrunk' | 'witness-rewritten';
  readonly figures: Readonly<Record<string, string>>;
};

/** `keep` is what the witness's file should hold from now on. */
export async function witness(shown: ShownLedger, held: Held): Promise<{ alarm?: Alarm; keep?: Witnessed }> {
  const { seen, receipts = [] } = held;
  const { note } = shown.checkpoint;
  const raise = (code: Alarm['code'], before?: Checkpoint): { alarm: Alarm; keep?: Witnessed } => ({
    alarm: { code, figures: { size: String(shown.checkpoint.size), ...(before && { before: String(before.size) }) } },
    keep: seen && { ...seen, conflicts: [...new Set([...seen.conflicts, note])] },
  });

  const signed = verifyCheckpoint(note, shown.keys, keyToTrust(held));
  if (!signed) return raise('witness-key-untrusted');
  const last = parseCheckpoint(seen?.checkpoints.at(-1) ?? '');
  for (const before of last ? [last, ...receipts] : receipts) {
    if (before.origin !== signed.origin) return raise('witness-other-ledger', before);
    if (before.size > signed.size) return raise('witness-shrunk', before);
    const proof = before.size === signed.size ? [] : await shown.consistencyProof(before.size, signed.size);
    if (!proof || !verifyConsistency(before, signed, proof)) return raise('witness-rewritten', before);
  }
  const checkpoints = [...new Set([...(seen?.checkpoints ?? []), note])];
  return { keep: { format: FORMAT, key: signed.key, keys: shown.keys, checkpoints, conflicts: seen?.conflicts ?? [] } };
}

/** A key that the witness has seen retired is not trusted anew for being given again, as a scheduled job would. */
function keyToTrust({ seen, key, receipts }: Held): string | undefined {
  if (!seen) return key ?? receipts?.[0]?.key;
  const known = trustedKeys(seen.keys, seen.key).flatMap((each) => [each.key, fingerprintOf(each.key)]);
  return key === undefined || known.includes(key) ? seen.key : key;
}
