import { getHeapStatistics } from 'node:v8';
import { openDatabase } from '@lintel/database';
import { ENTITIES, rebuildReadModels, Records } from '@lintel/read-models';
import { timed } from './timing';

// A process of its own, run with --expose-gc. It prints the time of a rebuild, without its own start, and its peaks.

const SAMPLE_MS = 1000;

async function main(): Promise<void> {
  const records = new Records(await openDatabase(process.env.DATABASE_URL ?? '', { entities: ENTITIES }));
  let held = 0;
  const sample = (): void => {
    gc?.();
    held = Math.max(held, getHeapStatistics().used_heap_size);
  };
  const sampling = setInterval(sample, SAMPLE_MS);
  const ms = await timed(() => rebuildReadModels(records));
  clearInterval(sampling);
  sample();
  await records.close();
  console.log(JSON.stringify({ ms, held, resident: 1024 * process.resourceUsage().maxRSS }));
}

void main();
