import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MerkleAccumulator, signCheckpoint, SigningKey } from '@lintel/audit';
import { sha256 } from '@lintel/event-store';
import { withManifest } from '../../libs/audit/src/bundle/build-bundle';
import { readZip, writeZip, type Files } from '../../libs/audit/src/bundle/zip';
import { eventHashOf, payloadHashOf } from '../../libs/event-store/src/hashes';
import { leafHash } from '../../libs/audit/src/ledger/merkle';
import { temporaryFolder } from './processes';

export const zipOf = (files: Files) => writeZip(files, new Date());
export const textOf = (files: Files, path: string) => files.get(path)!.toString();
export const eventsIn = (files: Files, path = 'submission.jsonl'): any[] =>
  textOf(files, path)
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
export const jsonLines = (events: object[]) => events.map((event) => `${JSON.stringify(event)}\n`).join('');

export async function filesOf(zip: Buffer): Promise<Files> {
  const read = await readZip(zip);
  if (!read.ok) throw new Error(JSON.stringify(read.problems));
  return read.value;
}

export function saved(content: Buffer | string) {
  const file = join(temporaryFolder(), 'saved');
  writeFileSync(file, content);
  return file;
}

/** Null removes a file. */
export function changed(files: Files, changes: Record<string, Buffer | string | null>): Files {
  const copy = new Map(files);
  for (const [path, content] of Object.entries(changes)) {
    if (content === null) copy.delete(path);
    else copy.set(path, Buffer.from(content));
  }
  return copy;
}

/** What the holder of `key` can do: sign a manifest of any files. */
export function signedAgain(files: Files, key: SigningKey): Files {
  const { submissionId, decision, copy } = JSON.parse(textOf(files, 'manifest.json'));
  const content = changed(files, { 'manifest.json': null, 'manifest.sig': null });
  return withManifest(content, { submissionId, decision, copy }, key);
}

/** What anyone can do: rewrite the payloads, and put them in a ledger of their own. */
export function forged(files: Files, rewrite: (payloadJson: string) => string): Files {
  let previousHash: string | null = null;
  const events = eventsIn(files).map((event) => {
    const payloadJson = rewrite(event.payloadJson);
    const envelope = { ...event, payloadJson, payloadHash: payloadHashOf(event.salt, payloadJson), previousHash };
    previousHash = eventHashOf(envelope);
    return { ...envelope, hash: previousHash };
  });
  const heads = [events.at(-1).hash, eventsIn(files, 'jurisdiction.jsonl').at(-1).hash];
  const tree = new MerkleAccumulator();
  for (const head of heads) tree.add(head);
  const proof = (index: number) => ({ index, size: 2, path: [leafHash(heads[1 - index])] });
  const key = new SigningKey('forger');
  const changes = {
    'submission.jsonl': jsonLines(events),
    'proofs.json': JSON.stringify({ submission: proof(0), jurisdiction: proof(1) }),
    'checkpoint.txt': signCheckpoint(tree, key).note,
    'keys.json': JSON.stringify([{ key: key.publicKey, handover: null }]),
  };
  return signedAgain(changed(files, changes), key);
}

export const withCalculator = (files: Files, source: string) =>
  forged(changed(files, { 'calculator.js': source }), (payload) =>
    payload.replace(sha256(files.get('calculator.js')!), sha256(source)),
  );
