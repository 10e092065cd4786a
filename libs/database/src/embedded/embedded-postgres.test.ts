import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import { type PostgresServer, providePostgres, startEmbeddedPostgres } from './embedded-postgres';

// mkdtemp gives mode 700: under root, the server's account cannot walk down to the data.
const scratch = mkdtempSync(join(tmpdir(), 'lintel-données '));
const folder = join(scratch, 'one');
const servers: PostgresServer[] = [];

async function start(where = folder) {
  const server = await startEmbeddedPostgres(where, { durable: false });
  servers.push(server);
  return server;
}

async function ask(url: string, sql = 'SELECT note FROM notes') {
  const client = new Client(url).on('error', () => undefined);
  await client.connect();
  const { rows } = await client.query(sql).finally(() => client.end());
  return rows?.map((row) => Object.values(row)[0]);
}

async function startInAnotherProcess() {
  const script = join(__dirname, '../testing/hold-server.js');
  const parent = spawn(process.execPath, [script, folder], { stdio: ['ignore', 'pipe', 'inherit'] });
  const [url] = await once(parent.stdout, 'data');
  return { url: String(url).trim(), pid: parent.pid, kill: () => parent.kill('SIGKILL') && once(parent, 'exit') };
}

const serverPid = () => parseInt(readFileSync(join(folder, 'postgres/data/postmaster.pid'), 'utf8'));

beforeAll(async () => {
  const { url, stop } = await start();
  await ask(url, "CREATE TABLE notes AS SELECT 'Québec' AS note");
  await stop();
});
afterEach(() => Promise.all(servers.splice(0).map((server) => server.stop())));
afterAll(() => rmSync(scratch, { recursive: true }));

it('keeps its data, with accents, and is gone once stopped', async () => {
  const { url, stop } = await start();
  expect(await ask(url, 'SELECT upper(note) FROM notes')).toEqual(['QUÉBEC']);
  await stop();
  await expect(ask(url)).rejects.toThrow('ECONNREFUSED');
});

it('listens on loopback only, behind a private password', async () => {
  const url = new URL((await start()).url);
  expect(await ask(url.href, 'SHOW listen_addresses')).toEqual(['127.0.0.1']);
  expect(await ask(url.href, 'SHOW unix_socket_directories')).toEqual(['']);
  expect(statSync(join(folder, 'postgres/password')).mode & 0o777).toBe(0o600);
  url.password = 'postgres';
  await expect(ask(url.href)).rejects.toThrow('password authentication failed');
});

it('refuses a folder that a live Lintel holds, and takes it over once that is killed', async () => {
  const other = await startInAnotherProcess();
  try {
    await expect(start()).rejects.toThrow(`Another Lintel (process ${other.pid}) is using ${folder}.`);
    await ask(other.url, "CREATE TABLE last_words AS SELECT 'kept'");
  } finally {
    await other.kill();
  }
  expect(await ask((await start()).url, 'TABLE last_words')).toEqual(['kept']);
});

it('leaves no server running when Lintel is killed', async () => {
  const other = await startInAnotherProcess();
  await other.kill();
  const pidFile = join(folder, 'postgres/data/postmaster.pid');
  for (let tries = 0; tries < 300 && existsSync(pidFile); tries++) await sleep(100);
  await expect(ask(other.url)).rejects.toThrow('ECONNREFUSED');
});

it('starts after both Lintel and the server were killed', async () => {
  const other = await startInAnotherProcess();
  await ask(other.url, "CREATE TABLE unflushed AS SELECT 'kept'");
  process.kill(other.pid!, 'SIGSTOP');
  process.kill(serverPid(), 'SIGKILL');
  await other.kill();
  expect(await ask((await start()).url, 'TABLE unflushed')).toEqual(['kept']);
});

it('brings a killed server back at the same address', async () => {
  const { url } = await start();
  const killed = serverPid();
  process.kill(killed, 'SIGKILL');
  for (let tries = 0; tries < 300 && !(await ask(url).catch(() => false)); tries++) await sleep(100);
  expect(await ask(url)).toEqual(['Québec']);
  expect(serverPid()).not.toBe(killed);
});

it('lets one of two simultaneous starts have a new folder', async () => {
  const results = await Promise.allSettled([start(join(scratch, 'raced')), start(join(scratch, 'raced'))]);
  expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
});

it('starts on a copy of a folder in use, and leaves the original running', async () => {
  const { url } = await start();
  const original = serverPid();
  cpSync(folder, join(scratch, 'copy'), { recursive: true });
  expect(await ask((await start(join(scratch, 'copy'))).url)).toEqual(['Québec']);
  expect([serverPid(), await ask(url)]).toEqual([original, ['Québec']]);
});

it('names a folder that it cannot create', async () => {
  writeFileSync(join(scratch, 'file'), '');
  await expect(start(join(scratch, 'file'))).rejects.toThrow(/Cannot write to .*file.*--data/);
});

it('starts nothing when DATABASE_URL is set', async () => {
  const { url } = await start();
  const environment = jest.replaceProperty(process, 'env', { ...process.env, DATABASE_URL: url });
  const provided = await providePostgres(folder).finally(() => environment.restore());
  await provided.stop();
  expect(await ask(provided.url)).toEqual(['Québec']);
});
