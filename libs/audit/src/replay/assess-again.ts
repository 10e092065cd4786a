import type { Assessment } from '@lintel/codes';
import type { Checked } from '@lintel/design';
import { z } from 'zod';
import { CalculatorFailure, type Calculation, type Calculators } from '../calculator-pool';

const Notices = z.array(z.object({ code: z.string(), figures: z.object({}) }));
const Finding = z.object({
  rule: z.string(),
  requirement: z.string(),
  citation: z.object({ clause: z.string() }),
  outcome: z.enum(['pass', 'fail', 'not-applicable', 'undetermined']),
  actual: z.number().optional(),
  limit: z.number().optional(),
});

/** The least that every calculator, of any age, answers. */
const Answer = z.union([
  z.object({ ok: z.literal(false), problems: Notices }),
  z.object({
    ok: z.literal(true),
    value: z.object({
      outcome: z.enum(['complies', 'does-not-comply', 'undetermined']),
      resultHash: z.string(),
      findings: z.array(Finding),
      warnings: Notices,
    }),
  }),
]);

/** A calculator from outside may answer anything. */
export async function assessAgain(calculators: Calculators, inputs: Calculation): Promise<Checked<Assessment>> {
  const answer = await calculators.assess(inputs);
  const { error } = Answer.safeParse(answer);
  if (error) throw new CalculatorFailure('calculator-error', error);
  return answer;
}
