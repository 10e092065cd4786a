import { describeNotice, type Language } from '@lintel/messages';
import { Option, type Command } from 'commander';
import { accept } from '../bad-input';
import { EXIT } from '../exit';
import { print, printJson } from '../print/terminal';
import type { WitnessOptions } from '../services/witness';

const JSON_FLAG = ['--json', 'print JSON alone on standard output'] as const;

export function addLedgerCommands(audit: Command, onStatus: (status: number) => void): void {
  audit
    .command('witness')
    .description('keep a server’s checkpoints, and raise the alarm (status 1) if its ledger does not extend them')
    .argument('<url>', 'the server’s address; no sign-in is needed')
    .option('--file <file>', 'where the checkpoints are kept; one for each server', 'lintel-witness.json')
    .option('--key <key>', 'the ledger’s public key or its fingerprint (default: the one first seen)')
    .option('--receipt <file>', 'a receipt that the ledger must also extend; may be repeated', collect)
    .addOption(new Option('--lang <language>', 'of the messages').choices(['en', 'fr']).default('en'))
    .option(...JSON_FLAG)
    .action(async (url: string, options: WitnessOptions & { lang: Language; json?: boolean }) => {
      const { visitLedger } = await import('../services/witness');
      const visit = accept(await visitLedger(url, options));
      const notices = visit.notices.map((notice) => ({ ...notice, message: describeNotice(notice, options.lang) }));
      if (options.json) printJson({ ...visit, notices });
      else print(notices.map(({ message }) => message));
      onStatus(visit.alarm ? EXIT.doesNotComply : EXIT.done);
    });

  audit
    .command('rotate-key')
    .description('replace the ledger’s signing key; running servers follow by themselves')
    .option('--lost', 'the old key is gone, so it cannot vouch for the new: witnesses must be given --key')
    .option(
      '--data <dir>',
      'the folder of the embedded database, and of the key unless LINTEL_LEDGER_KEYS is set',
      '.lintel',
    )
    .option(...JSON_FLAG)
    .action(async (options: { data: string; lost?: boolean; json?: boolean }) => {
      const { rotateKey } = await import('../services/rotate-key');
      const rotated = accept(await rotateKey(options));
      if (options.json) return printJson(rotated);
      print([
        `The key ${rotated.retiredFingerprint} is retired at ${rotated.size} events.`,
        `New key:      ${rotated.key}`,
        `Fingerprint:  ${rotated.fingerprint}`,
        `Publish the fingerprint, and back up ${rotated.folder}.`,
      ]);
    });
}

function collect(file: string, earlier: readonly string[] = []): string[] {
  return [...earlier, file];
}
