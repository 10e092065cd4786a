import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readDesign, readWeather } from '@lintel/formats';
import { label } from '@lintel/messages';
import { assess } from '../../assess';

const read = (...path: string[]) => readFileSync(join(process.env.LINTEL_DATA ?? '../shared/data', ...path));
const ROWS = read('h2k', 'expected.csv').toString().trim().split('\n').slice(1);

it.each(ROWS.map((row) => [row.split(',')[0]!, /[^,]+\.epw\.gz/.exec(row)![0]]))(
  'never passes %s, which declares nothing',
  (file, epw) => {
    const [house, weather] = [readDesign(read('h2k', file)), readWeather(read('weather', epw))];
    if (!house.ok || !weather.ok) throw new Error(file);
    for (const path of ['prescriptive', 'trade-off']) {
      const result = assess(house.value.design, weather.value, { code: 'bcbc-9.36', path });
      if (!result.ok) throw new Error(JSON.stringify(result.problems));
      const { findings, outcome } = result.value;
      expect(outcome).toBe(findings.some((finding) => finding.outcome === 'fail') ? 'does-not-comply' : 'undetermined');
      expect(findings.filter((finding) => (finding.outcome === 'undetermined') === !finding.missing)).toEqual([]);
      expect(
        findings.filter(({ rule, actual = 0 }) => label('rule', rule, 'fr') === rule || !Number.isFinite(actual)),
      ).toEqual([]);
    }
  },
);
