import { onSubmission, type Rules } from '../testing/access-world';

export const RULES: Rules = {
  applyAdvice: onSubmission(['designer'], { revision: 9, packageId: 'none' }),
};
