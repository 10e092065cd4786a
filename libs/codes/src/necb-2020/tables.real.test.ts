import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { envelopeRules } from './envelope/tables';
import { USAGE } from './performance/usage';

const linesOf = (file: string) =>
  readFileSync(join(process.env.LINTEL_DATA ?? '../shared/data', file), 'utf8')
    .trim()
    .split(/\r?\n/);
const tableOf = (name: string) =>
  linesOf(`code-tables/necb-2020/${name}.md`).map((line) => line.split('|').slice(1, -1));
const ZONE_HDD = [2999, 3000, 4000, 5000, 6999, 7000];

it('has BTAP’s U-values, but for doors, to which BTAP gives those of windows', () => {
  const rows = linesOf('necb/rules/u-values.csv')
    .map((line) => line.split(','))
    .filter(([code]) => code === 'NECB2020');
  const differing = rows.filter(([, boundary, surface, ...theirs]) => {
    const name = surface!.replace('Ceiling', '').toLowerCase();
    return ZONE_HDD.map(envelopeRules).some(({ aboveGround, openings, ground }, zone) => {
      const limits = boundary === 'Ground' ? ground : { ...aboveGround, ...openings };
      return limits[name].uValue !== Number(theirs[zone]);
    });
  });
  expect([rows.length, differing.map(([, , surface]) => surface)]).toEqual([9, ['Door']]);
  expect(ZONE_HDD.map((hdd) => envelopeRules(hdd).openings.door.uValue)).toEqual(
    tableOf('3.2.2.4').at(-1)!.slice(1).map(Number),
  );
});

it.each([...'ABCDEFGHIJK'])('has schedule %s as it is printed', (letter) => {
  const printed = tableOf(`A-8.4.3.2.1-${letter}`)
    .filter(([day]) => /^(Mon|Sat|Sun)/.test(day!))
    .map((row) => row.slice(1).map((cell) => cell.trim().toLowerCase()));
  const schedule = USAGE.schedules.find(({ id }) => id === letter)!;
  const word = (value) => (value === true ? 'on' : value === false ? 'off' : String(value));
  const ours = ['occupants', 'lighting', 'equipment', 'fans', 'cooling', 'heating', 'hotWater'].flatMap((quantity) =>
    ['weekday', 'saturday', 'sunday'].map((day) => schedule[quantity][day].map(word)),
  );
  expect(ours).toEqual(printed);
});

it('has the default loads of each building type, but for long-term care, which a design cannot name', () => {
  const printed = tableOf('A-8.4.3.2.2-A')
    .slice(2)
    .filter(([name]) => !name!.startsWith('Long-term'))
    .map((row) =>
      row
        .slice(1, 5)
        .map((cell) => cell.split('<br>')[0])
        .join(),
    );
  expect(new Set(Object.values(USAGE.byBuilding).map((row) => row.join()))).toEqual(new Set(printed));
});
