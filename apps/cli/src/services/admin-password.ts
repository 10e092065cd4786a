import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import type { Checked } from '@lintel/design';
import { passwordProblems } from '../../../api/src/access/sign-in/passwords';

/** Never from an argument, which other users of the machine and the shell's history would see. */
export async function readPassword(): Promise<Checked<string>> {
  const terminal = process.stdin.isTTY;
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output: unseen, terminal, historySize: 0 });
  const lines = reader[Symbol.asyncIterator]();
  const ask = async (prompt: string): Promise<string> => {
    if (terminal) process.stderr.write(prompt);
    const line = await lines.next();
    if (terminal) process.stderr.write('\n');
    return line.done ? '' : line.value.replace(/^\ufeff/, '');
  };
  try {
    const password = await ask('Password: ');
    const problems = passwordProblems(password);
    if (problems.length > 0) return { ok: false, problems };
    if (!terminal || (await ask('Again: ')) === password) return { ok: true, value: password };
    return { ok: false, problems: [{ code: 'passwords-differ', figures: {} }] };
  } finally {
    reader.close();
  }
}
