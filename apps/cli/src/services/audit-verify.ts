import { existsSync } from 'node:fs';
import { parsePublicKey, readHeldEvidence, verifyStore, type OutsideEvidence, type Verification } from '@lintel/audit';
import type { Checked, Notice } from '@lintel/design';
import { BadInput } from '../bad-input';
import { withRecords } from './admin-database';
import type { StoreOptions } from './store';
import { streamFile } from './store-files';
import { notice, report } from './store-report';

const MAX_HELD_MB = 200;

export interface VerifyOptions extends StoreOptions {
  readonly checkpoint?: readonly string[];
  readonly key?: string;
  readonly readModels: boolean;
}

export function verify(options: VerifyOptions): Promise<Checked<number>> {
  return withRecords(options, async (records) => {
    // Read before the database is, so that a witness at work cannot be ahead of it.
    const evidence = await readEvidence(options);
    const verification = await verifyStore(records, { ...evidence, readModels: options.readModels });
    return report(verification, summary(verification, evidence), options);
  });
}

function summary(verification: Verification, held: OutsideEvidence): Notice[] {
  const { events, signedLeaves, heldLeaves, signer, readModelRows: rows, findings, findingCount } = verification;
  const verified = findingCount === 0;
  return [
    rows === undefined ? notice('integrity-read-models-skipped') : notice('integrity-read-models', { rows }),
    ...(verified && events > signedLeaves ? [notice('integrity-unsigned', { count: events - signedLeaves })] : []),
    ...(signer ? [notice(`integrity-signer-${signer.confirmed ? 'confirmed' : 'unconfirmed'}`, signer)] : []),
    held.checkpoints?.length ? notice('integrity-held', { count: heldLeaves }) : notice('integrity-none-held'),
    verified
      ? notice('integrity-verified')
      : notice('integrity-failed', { count: findingCount, shown: findings.length }),
  ];
}

async function readEvidence({ checkpoint: files = [], key }: VerifyOptions): Promise<OutsideEvidence> {
  const held = [];
  for (const file of files) held.push(readHeldEvidence(await readSaved(file)) ?? refuse(file, 'held-checkpoint-none'));
  return {
    checkpoints: held.flatMap(({ checkpoints }) => checkpoints),
    events: held.flatMap(({ events }) => events),
    key: key === undefined ? undefined : await readKey(key),
  };
}

async function readKey(given: string): Promise<string> {
  const text = (existsSync(given) ? await readSaved(given) : given).trim();
  if (/^[0-9a-f]{64}$/i.test(text)) return text.toLowerCase();
  // The text is not repeated, in case it is the private key.
  return parsePublicKey(text) ? text : refuse('--key', 'held-key-unfit');
}

async function readSaved(file: string): Promise<string> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of streamFile(file)) {
    length += chunk.length;
    if (length > MAX_HELD_MB * 1e6) refuse(file, 'file-too-large', { limitMB: MAX_HELD_MB });
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  // Windows PowerShell redirects output as UTF-16.
  return bytes.toString(bytes[0] === 0xff ? 'utf16le' : 'utf8');
}

function refuse(file: string, code: string, figures: Notice['figures'] = {}): never {
  throw new BadInput([{ file, code, figures }]);
}
