import { describeProblem, label, type Language } from '@lintel/messages';
import { CommanderError } from 'commander';
import { BadInput } from './bad-input';
import { EXIT } from './exit';
import { printJson, printToError } from './print/terminal';
import { lintelProgram } from './program';

const MAX_PROBLEMS_SHOWN = 30;

/** Runs one command line, and gives its exit status. */
export async function run(args: readonly string[]): Promise<number> {
  // Read by hand, because a usage error stops the parser before it reaches the flag.
  const json = args.includes('--json');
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
    return reportOwnFailure(error, json);
  }
}

function reportBadInput({ problems }: BadInput, json: boolean, language: Language): number {
  const described = problems.map((problem) => ({ ...problem, message: describeProblem(problem, language) }));
  const count = problems.length - MAX_PROBLEMS_SHOWN;
  printToError([
    ...described.slice(0, MAX_PROBLEMS_SHOWN).map(({ file = 'lintel', message }) => `${file}: ${message}`),
    ...(count > 0 ? [label('problems', 'more', language, { count })] : []),
  ]);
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

function reportOwnFailure(error: unknown, json: boolean): number {
  const { message, stack = message } = error instanceof Error ? error : new Error(String(error));
  const trace = process.env.LINTEL_DEBUG ? stack.split('\n') : ['Set LINTEL_DEBUG=1 to see where it happened.'];
  printToError([...`lintel failed: ${message}`.split('\n'), ...trace]);
  if (json) printJson({ error: 'failure', problems: [{ code: 'failure', figures: {}, message }] });
  return EXIT.ownFailure;
}
