import { grantsWith, rolesWith, type Permission } from '@lintel/review';
import { ForbiddenException, Injectable, SetMetadata, UnauthorizedException } from '@nestjs/common';
import type { CanActivate, ExecutionContext } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Request, Response } from 'express';
import { Accounts } from './accounts';
import { callerOf, SIGN_IN_NEEDED, type Caller } from './caller';

const RULE = Symbol('rule');
type Rule = Permission | 'public' | 'signed-in' | 'session';

/** The caller must hold this somewhere. The handler then checks that they hold it where it counts. */
export function Requires(permission: Permission): MethodDecorator {
  return SetMetadata(RULE, permission);
}

/** An HTTP route, or a whole controller, that needs no sign-in. /graphql always needs one. */
export function Public(): MethodDecorator & ClassDecorator {
  return SetMetadata(RULE, 'public');
}

/** Anyone with a session or a token, even with no role. */
export function SignedIn(): MethodDecorator {
  return SetMetadata(RULE, 'signed-in');
}

/** A person's own account. An API token must not be able to outlive or outgrow itself. */
export function SessionOnly(): MethodDecorator {
  return SetMetadata(RULE, 'session');
}

/** Guards every operation and HTTP route. One that names no rule is open to nobody. */
@Injectable()
export class PermissionGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly accounts: Accounts,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const rule = this.reflector.getAllAndOverride<Rule | undefined>(RULE, [context.getHandler(), context.getClass()]);
    if (rule === 'public') return true;
    const principal = (await this.identify(context))?.principal;
    if (!principal) throw new UnauthorizedException(SIGN_IN_NEEDED);
    if (rule === undefined) return false;
    if (rule === 'session' && principal.scopes) throw new ForbiddenException('An API token cannot do this. Sign in.');
    if (rule === 'session' || rule === 'signed-in' || grantsWith(principal, rule).length > 0) return true;
    if (principal.scopes?.includes(rule) === false) throw new ForbiddenException(`This token lacks the scope ${rule}.`);
    throw new ForbiddenException(
      `This needs the role ${new Intl.ListFormat('en-CA', { type: 'disjunction' }).format(rolesWith(rule))}.`,
    );
  }

  private async identify(context: ExecutionContext): Promise<Caller | undefined> {
    if (context.getType() === 'http') {
      const http = context.switchToHttp();
      const response = http.getResponse<Response>();
      response.locals.caller ??= await this.accounts.identify(http.getRequest<Request>().headers);
      if (!response.locals.caller) response.set('WWW-Authenticate', 'Bearer');
    }
    return callerOf(context);
  }
}
