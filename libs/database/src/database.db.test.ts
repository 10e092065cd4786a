import { Column, Entity, PrimaryColumn } from 'typeorm';
import { MIGRATIONS } from '../../../migrations';
import { DatabaseUnavailable, openDatabase } from '.';
import { createEmptyDatabase, createTestDatabase } from './testing';

@Entity('notes')
class Note {
  @PrimaryColumn('text') id!: string;
  @Column('text') body!: string;
}

const cleanUps: (() => Promise<void>)[] = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0)) await cleanUp();
});

async function testDatabase() {
  const database = await createTestDatabase({ entities: [Note] });
  cleanUps.push(database.close);
  return database;
}

async function emptyDatabase(clauses?: string) {
  const { url, drop } = await createEmptyDatabase(clauses);
  cleanUps.push(drop);
  return url;
}

it('runs each migration once when five processes start together', async () => {
  const url = await emptyDatabase();
  const databases = await Promise.all([1, 2, 3, 4, 5].map(() => openDatabase(url)));
  const { rowCount } = await databases[0]!.pool.query('SELECT FROM migrations');
  await Promise.all(databases.map((database) => database.close()));
  expect(rowCount).toBe(MIGRATIONS.length);
});

it.each([
  ['COMMIT', 1],
  ['ROLLBACK', 0],
])('lets TypeORM join a transaction that ends in %s', async (end, kept) => {
  const { pool, dataSource, managerIn } = await testDatabase();
  await pool.query('CREATE TABLE notes (id text PRIMARY KEY, body text)');
  const client = await pool.connect();
  await client.query('BEGIN');
  await managerIn(client).save(Note, { id: 'a', body: 'Québec' });
  await managerIn(client).transaction((inner) => inner.update(Note, 'a', { body: 'Montréal' }));
  const seenEarly = await dataSource.manager.count(Note);
  await client.query(end);
  client.release();

  expect(seenEarly).toBe(0);
  expect(await dataSource.manager.countBy(Note, { body: 'Montréal' })).toBe(kept);
});

it('refuses a database that a newer release has migrated', async () => {
  const { pool, url } = await testDatabase();
  await pool.query("INSERT INTO migrations (timestamp, name) VALUES (9999999999999, 'Future9999999999999')");
  await expect(openDatabase(url)).rejects.toThrow(/Future9999999999999.*Upgrade Lintel/);
});

it('refuses a database that would mangle accents', async () => {
  const url = await emptyDatabase("TEMPLATE template0 ENCODING 'SQL_ASCII' LOCALE_PROVIDER libc LOCALE 'C'");
  await expect(openDatabase(url)).rejects.toThrow("Create it with ENCODING 'UTF8'");
});

it('explains a failed connection without showing the password', async () => {
  const url = new URL(await emptyDatabase());
  url.password = 'hunter2';
  url.pathname = '/no_such_database';
  const error = await openDatabase(url.href).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(DatabaseUnavailable);
  expect(error.message).toContain(`Cannot connect to PostgreSQL at ${url.host}`);
  expect(error.message).not.toContain('hunter2');
});

it('says what DATABASE_URL should look like', async () => {
  await expect(openDatabase('lintel.db')).rejects.toThrow('postgres://USER:PASSWORD@HOST');
});
