import { outcomeOf } from '../../verdict';
import { basisOf, box } from '../envelope/testing/box';
import { survey } from '.';

const declarations = { tenantMetering: 'not-applicable', transformers: true, motors: true };
const checked = (changes, more = {}, path = 'prescriptive') =>
  survey(
    basisOf(
      box({
        electrical: { capacityKva: 250, feederDropPercent: 2, branchDropPercent: 3, declarations, ...changes },
        ...more,
      }),
      { path },
    ),
  );

it.each([
  [{}, 'complies'],
  [{ feederDropPercent: 1.9, branchDropPercent: 2.9 }, 'complies'],
  [{ feederDropPercent: 2.01 }, 'does-not-comply'],
  [{ branchDropPercent: 3.01 }, 'does-not-comply'],
  [{ branchDropPercent: undefined }, 'undetermined'],
  [{ capacityKva: 251 }, 'undetermined'],
  [{ capacityKva: 251, declarations: { ...declarations, monitoring: false } }, 'does-not-comply'],
  [{ capacityKva: undefined, declarations: { ...declarations, monitoring: true } }, 'complies'],
])('judges %j', (changes, outcome) => {
  expect(outcomeOf(checked(changes).prescriptive)).toBe(outcome);
});

it('does not accept that dwellings need no metering', () => {
  expect(outcomeOf(checked({}, { building: { type: 'multi-unit-residential', storeys: 4 } }).prescriptive)).toBe(
    'undetermined',
  );
});

it('only warns under Part 8', () => {
  expect(checked({ feederDropPercent: 4 }, {}, 'performance')).toMatchObject({
    limits: [],
    notices: [{ code: 'necb-shortfall-not-modelled', figures: { clauses: '7.2.2.1.' } }],
    grades: [{ grade: 'worse' }, { grade: 'equal' }],
  });
});
