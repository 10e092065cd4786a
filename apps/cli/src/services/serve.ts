import { DatabaseUnavailable, providePostgres } from '@lintel/database';
import { CannotListen, checkAddress, startApi } from '../../../api/src/api';
import { DEMO_ROLES, demoToken } from '../../../api/src/demo/demo';
import { BadSettings, Settings } from '../../../api/src/settings';
import { startEngine } from '../../../engine/src/engine';
import { EXIT } from '../exit';

export interface ServeOptions {
  readonly demo: boolean;
  readonly port?: number;
  readonly host?: string;
  readonly data?: string;
}

/** Runs the API and the engine in one process, and resolves when a signal has stopped them. */
export async function serve({ demo, port, host, data = '.lintel' }: ServeOptions): Promise<void> {
  // The handlers stay, because npm passes on the Ctrl-C that the terminal has already sent.
  const stopAsked = new Promise((resolve) =>
    process.on('SIGINT', resolve).on('SIGTERM', resolve).on('SIGHUP', resolve),
  );
  const started: { stop(): Promise<void> }[] = [];
  try {
    checkAddress({ host, demo });
    const settings = new Settings();
    const postgres = await providePostgres(data);
    started.push(postgres);
    started.push(await startEngine({ databaseUrl: postgres.url }));
    const api = await startApi({ databaseUrl: postgres.url, host, port, demo, settings, dataFolder: data });
    started.push(api);
    const guide = demo ? demoGuide(api.url) : `The API is at ${api.url}/graphql and needs a token.`;
    console.log(`Lintel is ready. Open ${api.url} in a browser.\n\n${guide}`);
    await stopAsked;
  } catch (error) {
    if (!(error instanceof CannotListen || error instanceof DatabaseUnavailable || error instanceof BadSettings))
      throw error;
    console.error(`lintel: ${error.message}`);
    process.exitCode = EXIT.badInput;
  } finally {
    for (const service of started.reverse()) await service.stop();
  }
}

function demoGuide(url: string): string {
  return `One click there signs you in as a designer, an official, an auditor or an administrator.
The demo's people and houses are fictitious.

The API is at ${url}/graphql and takes the tokens
  ${DEMO_ROLES.map(demoToken).join('  ')}

A first query:
  curl ${url}/graphql -H 'Authorization: Bearer ${demoToken('designer')}' -H 'Content-Type: application/json' \\
    -d '{"query":"{ submissions { nodes { title status run { outcome highestStep } } } }"}'

docs/api.md takes a house from upload to replay. Ctrl-C stops the server.`;
}
