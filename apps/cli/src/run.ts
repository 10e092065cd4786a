import type { Language } from '@lintel/messages';
import { CommanderError } from 'commander';
import { BadInput } from './bad-input';
import { EXIT } from './exit';
import { describedProblems, problemLines } from './print/problems';
import { printJson, printToError } from './print/terminal';
import { lintelProgram } from './program';

/** Runs one command line, and gives its exit status. */
export async function run(args: readonly string[], json: boolean): Promise<number> {
  let language: Language = 'en';
  let status: number = EXIT.done;
  try {
    await lintelProgram({ json, onStatus: (code) => (status = code) })
      .hook('preAction', (_, command) => {
        language = command.opts<{ lang?: Language }>().lang ?? language;
      })
      .parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof BadInput) return reportBadInput(error, json, language);
    if (error instanceof CommanderError) return reportUsage(error, json);
    throw error;
  }
}

function reportBadInput({ problems }: BadInput, json: boolean, language: Language): number {
  const described = describedProblems(problems, language);
  printToError(problemLines(described, language));
  if (json) printJson({ error: 'bad-input', problems: described });
  return EXIT.badInput;
}

/** Commander has already printed the error, the help or the version. */
function reportUsage({ exitCode, code, message }: CommanderError, json: boolean): number {
  if (exitCode === 0) return EXIT.done;
  const text = code === 'commander.help' ? 'Name a command.' : message.replace(/^error: /, '');
  if (json) printJson({ error: 'bad-input', problems: [{ code: 'usage', figures: {}, message: text }] });
  return EXIT.badInput;
}
