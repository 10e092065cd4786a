import { canonicalJson } from '@lintel/design';
import { sha256, verifyChain, withholdPayload, type RecordedEvent } from '@lintel/event-store';
import { ORGANIZATIONS, SUBMISSIONS, type Records } from '@lintel/read-models';
import { designAt, isVisibleTo, type Actor, type DecisionRecord } from '@lintel/review';
import { LedgerFault, type KeyFolder, type LedgerKeeper, type SigningKey } from '../ledger';
import { Obstacle } from '../replay/difference';
import { decisionEvents, momentOf, type Moment, type StreamCopy } from '../replay/moment';
import { DESIGN_PATH, FORMAT, namedFiles, PATHS, signedText, type Manifest, type ReportPath } from './format';
import { writeZip, type Files } from './zip';

export interface BundleRequest {
  readonly submissionId: string;
  readonly decision: number;
  readonly reader: Actor['role'];
  /** They must show nothing that this reader may not see. */
  readonly reports?: Readonly<Partial<Record<ReportPath, Buffer>>>;
}

export interface BundleSources {
  readonly records: Records;
  readonly keeper: LedgerKeeper;
  readonly keyFolder: KeyFolder;
}

/** The zip, or undefined if it could not verify without events that this reader may not see. Throws `LedgerFault`. */
export async function buildBundle(sources: BundleSources, request: BundleRequest): Promise<Buffer | undefined> {
  const { records, keeper } = sources;
  const { submissionId, reader, reports = {} } = request;
  const { stored, state } = await records.load(SUBMISSIONS, submissionId);
  const event = decisionEvents(stored)[request.decision - 1];
  if (!event) throw new LedgerFault(`Decision ${request.decision} of ${submissionId} is missing from its stream.`);
  const { decision, before } = momentOf(unaltered(stored.slice(0, event.version)), request.decision);
  const submission = stored
    .slice(0, event.version)
    .map((each) => copyOf(each, isVisibleTo(reader, SUBMISSIONS.decode(each), state ?? before)));
  const moment = momentIn(submission, decision.number);
  if (!moment) return undefined;
  const stream = ORGANIZATIONS.streamOf(before.jurisdictionId);
  const seen = await records.store.readStream(stream, { toVersion: decision.jurisdictionVersion });
  const jurisdiction = unaltered(seen).map((each) => copyOf(each, bearsOn(decision, each)));

  const { checkpoint } = await keeper.prove(event);
  const keys = await keeper.ledger.keys();
  const key = await sources.keyFolder.key(keys.at(-1)?.key ?? '');
  if (!key) throw new LedgerFault('The ledger’s key was rotated or removed while a bundle was being made.');
  const proofOf = async (copy: StreamCopy): Promise<object> => {
    const last = copy.at(-1);
    const proof = last && (await keeper.ledger.inclusionProof(last, checkpoint.size));
    if (!proof) throw new LedgerFault(`The ledger does not hold the events of ${last?.stream ?? stream} as they are.`);
    return proof;
  };
  const texts = new Map([
    [PATHS.submission, jsonLines(submission)],
    [PATHS.jurisdiction, jsonLines(jurisdiction)],
    [PATHS.proofs, json({ submission: await proofOf(submission), jurisdiction: await proofOf(jurisdiction) })],
    [PATHS.checkpoint, checkpoint.note],
    [PATHS.keys, json(keys)],
    [DESIGN_PATH as string, canonicalJson(await designAt(moment.events, decision.revision, records.readJson))],
  ]);
  for (const [path, hash] of namedFiles(moment)) if (!texts.has(path)) texts.set(path, await records.readText(hash));

  const files = new Map<string, Buffer>([...texts].map(([path, text]) => [path, Buffer.from(text)]));
  for (const [path, bytes] of Object.entries(reports)) if (bytes) files.set(path, bytes);
  const copy = reader === 'designer' ? 'designer' : 'jurisdiction';
  return writeZip(withManifest(files, { submissionId, decision: decision.number, copy }, key), new Date(decision.at));
}

export function withManifest(files: Files, about: Omit<Manifest, 'format' | 'files'>, key: SigningKey): Files {
  const hashes = Object.fromEntries([...files].map(([path, bytes]) => [path, sha256(bytes)]));
  const manifest = json({ format: FORMAT, ...about, files: hashes } satisfies Manifest);
  const text = signedText(sha256(manifest));
  return new Map([
    [PATHS.manifest, Buffer.from(manifest)],
    [PATHS.signature, Buffer.from(`${text}\n${key.signatureLine(text)}`)],
    ...files,
  ]);
}

function momentIn(copy: StreamCopy, number: number): Moment | undefined {
  try {
    return momentOf(copy, number);
  } catch (error) {
    if (error instanceof Obstacle) return undefined;
    throw error;
  }
}

/** Every revocation is shown, or nobody could tell that none was a signer's. */
function bearsOn(decision: DecisionRecord, stored: RecordedEvent): boolean {
  const { type, data } = ORGANIZATIONS.decode(stored);
  const signers = [decision.by, decision.kind === 'refusal' ? undefined : decision.firstSignedBy];
  return type !== 'RoleGranted' || signers.includes(data.personId);
}

function unaltered(stream: readonly RecordedEvent[]): readonly RecordedEvent[] {
  const [fault] = verifyChain(stream);
  if (fault) throw new LedgerFault(`Event ${fault.version} of ${fault.stream} is altered. Run "lintel audit verify".`);
  return stream;
}

function copyOf(event: RecordedEvent, shown: boolean): StreamCopy[number] {
  return { ...withholdPayload(event), ...(shown && { salt: event.salt, payloadJson: event.payloadJson }) };
}

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
const jsonLines = (events: StreamCopy): string => events.map((event) => `${JSON.stringify(event)}\n`).join('');
