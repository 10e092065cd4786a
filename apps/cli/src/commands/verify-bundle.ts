import type { BundleSummary, BundleVerdict, SandboxProgress } from '@lintel/audit';
import type { Figures } from '@lintel/design';
import { describeNotice, type Language } from '@lintel/messages';
import { Option, type Command } from 'commander';
import { accept } from '../bad-input';
import { EXIT } from '../exit';
import { bullet, paragraphs } from '../print/layout';
import { print, printable, printToError } from '../print/terminal';
import { withMessages } from '../print/warnings';

const PROGRESS_EVERY_S = 5;

interface VerifyOptions {
  readonly key?: string;
  readonly lang: Language;
  readonly json?: boolean;
}
type Say = (name: string, figures?: Figures) => string;

export function addVerifyCommand(program: Command, onStatus: (status: number) => void): void {
  program
    .command('verify')
    .description("check a decision's bundle and calculate it again, with no server, database or network")
    .argument('<bundle>', 'the zip, as downloaded')
    .option('--key <key>', "the ledger's public key, its fingerprint, or a file that holds either")
    .addOption(new Option('--lang <language>', 'of the results and messages').choices(['en', 'fr']).default('en'))
    .option('--json', 'print JSON alone on standard output')
    .addHelpText('after', '\nHere 0 means that the bundle verifies, and 1 that it does not.')
    .action(async (file: string, options: VerifyOptions) => onStatus(await verify(file, options)));
}

async function verify(file: string, { key, lang, json }: VerifyOptions): Promise<number> {
  const say: Say = (name, figures = {}) => describeNotice({ code: `bundle-${name}`, figures }, lang);
  const onProgress = ({ elapsedMs, timeoutMs }: SandboxProgress): void => {
    const seconds = Math.round(elapsedMs / 1000);
    if (seconds % PROGRESS_EVERY_S === 0) printToError([say('progress', { seconds, limit: timeoutMs / 1000 })]);
  };
  const { verifyBundleFile } = await import('../services/verify-bundle');
  const verdict = accept(await verifyBundleFile(file, key, onProgress));
  print(json ? jsonLines({ ...verdict, faults: withMessages(verdict.faults, lang) }) : textLines(verdict, say, lang));
  return verdict.verified ? EXIT.done : EXIT.doesNotComply;
}

/** JSON may hold characters that steer a terminal, so those are written as escapes. */
function jsonLines(value: object): string[] {
  const escaped = (character: string): string =>
    printable(character) === character ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value, null, 2)
    .split('\n')
    .map((line) => line.replace(/[^ -~]/g, escaped));
}

function textLines({ verified, faults, signer, calculator, summary }: BundleVerdict, say: Say, lang: Language) {
  const headline = !verified ? 'does-not-verify' : signer?.confirmed ? 'verifies' : 'verifies-unconfirmed';
  const trust = signer?.confirmed ? 'signer-confirmed' : 'signer-unconfirmed';
  return paragraphs(
    [say(headline), ...faults.flatMap((fault) => bullet(describeNotice(fault, lang)))],
    summary ? summaryLines(summary, say) : [],
    calculator ? [say(`calculator-${calculator.ran}`, calculator)] : [],
    signer ? [say('signer', { key: signer.key }), say('fingerprint', { hash: signer.fingerprint }), say(trust)] : [],
    verified ? [say('standing-unknown')] : [],
  );
}

function summaryLines(summary: BundleSummary, say: Say): string[] {
  const { title, submissionId, jurisdiction, decision, outcome, events, withheldEvents, checkpoint } = summary;
  const { number, revision, at, by, resultHash = '' } = decision;
  return [
    say('submission', { title, submissionId, jurisdiction }),
    say('decision', { number, kind: say(`kind-${decision.kind}`), revision, at, by }),
    outcome ? say('result', { outcome: say(`outcome-${outcome}`), resultHash }) : say('no-result'),
    say('events', { events, withheldEvents, origin: checkpoint.origin, size: String(checkpoint.size) }),
  ];
}
