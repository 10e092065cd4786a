import type { Assessment } from '@lintel/codes';
import type { ReportInput } from './report-input';
import { approved, AT, CODE, printed, sampleReport } from './testing/sample';

const house = sampleReport();
const assessed = (changes: Partial<Assessment>): ReportInput => ({
  ...house,
  assessment: { ...house.assessment!, ...changes },
});
const measured = { kind: 'measured', station: 'Kamloops', source: 'CWEC' } as const;
const citation = { edition: 'X', clause: '1.2.(3)' };
const check = {
  rule: 'tedi',
  requirement: 'envelope',
  citation,
  outcome: 'pass',
  actual: 25,
  limit: 30,
  bound: 'max',
} as const;

describe('the first page', () => {
  it.each([
    [{}, '25.0 | ≤\u00a030.0 | +5.0'],
    [{ actual: 30 }, '30.0 | ≤\u00a030.0 | 0.0'],
    [{ actual: 30.0004, outcome: 'fail' }, '30.0004 | ≤\u00a030.0000 | −0.0004'],
    [{ bound: 'min', outcome: 'fail' }, '25.0 | ≥\u00a030.0 | −5.0'],
  ] as const)('gives the margin of %j', (changes, row) => {
    expect(printed(assessed({ findings: [{ ...check, ...changes }] })).cover).toContain(row);
  });

  it('shows the one failure among many checks, and lists them all later', () => {
    const findings = Array.from({ length: 40 }, (_, i) => ({ ...check, requirement: `r${i}`, element: `part-${i}` }));
    const { cover, all } = printed(
      assessed({ findings: findings.with(33, { ...findings[33], actual: 31, outcome: 'fail' } as any) }),
    );
    expect(cover).toMatch(/part-33 \| 31.0[^]*met: 39 of 40/);
    expect(findings.filter(({ element }) => !all.includes(`${element} |`))).toEqual([]);
  });
});

describe('every page', () => {
  it('names the project, the day, the run and the page', () => {
    const { header, footer } = printed(approved(house, 'Lot 12'));
    expect(header).toContain('Lot 12 | 2026-03-02 · Run 7, revision 2');
    expect(footer).toMatch(new RegExp(`${CODE}.*Page 2 of 9`));
  });

  it.each([
    [{}, 'estimated weather'],
    [{ weather: measured, outcome: 'does-not-comply' }, 'does not comply'],
    [
      { weather: measured, outcome: 'undetermined', findings: [{ ...check, missing: 'tables.walls' }] },
      'adopted tables missing; result undetermined',
    ],
    [
      { weather: measured, warnings: [{ code: 'tables-fictitious', figures: {}, fingerprint: 'f' }] },
      'fictitious tables',
    ],
  ] as const)('marks an unfit run (%#)', (changes, reasons) => {
    expect(printed(assessed(changes)).header).toContain(`NOT FIT FOR A PERMIT: ${reasons}`);
  });

  it('leaves a fit run and an approval by relief unmarked, and marks a revoked one', () => {
    expect(printed(assessed({ weather: measured })).header).not.toContain('NOT FIT');
    expect(printed(approved(assessed({ outcome: 'does-not-comply' }), 'x')).header).not.toContain('NOT FIT');
    const revoked = printed(
      approved(house, 'x', { revocation: { by: 'o', at: AT, decision: 1, reason: 'Wrong lot' } }),
    );
    expect([revoked.header, revoked.cover, revoked.all]).toEqual(
      ['approval revoked', 'REVOKED', 'Wrong lot'].map((text) => expect.stringContaining(text)),
    );
  });
});

it('sets a wall beside its reference, with the clause', () => {
  // The example's wall, and Table 9.36.2.6.-A in zone 5.
  expect(printed(house).all).toContain('south | wall | S | 53.00 | 53.00 | 3.90 | 3.08 | Table 9.36.2.6.-A');
  expect(printed({ ...house, language: 'fr' }).all).toContain(
    'south | mur | S | 53,00 | 53,00 | 3,90 | 3,08 | Tableau 9.36.2.6.-A',
  );
});

it('flags worse and better in words, and equal not at all', () => {
  const grades = (['better', 'equal', 'worse'] as const).map((grade) => ({
    element: `is-${grade}`,
    characteristic: 'wall-rsi',
    value: 1,
    prescriptive: 1,
    citation,
    grade,
  }));
  const { all } = printed(assessed({ grades }));
  expect(all).toMatch(/▼ WORSE \| is-worse.*▲ better \| is-better/);
  expect(all).not.toContain('is-equal');
});

it('gives MNECH the difference on the first page, and neither total', () => {
  const input = sampleReport(undefined, { code: 'mnech-1997' });
  const { proposed, reference, figures } = input.assessment!;
  const { cover, all } = printed(input);
  expect(cover).toContain(Math.abs(figures!.differenceMJ as number).toFixed(0));
  expect(all).toMatch(/difference from the energy target[^]*100\u00a0%/);
  expect(all).not.toContain('GJ');
  for (const { energyGJ } of [proposed!, reference!]) expect(all).not.toContain((1000 * energyGJ.total).toFixed(0));
});

it('covers every part of a building', () => {
  const { cover, all } = printed(sampleReport('kelowna-duplex'));
  expect(cover).toContain('260.0 m²');
  expect(all).toContain('Dwelling units | 2');
  expect(all.slice(all.lastIndexOf('All inputs'))).toMatch(/west-tank[^]*east-tank/);
});

it.each(['prescriptive', 'trade-off'])('lists the components on the %s path, with no reference', (path) => {
  const { all } = printed(sampleReport('nelson-prescriptive', { path }));
  expect(all).toContain('south | wall | S | 31.20 | 3.90');
  expect(all).not.toMatch(/Ref\.|undefined|NaN|\{\w+\}/);
});
