import { optionsForEach, standingUnder } from './side-by-side';

const HOUSES = ['mnech-1997', 'bcbc-9.36'];
const problemsOf = (checked: any) => checked.problems.map(({ code }: any) => code);
const standing = (code: string, findings: object[]) => standingUnder({ code, findings, warnings: [] } as any);

it('gives a path or step only to the editions that have it', () => {
  expect(optionsForEach(HOUSES, { path: 'trade-off', step: 4, hdd: 4000 })).toEqual({
    ok: true,
    value: [
      { code: 'mnech-1997', hdd: 4000 },
      { code: 'bcbc-9.36', path: 'trade-off', step: 4, hdd: 4000 },
    ],
  });
});

it.each([
  [HOUSES, { path: 'scenic' }, ['path-unknown', 'path-unknown']],
  [HOUSES, { hdd: 4 }, ['hdd-out-of-range']],
  [['mnech-1997'], { step: 4 }, ['step-unknown']],
  [['bcbc-9.36', 'nbc'], {}, ['code-unknown']],
  [['bcbc-9.36', 'necb-2011'], {}, ['codes-mixed']],
])('refuses %j with %j', (codes, asked, problems) => {
  expect(problemsOf(optionsForEach(codes, asked))).toEqual(problems);
});

it.each([
  [900_000, 1_200_000, { energyGJ: 900, targetGJ: 1200, marginGJ: 300, marginPercent: 25 }],
  [1_500_000, 1_200_000, { energyGJ: 1500, targetGJ: 1200, marginGJ: -300, marginPercent: -25 }],
  [2500, 0, { marginGJ: -2.5 }],
])('reads %d MJ against %d', (actual, limit, expected) => {
  const { energyGJ, targetGJ, marginGJ, marginPercent } = standing('necb-2011', [
    { unit: 'MJ/year', bound: 'max', actual, limit, outcome: 'pass' },
  ]);
  expect({ energyGJ, targetGJ, marginGJ, marginPercent }).toEqual(expected);
});

it('holds the target to the tier', () => {
  const energy = { unit: 'MJ/year', bound: 'max', actual: 800_000, limit: 1_000_000 };
  const tier = { unit: '%', limit: 75, figures: { tier: 2 } };
  expect(standing('necb-2020', [energy, tier])).toMatchObject({ energyGJ: 800, targetGJ: 750, marginGJ: -50 });
});

// 200 m² at 50 and at 75 kWh/m² are 36 and 54 GJ. 20 % below 60 GJ is 48.
it.each([
  [50, 48],
  [75, 54],
])('takes the more generous Step Code target, with a MEUI limit of %d', (limit, targetGJ) => {
  const requirement = 'equipment';
  const found = standing('bcbc-9.36', [
    { rule: 'meui', requirement, limit, figures: { floorAreaM2: 200 } },
    { rule: 'improvement', requirement, limit: 20, figures: { proposedGJ: 40, referenceGJ: 60 } },
  ]);
  expect(found).toMatchObject({ energyGJ: 40, targetGJ: expect.closeTo(targetGJ) });
});

it('lists each blocking requirement once, as failed only if no alternative is open', () => {
  const findings = [
    ['open', 'fail'],
    ['open', 'undetermined'],
    ['open', 'fail'],
    ['met', 'fail'],
    ['met', 'pass'],
    ['failed', 'fail'],
    ['failed', 'fail'],
  ].map(([requirement, outcome]) => ({ requirement, outcome }));
  expect(standing('necb-2011', findings).obstacles).toEqual([
    { requirement: 'failed', outcome: 'fail' },
    { requirement: 'open', outcome: 'undetermined' },
  ]);
});
