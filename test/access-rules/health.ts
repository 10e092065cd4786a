import { ANYONE, type Rules } from '../testing/access-world';

export const RULES: Rules = {
  'GET /health/live': { who: ANYONE },
  'GET /health/ready': { who: ANYONE },
};
