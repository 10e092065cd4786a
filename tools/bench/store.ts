import { appendRatio } from './appends';
import { rebuildMeasures } from './rebuild';
import type { Measure } from './report';
import { Scratch } from './scratch';

const FULL = { spells: 15, submissions: 200 };
const QUICK = { spells: 3, submissions: 20 };

export function storeMeasures(quick: boolean): Promise<Measure[]> {
  const { spells, submissions } = quick ? QUICK : FULL;
  return Scratch.during(async (scratch) => {
    const { pool } = (await scratch.site('appends')).records.database;
    return [
      {
        name: 'append-1',
        what: 'Appends a second against raw inserts, with one writer',
        ratio: await appendRatio(pool, 1, spells),
        target: { atLeast: 0.55 },
      },
      {
        name: 'append-16',
        what: 'The same with 16 writers',
        ratio: await appendRatio(pool, 16, spells),
        target: { atLeast: 0.35 },
      },
      ...(await rebuildMeasures(scratch, submissions)),
    ];
  });
}
