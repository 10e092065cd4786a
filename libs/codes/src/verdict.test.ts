import type { Finding } from './assessment';
import { blockingFindings, outcomeOf } from './verdict';

type Outcome = Finding['outcome'];
const findings = (...groups: Outcome[][]) =>
  groups.flatMap((outcomes, i) => outcomes.map((outcome) => ({ requirement: `r${i}`, outcome })));

it.each<[Outcome[][], string, number]>([
  [[['fail', 'pass'], ['pass']], 'complies', 0],
  [[['undetermined', 'pass'], ['not-applicable']], 'complies', 0],
  [[['fail', 'fail'], ['pass']], 'does-not-comply', 2],
  [[['fail', 'not-applicable']], 'does-not-comply', 1],
  [[['fail', 'undetermined'], ['pass']], 'undetermined', 2],
  [[['fail'], ['undetermined']], 'does-not-comply', 2],
])('judges %j: %s', (groups, outcome, blocking) => {
  expect(outcomeOf(findings(...groups))).toBe(outcome);
  expect(blockingFindings(findings(...groups))).toHaveLength(blocking);
});
