// docs/audit.md specifies this format. Bundles once issued must keep verifying, so a change needs another FORMAT.
import { currentRun } from '@lintel/review';
import { z } from 'zod';
import { envelopeFields } from '../envelope-fields';
import type { Moment } from '../replay/moment';

export const FORMAT = 'lintel-bundle-1';

export const PATHS = {
  manifest: 'manifest.json',
  signature: 'manifest.sig',
  keys: 'keys.json',
  checkpoint: 'checkpoint.txt',
  proofs: 'proofs.json',
  submission: 'submission.jsonl',
  jurisdiction: 'jurisdiction.jsonl',
} as const;
export const DESIGN_PATH = 'design.json';
/** Covered by the manifest's signature alone. */
export const REPORT_PATH = /^report(-[a-z]{2})?\.pdf$/;
export type ReportPath = 'report.pdf' | `report-${string}.pdf`;

/** Its first line has spaces, which no ledger's name has, so this signature never passes for a checkpoint's. */
export const signedText = (manifestHash: string): string => `lintel bundle manifest\n${manifestHash}\n`;

const hash = z.string().regex(/^[0-9a-f]{64}$/);
const name = z.string().max(400);
const count = z.int().nonnegative();

export const MANIFEST = z.strictObject({
  format: z.literal(FORMAT),
  submissionId: name,
  decision: count,
  copy: z.enum(['jurisdiction', 'designer']),
  files: z.record(name, hash),
});
export type Manifest = z.infer<typeof MANIFEST>;

export const KEYS = z
  .array(z.strictObject({ key: name, handover: z.string().nullable() }))
  .min(1)
  .max(1000);

const proof = z.strictObject({ index: count, size: count, path: z.array(hash).max(64) });
export const PROOFS = z.strictObject({ submission: proof, jurisdiction: proof });

const withheld = z.strictObject({
  ...envelopeFields(name, count, hash),
  actor: z.strictObject({ id: name, role: name }),
  at: z.iso.datetime(),
});
export const EVENT = z.union([withheld.extend({ salt: z.string(), payloadJson: z.string() }), withheld]);

/** The files that the events name, each with the hash that they give it. Uploads and attachments are not among them. */
export function namedFiles({ decision, before, events }: Moment): Map<string, string> {
  const files = new Map([[DESIGN_PATH, decision.designHash]]);
  for (const { type, data } of events) {
    if (type !== 'DesignRevised' || data.revision > decision.revision || !('patchBlob' in data.change)) continue;
    files.set(`patch-${data.revision}.json`, data.change.patchBlob);
  }
  const run = currentRun(before.lastSubmitted ?? before);
  if (run?.status !== 'completed') return files;
  const { calculator, weather, tables } = run.pins;
  files.set('calculator.js', calculator).set('result.json', run.result.assessmentBlob);
  if (weather !== null) files.set('weather.json', weather);
  if (tables !== null) files.set('tables.json', tables);
  return files;
}
