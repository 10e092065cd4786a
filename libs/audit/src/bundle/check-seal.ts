import { sha256 } from '@lintel/event-store';
import { z } from 'zod';
import { fingerprintOf, trustedKeys } from '../ledger/pure';
import { isSignedBy, parseNote } from '../ledger/signed-note';
import { bytesOf, fault, jsonOf, Unverified } from './bundle-files';
import { KEYS, PATHS, signedText, type Manifest } from './format';
import type { Files } from './zip';

export interface Signer {
  readonly key: string;
  readonly fingerprint: string;
  /** Whether it is the key that the reader gave, or took over from that key. */
  readonly confirmed: boolean;
}

/** Who signed the manifest. `trusted` is a public key or its fingerprint. */
export function checkSignature(files: Files, trusted: string | undefined): Signer {
  const keys = jsonOf(files, PATHS.keys, KEYS);
  const key = keys.at(-1)?.key ?? '';
  const note = bytesOf(files, PATHS.signature).toString();
  const parsed = parseNote(note);
  // A signed note may carry others' signatures, which here would be a change that nobody notices.
  const alone = parsed?.signatures.length === 1;
  if (!alone || parsed.text !== signedText(sha256(bytesOf(files, PATHS.manifest))) || !isSignedBy(note, key)) {
    throw new Unverified(fault('signature-invalid'));
  }
  const confirmed = trusted !== undefined && trustedKeys(keys, trusted).at(-1)?.key === key;
  return { key, fingerprint: fingerprintOf(key), confirmed };
}

export function formatOf(files: Files): string {
  return jsonOf(files, PATHS.manifest, z.object({ format: z.string().max(100) })).format;
}

/** The zip must hold the files that the manifest lists, as it lists them, and no others. */
export function checkListing(files: Files, manifest: Manifest): void {
  const listed = new Map(Object.entries(manifest.files));
  const faults = [...new Set([...listed.keys(), ...files.keys()])]
    .filter((path) => path !== PATHS.manifest && path !== PATHS.signature)
    .flatMap((path) => {
      const bytes = files.get(path);
      if (!bytes) return [fault('file-missing', { path })];
      if (!listed.has(path)) return [fault('file-added', { path: path.slice(0, 200) })];
      return sha256(bytes) === listed.get(path) ? [] : [fault('file-altered', { path })];
    });
  if (faults.length > 0) throw new Unverified(...faults.slice(0, 100));
}
