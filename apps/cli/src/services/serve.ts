import { DatabaseUnavailable, providePostgres } from '@lintel/database';
import { BadSettings, CannotListen, operate, Settings } from '@lintel/operations';
import { checkAddress, startApi } from '../../../api/src/api';
import { DEMO_ROLES, demoToken } from '../../../api/src/demo/demo';
import { startEngine } from '../../../engine/src/engine';
import { EXIT } from '../exit';

export interface ServeOptions {
  readonly demo: boolean;
  readonly port?: number;
  readonly host?: string;
  readonly data?: string;
}

/** Runs the API and the engine in one process, and resolves when a signal has stopped them. */
export async function serve({ demo, data = '.lintel', ...flags }: ServeOptions): Promise<void> {
  try {
    const settings = new Settings();
    const { host = settings.host, port = settings.port } = flags;
    checkAddress({ host, demo });
    await operate({ service: 'serve', settings, quiet: demo }, async (health, stopLater) => {
      const { url: databaseUrl } = stopLater(await providePostgres(data));
      stopLater(await startEngine({ databaseUrl, drainMs: settings.drainMs }));
      const api = stopLater(await startApi({ databaseUrl, host, port, demo, settings, health, dataFolder: data }));
      const guide = demo ? demoGuide(api.url) : `The API is at ${api.url}/graphql and needs a token.`;
      return `Lintel is ready. Open ${api.url} in a browser.\n\n${guide}`;
    });
  } catch (error) {
    if (!(error instanceof CannotListen || error instanceof DatabaseUnavailable || error instanceof BadSettings))
      throw error;
    console.error(`lintel: ${error.message}`);
    process.exitCode = EXIT.badInput;
  }
}

function demoGuide(url: string): string {
  return `One click there signs you in as a designer, an official, an auditor or an administrator.
The demo's people and buildings are fictitious.

The API is at ${url}/graphql and takes the tokens
  ${DEMO_ROLES.map(demoToken).join('  ')}

A first query:
  curl ${url}/graphql -H 'Authorization: Bearer ${demoToken('designer')}' -H 'Content-Type: application/json' \\
    -d '{"query":"{ submissions { nodes { title status run { outcome highestStep } } } }"}'

docs/api.md takes a house from upload to replay. Ctrl-C stops the server.`;
}
