import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDesign, readWeather } from '@lintel/formats';
import { editDesign } from '@lintel/review';
import { advise, assess } from '..';

const DATA = process.env.LINTEL_DATA ?? '../shared/data';
const read = (...path: string[]) => readFileSync(join(DATA, ...path));
const value = (checked: any) => checked.value ?? checked.problems;
const ROWS = read('h2k', 'expected.csv').toString().trim().split('\n').slice(1);

// One house in eight: each takes seconds.
it.each(ROWS.filter((_, i) => i % 8 === 0).map((row) => [row.split(',')[0], row]))('advises on %s', (file, row) => {
  const { design } = value(readDesign(read('h2k', file)));
  const weather = value(readWeather(read('weather', /[^,]+\.epw\.gz/.exec(row)![0])));
  const { status, packages, targetStep } = value(advise(design, weather, { code: 'bcbc-9.36' }));
  expect(['found', 'nothing-needed']).toContain(status);
  for (const { patch, resultHash } of packages) {
    const revised = value(editDesign(design, patch));
    const result = value(assess(revised, weather, { code: 'bcbc-9.36', step: targetStep }));
    expect(result).toMatchObject({ outcome: 'complies', resultHash });
  }
});
