import { randomUUID } from 'node:crypto';
import { mkdir, open, readFile, rename, rm, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { parseCheckpoint, type Checkpoint } from './checkpoint';
import { LedgerFault } from './ledger';
import { fingerprintOf, SigningKey } from './signed-note';

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** What the ledger keeps out of the database's reach: its private key, and the last checkpoint that it signed. */
export class KeyFolder {
  constructor(readonly path: string) {}

  /** `LINTEL_LEDGER_KEYS`, or else `ledger` in the data folder. */
  static of(dataFolder: string, named: string | undefined = process.env.LINTEL_LEDGER_KEYS): KeyFolder {
    return new KeyFolder(named?.trim() ? resolve(named.trim()) : resolve(dataFolder, 'ledger'));
  }

  async key(publicKey: string): Promise<SigningKey | undefined> {
    const file = this.keyFile(publicKey);
    const text = await read(file);
    if (text === undefined) return undefined;
    if (process.platform !== 'win32' && ((await stat(file)).mode & 0o027) !== 0) {
      throw new LedgerFault(`${file} is open to other users. Run chmod 600 on it.`);
    }
    const key = SigningKey.fromSecret(text);
    if (key?.publicKey !== publicKey) throw new LedgerFault(`${file} is damaged. Restore it from a backup.`);
    return key;
  }

  async addKey(key: SigningKey): Promise<void> {
    await this.write(this.keyFile(key.publicKey), `${key.toSecret()}\n`).catch((error: unknown) => {
      throw new LedgerFault(
        `Cannot write a key to ${this.path} (${codeOf(error)}). Name another folder in LINTEL_LEDGER_KEYS.`,
      );
    });
  }

  removeKey(publicKey: string): Promise<void> {
    return rm(this.keyFile(publicKey), { force: true });
  }

  async lastSigned(origin: string): Promise<Checkpoint | undefined> {
    const file = this.checkpointFile(origin);
    const note = await read(file);
    const checkpoint = note === undefined ? undefined : parseCheckpoint(note);
    if (note !== undefined && !checkpoint) throw new LedgerFault(`${file} is damaged. Restore it, or remove it.`);
    return checkpoint;
  }

  /** Does nothing in a folder mounted read-only, as secrets often are. */
  async remember({ origin, note }: Checkpoint): Promise<void> {
    await this.write(this.checkpointFile(origin), note).catch((error: unknown) => {
      if (codeOf(error) !== 'EROFS' && codeOf(error) !== 'EACCES') throw error;
    });
  }

  checkpointFile(origin: string): string {
    return join(this.path, `${origin.replace(/\W/g, '-')}.checkpoint`);
  }

  private keyFile(publicKey: string): string {
    return join(this.path, `${fingerprintOf(publicKey)}.key`);
  }

  private async write(file: string, text: string): Promise<void> {
    await mkdir(this.path, { recursive: true, mode: 0o700 });
    await writeWhole(file, text, 0o600);
  }
}

/** After a crash, the file holds its old text or its new. */
export async function writeWhole(file: string, text: string, mode?: number): Promise<void> {
  const temporary = `${file}.${randomUUID()}`;
  const handle = await open(temporary, 'wx', mode);
  try {
    await handle.writeFile(text);
    await handle.sync();
    await rename(temporary, file);
  } finally {
    await handle.close();
    await rm(temporary, { force: true });
  }
  if (process.platform === 'win32') return;
  const folder = await open(resolve(file, '..'));
  await folder.sync().finally(() => folder.close());
}

async function read(file: string): Promise<string | undefined> {
  try {
    return await readFile(file, 'utf8');
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw new LedgerFault(`Cannot read ${file} (${codeOf(error)}).`);
  }
}
