import type { Figures, Problem } from '@lintel/design';
import { isStorableName } from '@lintel/event-store';
import { z } from 'zod';
import { envelopeFields } from '../envelope-fields';

export const FORMAT = 'lintel-export';
export const FORMAT_VERSION = 1;

/** What is neither in the events nor derived from them, in an order that satisfies the foreign keys. */
export const PRIVATE_TABLES = ['people', 'api_tokens', 'invitations', 'webhooks'] as const;

const hash = z.string().regex(/^[0-9a-f]{64}$/);
const name = z.string().refine(isStorableName, 'Not a storable name');
const count = z.int32().min(1);

/** Each line is an object with one of these keys, and they come in this order. Released files depend on the shapes. */
export const ENTRIES = {
  header: z.object({ format: z.literal(FORMAT), version: z.int(), exportedAt: z.string(), secrets: z.boolean() }),
  blob: z.object({ hash, holders: z.array(name).nullable(), base64: z.string().nullable() }),
  event: z.object({
    ...envelopeFields(name, count, hash),
    id: z.string().regex(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/),
    salt: name,
    payloadJson: z.string(),
  }),
  leaf: z.object({ stream: name, version: count, hash }),
  checkpoint: z.object({ note: z.string(), signedAt: z.iso.datetime() }),
  key: z.object({ key: z.string(), handover: z.string().nullable() }),
  row: z.object({
    table: z.enum(PRIVATE_TABLES),
    values: z.record(z.string().regex(/^\w+$/), z.unknown()).refine((row) => Object.keys(row).length > 0),
  }),
  end: z.object({ lines: z.int(), sha256: hash }),
};

export type Kind = keyof typeof ENTRIES;
export type Entry<Of extends Kind> = z.infer<(typeof ENTRIES)[Of]>;

/** Nothing was imported. */
export class ImportRefused extends Error {
  override readonly name = 'ImportRefused';

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(({ code }) => code).join(', '));
  }
}

export function refusal(code: string, figures: Figures = {}, line?: number): ImportRefused {
  return new ImportRefused([{ code, figures, line }]);
}
