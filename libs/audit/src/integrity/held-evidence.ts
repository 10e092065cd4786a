import { openReceipt, parseCheckpoint, parseWitnessed, type Checkpoint, type LeafEvent } from '../ledger';

export interface HeldEvidence {
  readonly checkpoints: readonly Checkpoint[];
  /** Those that receipts vouch for. */
  readonly events: readonly LeafEvent[];
}

// A signed note ends with its last signature line.
const BETWEEN_NOTES = /(?<=^— .*\n)(?!— )/m;

/** Reads a receipt, a witness's file, or checkpoints one after another. Undefined if any part is damaged. */
export function readHeldEvidence(saved: string): HeldEvidence | undefined {
  const text = `${saved.trim().replaceAll('\r\n', '\n')}\n`;
  const opened = openReceipt(text);
  if (opened) return { checkpoints: [opened.checkpoint], events: [opened.receipt.event] };
  const notes = text.startsWith('{') ? parseWitnessed(text)?.checkpoints : text.split(BETWEEN_NOTES);
  const checkpoints = notes?.map((note) => parseCheckpoint(note.trimStart()));
  return checkpoints?.every((checkpoint) => checkpoint !== undefined) ? { checkpoints, events: [] } : undefined;
}
