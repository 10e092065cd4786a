import { parseArgs } from 'node:util';
import { writeSection } from '../markdown';
import { report } from './report';
import { soak, type Plan } from './soak';

const USAGE = 'Usage: npm run soak -- [--kills N] [--seed N] [--json] [--write]';
const MAX_KILLS = 2000;
const BASE_SECONDS = 300;
const SECONDS_PER_KILL = 6;

function whole(flag: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new Error(`${flag} takes a whole number from ${least} to ${most}.`);
}

function readArguments(): (Plan & { json?: boolean; write?: boolean }) | undefined {
  try {
    const { values } = parseArgs({
      options: {
        kills: { type: 'string', default: '200' },
        seed: { type: 'string', default: '1' },
        json: { type: 'boolean' },
        write: { type: 'boolean' },
      },
    });
    const kills = whole('--kills', values.kills, 1, MAX_KILLS);
    return { ...values, kills, seed: whole('--seed', values.seed, 0, 2 ** 32 - 1) };
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    return undefined;
  }
}

async function main(): Promise<number> {
  const asked = readArguments();
  if (!asked) return 2;
  // The soak must never write to a store that it did not make.
  delete process.env.KURRENTDB_URL;
  const stop = new AbortController();
  const limit = BASE_SECONDS + SECONDS_PER_KILL * asked.kills;
  setTimeout(() => stop.abort(`The soak did not end in ${limit} seconds.`), limit * 1000).unref();
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stop.abort('The soak was interrupted.'));
  try {
    const outcome = await soak(asked, stop.signal, (kills) => {
      if (kills % 10 === 0) console.error(`${kills} of ${asked.kills} kills`);
    });
    console.log(asked.json ? JSON.stringify(outcome, null, 2) : report(outcome));
    if (asked.write) await writeSection('faults.md', 'soak', report(outcome));
    return outcome.passed ? 0 : 1;
  } catch (error) {
    console.error(stop.signal.aborted ? stop.signal.reason : error);
    return 1;
  }
}

void main().then((status) => (process.exitCode = status));
