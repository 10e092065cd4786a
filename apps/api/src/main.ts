import { startApi } from './api';
import { Settings } from './settings';

async function main(): Promise<void> {
  const { DATABASE_URL = '', LINTEL_HOST } = process.env;
  const settings = new Settings();
  const stopAsked = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  const api = await startApi({
    databaseUrl: DATABASE_URL,
    host: LINTEL_HOST || undefined,
    port: settings.port,
    settings,
  });
  console.log(`The Lintel API is at ${api.url}/graphql`);
  await stopAsked;
  await api.stop();
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
