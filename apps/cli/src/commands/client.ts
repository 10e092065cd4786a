import { Option, type Command } from 'commander';
import { attach, type AttachOptions } from '../client/attach';
import { clientCommand, wholeNumber } from '../client/command';
import { history } from '../client/history';
import type { ClientOptions } from '../client/server';
import { status, type StatusOptions } from '../client/status';
import { submit, type SubmitOptions } from '../client/submit';

const ID = ['<id>', 'the id of the submission'] as const;
const TIMEOUT = ['--timeout <seconds>', 'how long to wait for the verdict', wholeNumber, 600] as const;

export function addClientCommands(program: Command, onStatus: (status: number) => void): void {
  clientCommand(program, 'submit', 'send a design to a server, wait for its verdict, and submit it for review')
    .argument('<file>', 'a design, in any form that "check" reads')
    .option('--certify', 'certify that the design describes the building, and submit it')
    .addOption(new Option('--draft', 'save and assess it, without submitting').conflicts('certify'))
    .addOption(
      new Option('--submission <id>', 'revise this submission instead of opening one').conflicts([
        'jurisdiction',
        'firm',
        'title',
      ]),
    )
    .option('--jurisdiction <id>', 'needed if the server has several')
    .option('--firm <id>', 'needed if you design for several')
    .option('--title <text>', "kept for good, so leave out people's names (default: the design's name)")
    .option('--note <text>', 'what changed in this revision')
    .option(...TIMEOUT)
    .action(async (file: string, options: SubmitOptions) => onStatus(await submit(file, options)));

  clientCommand(program, 'status', 'show where a submission stands, and its verdict')
    .argument(...ID)
    .option('--wait', 'wait for a run under way to end')
    .option(...TIMEOUT)
    .action(async (id: string, options: StatusOptions) => onStatus(await status(id, options)));

  clientCommand(program, 'attach', 'add a document to a submission')
    .argument(...ID)
    .argument('<file>', 'its name is kept for good')
    .addOption(new Option('--kind <kind>', 'of document').choices(['drawing', 'test-report', 'other']).default('other'))
    .option('--for <document>', 'the required document that it is, as "lintel status" lists them')
    .option('--dated <day>', 'of a permission, such as 2026-03-02')
    .action(async (id: string, file: string, options: AttachOptions) => onStatus(await attach(id, file, options)));

  clientCommand(program, 'history', 'list the events of a submission')
    .argument(...ID)
    .action((id: string, options: ClientOptions) => history(id, options));
}
