import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';

/** A process at work on a folder. Its id alone would not do: ids are used again, and folders get copied. */
export type ProcessMark = { readonly pid: number; readonly identity: string | undefined };

export function markOf(pid: number, folder: string): ProcessMark {
  const started = startOf(pid);
  return { pid, identity: started && `${started} ${statSync(folder, { bigint: true }).ino}` };
}

export function isLive(mark: ProcessMark, folder: string): boolean {
  return mark.identity !== undefined && markOf(mark.pid, folder).identity === mark.identity;
}

/** Undefined for a file that is missing, or was cut short by a crash. */
export function readMark<Mark extends ProcessMark>(file: string): Mark | undefined {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) as Mark;
  } catch {
    return undefined;
  }
}

export function readIfPresent(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    if (['ENOENT', 'ESRCH'].includes((error as NodeJS.ErrnoException).code ?? '')) return undefined;
    throw error;
  }
}

/** False if there is no such process, or it belongs to someone else. */
export function signal(pid: number, name: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, name);
  } catch {
    return false;
  }
}

/** When the process began. Undefined once it has ended, even if nobody has reaped it yet. */
function startOf(pid: number): string | undefined {
  if (process.platform === 'win32') return signal(pid, 0) ? 'running' : undefined;
  if (process.platform !== 'linux') {
    const env = { ...process.env, LC_ALL: 'C', TZ: 'UTC' };
    const { stdout } = spawnSync('ps', ['-o', 'stat=,lstart=', '-p', String(pid)], { encoding: 'utf8', env });
    return /^[^Z\s]\S*\s+(.+)/.exec(stdout.trim())?.[1];
  }
  // proc(5): the state is field 3 and the start is field 22, after a name that may hold anything.
  const stat = readIfPresent(`/proc/${pid}/stat`);
  const fields = stat?.slice(stat.lastIndexOf(')') + 2).split(' ');
  if (fields === undefined || fields[0] === 'Z') return undefined;
  return `${readIfPresent('/proc/sys/kernel/random/boot_id')?.trim()} ${fields[19]}`;
}
