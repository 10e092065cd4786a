import { DEFAULT_PORT, startApi } from './api';

async function main(): Promise<void> {
  const { DATABASE_URL = '', LINTEL_HOST, PORT } = process.env;
  const stopAsked = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  const api = await startApi({
    databaseUrl: DATABASE_URL,
    host: LINTEL_HOST || undefined,
    port: Number(PORT || DEFAULT_PORT),
  });
  console.log(`The Lintel API is at ${api.url}/graphql`);
  await stopAsked;
  await api.stop();
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
