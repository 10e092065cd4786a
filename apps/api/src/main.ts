import { failToRun, operate, Settings } from '@lintel/operations';
import { startApi } from './api';

async function main(): Promise<void> {
  const settings = new Settings(process.env, { needsDatabaseUrl: true });
  const { databaseUrl = '', host, port } = settings;
  await operate({ service: 'api', settings }, async (health, stopLater) => {
    const api = stopLater(await startApi({ databaseUrl, host, port, settings, health }));
    return `The Lintel API is at ${api.url}/graphql`;
  });
}

main().catch(failToRun);
