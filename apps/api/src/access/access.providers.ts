import type { Provider, Type } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { Accounts } from './accounts';
import { Directory } from './directory';
import { ErasePersonResolver } from './organizations/erase-person';
import { Invitations } from './organizations/invitations';
import { InvitePersonResolver } from './organizations/invite-person';
import { ListOrganizationsHandler } from './organizations/list-organizations';
import { OrganizationResolver } from './organizations/organization.resolver';
import { ApiTokenResolver } from './own-account/api-tokens';
import { MeResolver } from './own-account/me';
import { People } from './people';
import { PersonResolver } from './person';
import { PermissionGuard } from './requires';
import { InvitationController } from './sign-in/invitation.controller';
import { Oidc } from './sign-in/oidc';
import { OidcAccounts } from './sign-in/oidc-accounts';
import { OidcController } from './sign-in/oidc.controller';
import { PasswordCheck } from './sign-in/password-check';
import { PasswordController } from './sign-in/password.controller';
import { Resets } from './sign-in/resets';
import { SessionController } from './sign-in/session.controller';
import { Sessions } from './sign-in/sessions';
import { Throttle } from './sign-in/throttle';

export const ACCESS_PROVIDERS: Provider[] = [
  { provide: APP_GUARD, useClass: PermissionGuard },
  Accounts,
  ApiTokenResolver,
  Directory,
  ErasePersonResolver,
  Invitations,
  InvitePersonResolver,
  ListOrganizationsHandler,
  MeResolver,
  Oidc,
  OidcAccounts,
  OrganizationResolver,
  PasswordCheck,
  People,
  PersonResolver,
  Resets,
  Sessions,
  Throttle,
];
export const ACCESS_CONTROLLERS: Type[] = [SessionController, PasswordController, InvitationController, OidcController];
