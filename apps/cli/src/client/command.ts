import { InvalidArgumentError, Option, type Command } from 'commander';

export const JSON_FLAG = ['--json', 'print JSON alone on standard output'] as const;

export function languageOption(): Option {
  return new Option('--lang <language>', 'of the results and messages').choices(['en', 'fr']).default('en');
}

/** A subcommand with the flags of `ClientOptions`. */
export function clientCommand(parent: Command, name: string, description: string): Command {
  const server = new Option('--server <url>', 'where Lintel runs').default('http://127.0.0.1:4000');
  const token = new Option('--token <token>', 'an API token; other users can see flags, so prefer the variable');
  return parent
    .command(name)
    .description(description)
    .addOption(server.env('LINTEL_SERVER'))
    .addOption(token.env('LINTEL_TOKEN'))
    .addOption(languageOption())
    .option(...JSON_FLAG);
}

export function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}
