import { SIGNED_IN, type Rule, type Rules, type Who } from '../testing/access-world';

const ofServer = (input: object): Rule => ({ who: ['serverAdministrator'], with: () => ({ input }) });
const ofSettings = (input: object): Rule => ({
  who: ['administrator'],
  with: () => ({ input: { jurisdictionId: 'north', ...input } }),
});
const MANAGERS: Who[] = ['administrator', 'serverAdministrator'];
const ofTown = (input: object): Rule => ({
  who: MANAGERS,
  with: async ({ person }) => {
    await person('colleague', 'official@north');
    return { input: { organizationId: 'north', ...input } };
  },
});

export const RULES: Rules = {
  jurisdictions: { who: SIGNED_IN.filter((who) => who !== 'withoutRole') },
  changeSettings: ofSettings({ timeZone: 'America/Vancouver' }),
  installWeather: ofSettings({ fileBase64: '' }),

  organizations: { who: MANAGERS, select: 'members { email }', shows: 'auditor@example.ca' },
  renameOrganization: ofTown({ name: 'North' }),
  invitePerson: ofTown({ email: 'guest@example.ca', name: 'Guest', role: 'AUDITOR' }),
  cancelInvitation: ofTown({ invitationId: 'none' }),
  grantRole: ofTown({ personId: 'colleague', role: 'AUDITOR' }),
  revokeRole: ofTown({ personId: 'colleague', role: 'OFFICIAL' }),

  registerFirm: ofServer({ name: 'Cedar' }),
  registerJurisdiction: ofServer({ name: 'West', code: 'bcbc-9.36', timeZone: 'America/Vancouver' }),
  personByEmail: { who: ['serverAdministrator'], with: () => ({ email: 'official@example.ca' }) },
  erasePerson: {
    who: ['serverAdministrator'],
    with: async ({ person }) => ({ input: { personId: await person('leaver', 'official@north') } }),
  },
};
