import { z } from 'zod';

type Texts = 'id' | 'stream' | 'type' | 'at' | 'commandId' | 'correlationId' | 'commandHash' | 'payloadHash' | 'hash';

interface EnvelopeFields extends Record<Texts, z.ZodString>, Record<'version' | 'schemaVersion', z.ZodNumber> {
  actor: z.ZodObject<Record<'id' | 'role', z.ZodString>>;
  previousHash: z.ZodNullable<z.ZodString>;
}

/**
 * An event without its payload, as receipts, bundles and exports hold it. Each has its own bounds on the values. Files
 * once issued depend on these fields.
 */
export function envelopeFields(name: z.ZodString, count: z.ZodNumber, hash: z.ZodString): EnvelopeFields {
  return {
    id: name,
    stream: name,
    version: count,
    type: name,
    schemaVersion: count,
    actor: z.object({ id: name, role: name }),
    at: name,
    commandId: name,
    commandHash: hash,
    correlationId: name,
    payloadHash: hash,
    previousHash: hash.nullable(),
    hash,
  };
}
