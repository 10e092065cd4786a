import { randomInt, randomUUID } from 'node:crypto';
import { readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseUnavailable } from '../errors';
import { isLive, markOf, type ProcessMark, readMark } from './processes';

const ATTEMPTS = 6;

/**
 * Claims the folder, and returns a way to let it go. Each claimant writes a file of its own and then looks for
 * others, so two can never both win, and the claim of a killed process needs no taking over.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  const id = randomUUID();
  const claim = join(folder, `claim-${id}`);
  const release = (): void => rmSync(claim, { force: true });
  for (let attempt = 1; ; attempt++) {
    writeFileSync(join(folder, id), JSON.stringify(markOf(process.pid, folder)));
    renameSync(join(folder, id), claim);
    const rival = findRival(folder, claim);
    if (rival === undefined) return release;
    release();
    if (attempt === ATTEMPTS) {
      throw new DatabaseUnavailable(
        `Another Lintel (process ${rival.pid}) is using ${dirname(folder)}. Stop it, or choose another folder with --data.`,
      );
    }
    await sleep(randomInt(10, 100));
  }
}

function findRival(folder: string, ownClaim: string): ProcessMark | undefined {
  for (const name of readdirSync(folder)) {
    const file = join(folder, name);
    if (!name.startsWith('claim-') || file === ownClaim) continue;
    const mark = readMark(file);
    if (mark === undefined) continue;
    if (isLive(mark, folder)) return mark;
    rmSync(file, { force: true });
  }
  return undefined;
}
