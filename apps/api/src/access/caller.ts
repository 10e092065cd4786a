import type { Language } from '@lintel/messages';
import type { Principal } from '@lintel/review';
import { createParamDecorator, type ExecutionContext } from '@nestjs/common';
import { GqlExecutionContext } from '@nestjs/graphql';
import type { Request, RequestHandler } from 'express';
import type { Accounts } from './accounts';

/** Who made a request, and what lasts only as long as that request. */
export class Caller {
  private readonly loaded = new Map<string, Promise<unknown>>();

  constructor(
    readonly principal: Principal,
    readonly language: Language,
  ) {}

  /** Loads a thing once, however many fields ask for it. */
  once<Value>(key: string, load: () => Promise<Value>): Promise<Value> {
    if (!this.loaded.has(key)) this.loaded.set(key, load());
    return this.loaded.get(key) as Promise<Value>;
  }
}

export function callerOf(context: ExecutionContext): Caller {
  return GqlExecutionContext.create(context).getContext<{ req: Request }>().req.res?.locals.caller as Caller;
}

export const CurrentCaller: () => ParameterDecorator = createParamDecorator((_, context) => callerOf(context));

/** Runs before the body is read, so a stranger can make the server parse nothing. */
export function authentication(accounts: Accounts, demo: boolean): RequestHandler {
  return async (request, response, next) => {
    const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
    const principal = token === undefined ? undefined : await accounts.authenticate(token, demo);
    if (!principal) {
      const message = 'Send a valid token in the header "Authorization: Bearer TOKEN".';
      const errors = [{ message, extensions: { code: 'UNAUTHENTICATED' } }];
      response.status(401).set('WWW-Authenticate', 'Bearer').json({ errors });
      return;
    }
    response.locals.caller = new Caller(principal, request.acceptsLanguages('en', 'fr') === 'fr' ? 'fr' : 'en');
    next();
  };
}
