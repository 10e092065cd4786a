import { verifyChain, type SealedEvent } from '@lintel/event-store';
import { z } from 'zod';
import { envelopeFields } from '../envelope-fields';
import { verifyCheckpoint, type Checkpoint, type LedgerKey, type VerifiedCheckpoint } from './checkpoint';
import { verifyInclusion, type InclusionProof } from './merkle';

const FORMAT = 'lintel-receipt-1';
const [text, count] = [z.string(), z.int().nonnegative()];

export const LEDGER_KEYS: z.ZodType<LedgerKey[]> = z
  .array(z.object({ key: text, handover: text.nullable() }))
  .max(1000);

/** A decision's event, and the evidence that the ledger signed it. */
export type Receipt = {
  readonly format: typeof FORMAT;
  readonly decision: number;
  readonly verificationCode: string;
  readonly event: SealedEvent;
  readonly proof: InclusionProof;
  readonly checkpoint: string;
  readonly keys: readonly LedgerKey[];
};

const FACTS = z.object({ number: count, verificationCode: text });
const EVENT = z.object({ ...envelopeFields(text, count, text), salt: text, payloadJson: text });
const RECEIPT = z.object({
  format: z.literal(FORMAT),
  decision: count,
  verificationCode: text,
  event: EVENT,
  proof: z.object({ index: count, size: count, path: z.array(text) }),
  checkpoint: text,
  keys: LEDGER_KEYS,
});

export function receiptFor(
  event: SealedEvent,
  { proof, checkpoint, keys }: { proof: InclusionProof; checkpoint: Checkpoint; keys: readonly LedgerKey[] },
): Receipt {
  const { number: decision, verificationCode } = FACTS.parse(JSON.parse(event.payloadJson));
  return {
    format: FORMAT,
    decision,
    verificationCode,
    event: EVENT.parse(event),
    proof,
    checkpoint: checkpoint.note,
    keys,
  };
}

/** Undefined unless its parts agree. The signer is then whoever the receipt says: compare it with a key you trust. */
export function openReceipt(json: string): { receipt: Receipt; checkpoint: VerifiedCheckpoint } | undefined {
  const receipt = parseJson(json, RECEIPT);
  if (!receipt) return undefined;
  const { event } = receipt;
  const checkpoint = verifyCheckpoint(receipt.checkpoint, receipt.keys);
  const facts = parseJson(event.payloadJson, FACTS);
  const before = event.previousHash === null ? undefined : { version: event.version - 1, hash: event.previousHash };
  const agrees =
    facts?.number === receipt.decision &&
    facts.verificationCode === receipt.verificationCode &&
    verifyChain([event], before).length === 0;
  return agrees && checkpoint && verifyInclusion(event.hash, receipt.proof, checkpoint)
    ? { receipt, checkpoint }
    : undefined;
}

export function parseJson<Value>(json: string, schema: z.ZodType<Value>): Value | undefined {
  try {
    return schema.parse(JSON.parse(json.replace(/^\uFEFF/, '')));
  } catch {
    return undefined;
  }
}
