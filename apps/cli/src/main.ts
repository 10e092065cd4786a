import { EXIT } from './exit';
import { reportOwnFailure } from './own-failure';

const args = process.argv.slice(2);
// Read by hand, because a usage error stops the parser before it reaches the flag.
const json = args.includes('--json');

// Node's own status for an uncaught error is 1, which would read as "does not comply".
function fail(error: unknown): void {
  reportOwnFailure(error, json);
  process.stdout.write('', () => process.exit(EXIT.ownFailure));
}
process.on('uncaughtException', fail);

for (const stream of [process.stdout, process.stderr]) {
  // A reader that stops early, as `head` does, is no failure.
  stream.on('error', ({ code }: NodeJS.ErrnoException) => {
    if (code !== 'EPIPE') process.exit(EXIT.ownFailure);
  });
}

import('./run').then(({ run }) => run(args, json)).then((status) => (process.exitCode ??= status), fail);
