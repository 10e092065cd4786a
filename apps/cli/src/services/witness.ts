import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import { readFile, stat } from 'node:fs/promises';
import { fingerprintOf, LEDGER_KEYS, openReceipt, parseCheckpoint, parseJson, parsePublicKey } from '@lintel/audit';
import { parseWitnessed, witness, writeWhole, type ShownLedger } from '@lintel/audit';
import type { Checked, Figures, Notice } from '@lintel/design';
import { z } from 'zod';
import { BadInput } from '../bad-input';

const MAX_ANSWER_BYTES = 1_000_000;
const MAX_FILE_BYTES = 200_000_000;
const TIMEOUT_MS = 30_000;

export interface WitnessOptions {
  readonly file: string;
  readonly key?: string;
  readonly receipt?: readonly string[];
}

export interface Visit {
  readonly alarm: boolean;
  readonly checkpoint: string;
  readonly notices: readonly Notice[];
}

const bad = (code: string, figures: Figures = {}, file?: string): BadInput => new BadInput([{ code, figures, file }]);

/** Bad input comes back as problems, since the command's bundle has its own copy of `BadInput`. */
export async function visitLedger(address: string, options: WitnessOptions): Promise<Checked<Visit>> {
  try {
    return { ok: true, value: await visit(address, options) };
  } catch (error) {
    if (error instanceof BadInput) return { ok: false, problems: error.problems };
    throw error;
  }
}

async function visit(address: string, { file, key, receipt = [] }: WitnessOptions): Promise<Visit> {
  if (key !== undefined && !parsePublicKey(key) && !/^[0-9a-f]{64}$/.test(key)) throw bad('witness-key-invalid');
  const kept = await readIfPresent(file);
  const seen = kept ? parseWitnessed(kept) : undefined;
  if (kept !== undefined && !seen) throw bad('witness-file-invalid', {}, file);
  const receipts = [];
  for (const name of receipt) {
    const text = await readIfPresent(name);
    const opened = openReceipt(text ?? '');
    if (!opened) throw bad(text === undefined ? 'file-not-found' : 'receipt-invalid', {}, name);
    receipts.push(opened.checkpoint);
  }

  const shown = await ledgerAt(address);
  const { alarm, keep } = await witness(shown, { seen, key, receipts });
  if (keep) {
    await writeWhole(file, `${JSON.stringify(keep, null, 2)}\n`).catch((error: unknown) => {
      // A full disk must not hide an alarm.
      if (!alarm) throw unusable(file, error);
    });
  }
  const checkpoint = shown.checkpoint.note;
  if (alarm || !keep) return { alarm: true, checkpoint, notices: alarm ? [alarm] : [] };
  const fingerprint = fingerprintOf(keep.key);
  const notices: Notice[] = [
    {
      code: seen || receipts.length > 0 ? 'witness-extends' : 'witness-first',
      figures: { size: String(shown.checkpoint.size) },
    },
    { code: seen || key ? 'witness-signer' : 'witness-signer-unconfirmed', figures: { fingerprint } },
    ...(keep.conflicts.length > 0 ? [{ code: 'witness-conflicts', figures: { count: keep.conflicts.length } }] : []),
  ];
  return { alarm: false, checkpoint, notices };
}

async function ledgerAt(address: string): Promise<ShownLedger> {
  const base = URL.canParse(address) ? new URL(address) : undefined;
  if (!base || !/^https?:$/.test(base.protocol) || base.username || base.password) throw bad('witness-url-invalid');
  const url = `${base.origin}${base.pathname.replace(/\/(graphql|ledger(\/checkpoint)?)?\/?$/, '')}/ledger`;
  const silent = (reason: string): BadInput => bad('witness-no-ledger', { url, reason });

  async function get(path: string): Promise<{ status: number; text: string }> {
    try {
      const response = await fetch(`${url}/${path}`, { redirect: 'manual', signal: AbortSignal.timeout(TIMEOUT_MS) });
      let bytes = Buffer.alloc(0);
      const body: AsyncIterable<Uint8Array> = Readable.fromWeb(
        (response.body ?? new Blob([]).stream()) as ReadableStream,
      );
      for await (const chunk of body) {
        bytes = Buffer.concat([bytes, chunk]);
        if (bytes.length > MAX_ANSWER_BYTES) throw new Error('over 1 MB');
      }
      return { status: response.status, text: bytes.toString() };
    } catch (error) {
      const { message, cause } = error as Error & { cause?: { code?: string } };
      throw silent(cause?.code ?? message);
    }
  }

  // The keys come second, so that they include the checkpoint's even during a rotation.
  const [note, listed] = [await get('checkpoint'), await get('keys')];
  const [checkpoint, keys] = [parseCheckpoint(note.text), parseJson(listed.text, LEDGER_KEYS)];
  if (!checkpoint || !keys) throw silent(`HTTP ${(checkpoint ? listed : note).status}`);
  return {
    checkpoint,
    keys,
    async consistencyProof(from, to) {
      const { status, text } = await get(`consistency/${from}/${to}`);
      if ([429, 502, 504].includes(status)) throw silent(`HTTP ${status}`);
      return parseJson(text, z.object({ path: z.array(z.string()) }))?.path;
    },
  };
}

async function readIfPresent(file: string): Promise<string | undefined> {
  try {
    const stats = await stat(file);
    return stats.isFile() && stats.size <= MAX_FILE_BYTES ? await readFile(file, 'utf8') : '';
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw unusable(file, error);
  }
}

function unusable(file: string, error: unknown): BadInput {
  return bad('file-unusable', { reason: (error as NodeJS.ErrnoException).code ?? 'unknown' }, file);
}
