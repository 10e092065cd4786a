import type { Checked, Notice } from '@lintel/design';
import { currentRun, type DecisionRecord } from '@lintel/review';
import { CalculatorPool, type Calculators } from '../calculator-pool';
import { Obstacle } from '../replay/difference';
import { decisionEvents, jurisdictionAt } from '../replay/moment';
import { replayDecision } from '../replay/replay';
import { fault, jsonOf, Unverified } from './bundle-files';
import { checkRecord, type BundleRecord } from './check-record';
import { checkListing, checkSignature, formatOf, type Signer } from './check-seal';
import { FORMAT, MANIFEST, namedFiles, PATHS, type Manifest } from './format';
import { Sandbox, type SandboxOptions } from './sandbox/sandbox';
import { readZip, type Files } from './zip';

export interface VerifyOptions {
  /** The ledger's public key, or its fingerprint, got from somewhere other than the bundle. */
  readonly key?: string;
  /** The only calculator that runs outside the sandbox. */
  readonly installedCalculator: Buffer;
  readonly sandbox?: SandboxOptions;
}

export interface BundleSummary {
  readonly submissionId: string;
  readonly title: string;
  readonly jurisdiction: string;
  readonly copy: Manifest['copy'];
  readonly decision: DecisionRecord;
  /** Left out for a refusal without a result. */
  readonly outcome?: string;
  readonly events: number;
  readonly withheldEvents: number;
  readonly checkpoint: { readonly origin: string; readonly size: number; readonly root: string };
}

export interface BundleVerdict {
  readonly verified: boolean;
  readonly faults: readonly Notice[];
  /** Left out when the manifest's signature does not hold. */
  readonly signer?: Signer;
  /** Left out when nothing was calculated. */
  readonly calculator?: { readonly hash: string; readonly ran: 'installed' | 'sandbox' };
  /** Only of a bundle that verifies. */
  readonly summary?: BundleSummary;
}

/** Not `ok` for what is no bundle at all, or a zip that is unsafe to unpack. Uses no database and no network. */
export async function verifyBundle(zip: Buffer, options: VerifyOptions): Promise<Checked<BundleVerdict>> {
  const read = await readZip(zip);
  if (!read.ok) return read;
  const files = read.value;
  if (!files.has(PATHS.manifest) && !files.has(PATHS.signature)) return { ok: false, problems: [fault('not-one')] };

  let signer: Signer | undefined;
  try {
    signer = checkSignature(files, options.key);
    if (options.key !== undefined && !signer.confirmed) throw new Unverified(fault('other-signer'));
    const format = formatOf(files);
    if (format !== FORMAT) return { ok: false, problems: [fault('format-unknown', { format })] };
    const manifest = jsonOf(files, PATHS.manifest, MANIFEST);
    checkListing(files, manifest);
    const record = checkRecord(files, manifest);
    const { faults, calculator } = await replay(files, record, options);
    const verified = faults.length === 0;
    const summary = verified ? summaryOf(manifest, record) : undefined;
    return { ok: true, value: { verified, faults, signer, calculator, summary } };
  } catch (error) {
    return { ok: true, value: { verified: false, faults: faultsOf(error as Error), signer } };
  }
}

function faultsOf(error: NodeJS.ErrnoException): readonly Notice[] {
  if (error instanceof Unverified) return error.faults;
  if (error instanceof Obstacle) return [error.difference];
  // An error with a code is the system's, such as a full disk, and says nothing about the bundle.
  if (error.code !== undefined && error.name !== 'TypeError') throw error;
  // Anyone can sign a bundle of their own, with payloads and calculator output of any shape.
  return [fault('unreadable', { detail: error.message.slice(0, 200) })];
}

async function replay(
  files: Files,
  { submission, jurisdiction, moment }: BundleRecord,
  { installedCalculator, sandbox: sandboxOptions }: VerifyOptions,
): Promise<Pick<BundleVerdict, 'faults' | 'calculator'>> {
  const blobs = new Map([...namedFiles(moment)].map(([path, hash]) => [hash, files.get(path)]));
  const readBlob = (hash: string): Promise<Buffer | undefined> => Promise.resolve(blobs.get(hash));
  const sandbox = new Sandbox(sandboxOptions);
  let pool: CalculatorPool | undefined;
  let calculator: BundleVerdict['calculator'];
  const runnerOf = ({ hash, source }: { hash: string; source: string }): Calculators => {
    const installed = installedCalculator.equals(Buffer.from(source));
    calculator = { hash, ran: installed ? 'installed' : 'sandbox' };
    return installed ? (pool ??= new CalculatorPool({ threads: 1 })) : sandbox;
  };
  const calculators: Calculators = {
    assess: (inputs) => runnerOf(inputs.calculator).assess(inputs),
    compare: (inputs, hot2000) => runnerOf(inputs.calculator).compare(inputs, hot2000),
  };
  try {
    const evidence = { submission, jurisdiction, readBlob, calculators };
    const { differences } = await replayDecision(evidence, decisionEvents(submission).length);
    return { faults: differences, calculator };
  } finally {
    await pool?.close();
  }
}

function summaryOf({ submissionId, copy }: Manifest, record: BundleRecord): BundleSummary {
  const { submission, jurisdiction, moment, checkpoint } = record;
  const { before, decision } = moment;
  const run = currentRun(before.lastSubmitted ?? before);
  return {
    submissionId,
    title: before.title,
    jurisdiction: jurisdictionAt(jurisdiction, moment).name,
    copy,
    decision,
    outcome: run?.status === 'completed' ? run.result.outcome : undefined,
    events: submission.length,
    withheldEvents: submission.filter((event) => !('payloadJson' in event)).length,
    checkpoint: { origin: checkpoint.origin, size: checkpoint.size, root: checkpoint.root },
  };
}
