import { registerEnumType } from '@nestjs/graphql';

export const LanguageEnum = { EN: 'en', FR: 'fr' } as const;
registerEnumType(LanguageEnum, { name: 'Language' });

export const OrganizationKindEnum = { FIRM: 'firm', JURISDICTION: 'jurisdiction', SERVER: 'server' } as const;
registerEnumType(OrganizationKindEnum, {
  name: 'OrganizationKind',
  valuesMap: { SERVER: { description: 'The server itself, whose administrators make the other organizations.' } },
});
