import type { Notice } from '@lintel/design';
import { SUBMISSIONS } from '@lintel/read-models';
import { z } from 'zod';
import { verifyCheckpoint, verifyInclusion, type Checkpoint } from '../ledger/pure';
import { chainDifferences, momentOf, type Moment, type StreamCopy } from '../replay/moment';
import { bytesOf, eventsOf, fault, jsonOf, Unverified } from './bundle-files';
import { KEYS, namedFiles, PATHS, PROOFS, REPORT_PATH, type Manifest } from './format';
import type { Files } from './zip';

/** Lintel writes no other operation, and a few dozen of `copy` would fill any memory. */
const PATCH = z.array(z.looseObject({ op: z.enum(['add', 'remove', 'replace']) }));

export interface BundleRecord {
  readonly submission: StreamCopy;
  readonly jurisdiction: StreamCopy;
  readonly checkpoint: Checkpoint;
  readonly moment: Moment;
}

/** Follows the hashes from the signed checkpoint down to each event, and from the events to each file. */
export function checkRecord(files: Files, manifest: Manifest): BundleRecord {
  const streams = { submission: eventsOf(files, PATHS.submission), jurisdiction: eventsOf(files, PATHS.jurisdiction) };
  const { submission, jurisdiction } = streams;
  stopAt([submission, jurisdiction].flatMap(chainDifferences));

  const checkpoint = verifyCheckpoint(bytesOf(files, PATHS.checkpoint).toString(), jsonOf(files, PATHS.keys, KEYS));
  if (!checkpoint) throw new Unverified(fault('checkpoint-invalid'));
  const proofs = jsonOf(files, PATHS.proofs, PROOFS);
  for (const name of ['submission', 'jurisdiction'] as const) {
    const included = verifyInclusion(streams[name].at(-1)?.hash ?? '', proofs[name], checkpoint);
    if (!included) throw new Unverified(fault('not-in-ledger', { path: PATHS[name] }));
  }

  const moment = momentOf(submission, manifest.decision);
  const { event, decision } = moment;
  const exact = event.version === submission.length && decision.jurisdictionVersion === jurisdiction.length;
  if (!exact || event.stream !== SUBMISSIONS.streamOf(manifest.submissionId)) {
    throw new Unverified(fault('other-decision'));
  }
  // The replay tolerates a withheld revocation, but it could be the signer's own.
  const hidden = jurisdiction.filter((each) => !('payloadJson' in each) && each.type !== 'RoleGranted');
  stopAt(hidden.map(({ version, type }) => fault('event-withheld', { path: PATHS.jurisdiction, version, type })));
  stopAt(namingFaults(manifest, moment));
  checkPatches(files, moment);
  return { ...streams, checkpoint, moment };
}

function namingFaults(manifest: Manifest, moment: Moment): Notice[] {
  const named = namedFiles(moment);
  const isKnown = (path: string): boolean =>
    named.has(path) || REPORT_PATH.test(path) || Object.values<string>(PATHS).includes(path);
  return [
    ...[...named]
      .filter(([path, hash]) => manifest.files[path] !== hash)
      .map(([path]) => fault(path in manifest.files ? 'file-not-named' : 'file-missing', { path })),
    ...Object.keys(manifest.files)
      .filter((path) => !isKnown(path))
      .map((path) => fault('file-added', { path })),
  ];
}

function checkPatches(files: Files, { events, decision }: Moment): void {
  for (const { type, data } of events) {
    if (type !== 'DesignRevised' || data.revision > decision.revision) continue;
    const inline = 'patch' in data.change ? data.change.patch : [];
    if (!PATCH.safeParse(inline).success) throw new Unverified(fault('file-malformed', { path: PATHS.submission }));
    if ('patchBlob' in data.change) jsonOf(files, `patch-${data.revision}.json`, PATCH);
  }
}

function stopAt(faults: readonly Notice[]): void {
  if (faults.length > 0) throw new Unverified(...faults.slice(0, 100));
}
