import { randomBytes } from 'node:crypto';
import { Client } from 'pg';
import { type Database, type DatabaseOptions, openDatabase } from '../database';

/** A new database with no tables on the test server, for a program that migrates it itself. */
export async function createEmptyDatabase(clauses = ''): Promise<{ url: string; drop(): Promise<void> }> {
  const name = `lintel_test_${randomBytes(8).toString('hex')}`;
  await onServer(`CREATE DATABASE ${name} ${clauses}`);
  const url = new URL(serverUrl());
  url.pathname = `/${name}`;
  return { url: url.href, drop: () => onServer(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`) };
}

/** A new, migrated database. Closing it drops it. */
export async function createTestDatabase(options?: DatabaseOptions): Promise<Database> {
  const { url, drop } = await createEmptyDatabase();
  const database = await openDatabase(url, options);
  return { ...database, close: () => database.close().then(drop) };
}

function serverUrl(): string {
  const url = process.env.LINTEL_TEST_SERVER_URL;
  if (!url) throw new Error('A test that needs PostgreSQL is named *.db.test.ts, or lives under test/.');
  return url;
}

async function onServer(sql: string): Promise<void> {
  const client = new Client(serverUrl());
  await client.connect();
  await client.query(sql).finally(() => client.end());
}
