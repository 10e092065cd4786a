import type { Provider, Type } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { Accounts } from './accounts';
import { Directory } from './directory';
import { People } from './people';
import { PersonResolver } from './person';
import { PermissionGuard } from './requires';

export const ACCESS_PROVIDERS: Provider[] = [
  { provide: APP_GUARD, useClass: PermissionGuard },
  Accounts,
  Directory,
  People,
  PersonResolver,
];
export const ACCESS_CONTROLLERS: Type[] = [];
