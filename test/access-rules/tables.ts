import { SIGNED_IN, type Rules } from '../testing/access-world';

export const RULES: Rules = {
  adoptTables: { who: ['administrator'], with: () => ({ input: { jurisdictionId: 'north', fileBase64: '' } }) },
  'GET /templates/:name.:format': {
    who: SIGNED_IN.filter((who) => who !== 'withoutRole'),
    with: () => ({ name: 'house', format: 'csv' }),
    shows: 'walls',
  },
};
