import type { Language } from '@lintel/messages';
import type { Principal } from '@lintel/review';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { GqlExecutionContext } from '@nestjs/graphql';
import type { Request, RequestHandler, Response } from 'express';
import type { Accounts } from './accounts';

/** The session or API token that a caller showed. */
export interface Credential {
  readonly id: string;
  readonly demo: boolean;
}

/** Who made a request, and what lasts only as long as that request. */
export class Caller {
  private readonly loaded = new Map<string, unknown>();

  constructor(
    readonly principal: Principal,
    readonly language: Language,
    readonly credential?: Credential,
  ) {}

  /** Makes a thing once, such as a promise or a DataLoader, however many fields ask for it. */
  once<Value>(key: string, load: () => Value): Value {
    if (!this.loaded.has(key)) this.loaded.set(key, load());
    return this.loaded.get(key) as Value;
  }
}

/** In GraphQL it is the context's `caller`. On a `@Public()` route there may be none. */
export function callerOf(context: ExecutionContext): Caller {
  if (context.getType() === 'http') return context.switchToHttp().getResponse<Response>().locals.caller as Caller;
  const { caller, req } = GqlExecutionContext.create(context).getContext<{ caller?: Caller; req?: Request }>();
  return caller ?? (req?.res?.locals.caller as Caller);
}

export const CurrentCaller: () => ParameterDecorator = createParamDecorator((_, context) => callerOf(context));

export const SIGN_IN_NEEDED = 'Sign in, or send a valid token in the header "Authorization: Bearer TOKEN".';

/**
 * Sets `response.locals.caller`, wherever it is mounted. It turns strangers away from /graphql before the body is
 * read, so they can make the server parse nothing. On other routes `PermissionGuard` decides.
 */
export function authentication(accounts: Accounts): RequestHandler {
  return async (request, response, next) => {
    response.locals.caller ??= await accounts.identify(request.headers);
    if (response.locals.caller || !/^\/graphql(\/|$)/i.test(request.baseUrl + request.path)) return next();
    const errors = [{ message: SIGN_IN_NEEDED, extensions: { code: 'UNAUTHENTICATED' } }];
    response.status(401).set('WWW-Authenticate', 'Bearer').json({ errors });
  };
}
