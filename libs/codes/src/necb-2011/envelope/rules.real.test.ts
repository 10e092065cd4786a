import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { envelopeRules } from './tables';

const read = (name: string) =>
  parse<Record<string, string>>(readFileSync(join(process.env.LINTEL_DATA ?? '../shared/data', 'necb/rules', name)), {
    columns: true,
  });

it.each(read('expected-envelope-2011.csv'))("agrees with BTAP's envelope at $hdd degree-days", (row) => {
  const { fdwr, skylightShare, aboveGround, ground, openings } = envelopeRules(Number(row.hdd));
  const limits = [
    aboveGround.roof,
    aboveGround.wall,
    ground.roof,
    ground.wall,
    ground.floor,
    openings.window,
    openings.skylight,
  ];
  const theirs = ['roof', 'wall', 'ground_roof', 'ground_wall', 'ground_floor', 'window', 'skylight'];
  expect(limits.map(({ uValue }) => uValue)).toEqual(theirs.map((name) => Number(row[`u_${name}`])));
  expect(fdwr).toBeCloseTo(Number(row.fdwr), 3);
  expect(skylightShare).toBe(Number(row.skylight_ratio));
});

it.each(read('u-values.csv').filter(({ code }) => code === 'NECB2011'))(
  "agrees with BTAP's $boundary $surface",
  (row) => {
    const part = row.surface.replace('Ceiling', '').toLowerCase();
    const ours = [2999, 3000, 4000, 5000, 6000, 7000]
      .map(envelopeRules)
      .map(
        ({ aboveGround, ground, openings }) =>
          (row.boundary === 'Ground' ? ground : { ...aboveGround, ...openings })[part].uValue,
      );
    expect(ours).toEqual(Object.values(row).slice(3).map(Number));
  },
);
