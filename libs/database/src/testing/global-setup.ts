import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { providePostgres } from '../embedded/embedded-postgres';

/** One server for this run of Jest alone. */
export default async function startTestServer() {
  const folder = mkdtempSync(join(tmpdir(), 'lintel-test-'));
  const server = await providePostgres(folder, { durable: false });
  process.env.LINTEL_TEST_SERVER_URL = server.url;
  // No test, and no program that a test starts, may write to the database that it names.
  delete process.env.DATABASE_URL;
  // Only the tests of KurrentDB use the server that this names.
  if (process.env.KURRENTDB_URL) process.env.LINTEL_TEST_KURRENTDB_URL = process.env.KURRENTDB_URL;
  delete process.env.KURRENTDB_URL;

  (globalThis as any).stopTestServer = async () => {
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  };
}
