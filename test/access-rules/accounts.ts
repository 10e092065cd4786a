import { ANYONE, SIGNED_IN, type Rule, type Rules } from '../testing/access-world';
import { manage } from '../testing/accounts';

const open: Rule = { who: ANYONE };

export const RULES: Rules = {
  me: { who: SIGNED_IN },
  changeProfile: { who: SIGNED_IN, with: () => ({ input: { language: 'EN' } }) },
  createApiToken: { who: SIGNED_IN, with: () => ({ input: { name: 'Script', scopes: ['directory:read'] } }) },
  apiTokens: {
    who: ['designer'],
    with: ({ as }) => manage(as('designer'), 'createApiToken', { name: 'Of a designer', scopes: ['submission:read'] }),
    select: 'name',
    shows: 'Of a designer',
  },
  revokeApiToken: {
    who: ['designer'],
    with: async ({ as }) => {
      const { apiToken } = await manage(as('designer'), 'createApiToken', { name: 'Old', scopes: ['submission:read'] });
      return { input: { apiTokenId: apiToken.id } };
    },
  },
  'POST /auth/password': { who: SIGNED_IN },
  'GET /auth/methods': open,
  'POST /auth/sign-in': open,
  'POST /auth/sign-out': open,
  'POST /auth/demo': open,
  'POST /auth/reset/request': open,
  'POST /auth/reset/confirm': open,
  'POST /auth/invitation/preview': open,
  'POST /auth/invitation/accept': open,
  'GET /auth/oidc/start': open,
  'GET /auth/oidc/callback': open,
};
