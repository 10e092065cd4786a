import { EXIT } from './exit';
import { run } from './run';

for (const stream of [process.stdout, process.stderr]) {
  // A reader that stops early, as `head` does, is no failure. Any other must not pass for a verdict.
  stream.on('error', ({ code }: NodeJS.ErrnoException) => {
    if (code !== 'EPIPE') process.exit(EXIT.ownFailure);
  });
}

void run(process.argv.slice(2)).then((status) => {
  // A service that failed to start may have left connections open.
  if (status === EXIT.ownFailure) process.stdout.write('', () => process.exit(status));
  process.exitCode ??= status;
});
