import type { Finding } from '@lintel/codes';
import { findingLines } from './findings';

const tedi = (actual: number, outcome: Finding['outcome']): Finding => ({
  rule: 'tedi',
  requirement: 'envelope',
  citation: { edition: 'BCBC 2024', clause: '9.36.6.3.(4)' },
  outcome,
  actual,
  limit: 40,
  bound: 'max',
});

it('shows enough digits to explain a near miss', () => {
  expect(findingLines([tedi(40.004, 'fail')], 'en')[2]).toMatch(/40\.004 +≤ 40\.000 +fail/);
  expect(findingLines([tedi(39.996, 'pass')], 'en')[2]).toMatch(/40\.0 +≤ 40\.0 +pass/);
});

it.each([
  ['pass', 'Envelope: met'],
  ['undetermined', 'Envelope: UNDETERMINED'],
  ['not-applicable', 'Envelope: NOT MET'],
] as const)('heads a failure with an alternative that is %s as "%s"', (outcome, heading) => {
  expect(findingLines([tedi(50, 'fail'), tedi(30, outcome)], 'en')[1]).toBe(`${heading} (one pass is enough)`);
});

it('lists what fails, worst first, and what is missing, and only counts the passes', () => {
  const window = (element: string, actual: number, outcome: Finding['outcome'], more = {}): Finding => ({
    ...tedi(actual, outcome),
    rule: 'window-u',
    requirement: `window-u:${element}`,
    limit: 1.22,
    ...more,
  });
  const findings = [
    window('a', 1.3, 'fail'),
    window('b', 2, 'fail'),
    window('c', 1, 'pass'),
    window('d', 1, 'undetermined', { missing: 'uValue' }),
  ];
  expect(findingLines(findings, 'en').join('\n')).toMatch(
    /^NOT MET \(2.*\n +Window, U-value +2\.00 +≤ 1\.22 .* b, a\n\nMISSING \(1\)\n.*uValue +d\n\nOther checks met: 1\./,
  );
});
