import { grantsWith, rolesWith, type Permission } from '@lintel/review';
import { ForbiddenException, Injectable, SetMetadata, type CanActivate, type ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { callerOf } from './caller';

const PERMISSION = Symbol('permission');

/** The caller must hold this somewhere. The handler then checks that they hold it where it counts. */
export function Requires(permission: Permission): MethodDecorator {
  return SetMetadata(PERMISSION, permission);
}

/** Guards every query and mutation. One that names no permission is open to nobody. */
@Injectable()
export class PermissionGuard implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext): boolean {
    if (context.getType() === 'http') return true;
    const permission = this.reflector.get<Permission | undefined>(PERMISSION, context.getHandler());
    if (!permission) return false;
    if (grantsWith(callerOf(context).principal, permission).length > 0) return true;
    throw new ForbiddenException(
      `This needs the role ${new Intl.ListFormat('en-CA', { type: 'disjunction' }).format(rolesWith(permission))}.`,
    );
  }
}
