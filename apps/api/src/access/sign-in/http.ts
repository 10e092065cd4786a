import { describeNotice, describeProblem } from '@lintel/messages';
import { refuseAccount, type Refused } from '@lintel/review';
import { Catch, Injectable } from '@nestjs/common';
import type { ArgumentsHost, CanActivate, ExceptionFilter, ExecutionContext } from '@nestjs/common';
import type { Request, Response } from 'express';
import type { z } from 'zod';
import { Settings } from '../../settings';
import { askedLanguage, isCrossOrigin } from '../headers';

const MAX_BODY_BYTES = 4096;

const STATUSES: Readonly<Record<string, number>> = {
  'sign-in-failed': 401,
  'password-wrong': 403,
  'request-cross-origin': 403,
  'not-found': 404,
  'link-invalid': 410,
  'request-too-large': 413,
  'too-many-attempts': 429,
};

/** Ends an /auth request with a refusal. */
export class AuthRefusal extends Error {
  constructor(readonly refused: Refused) {
    super(refused.refusal.code);
  }
}

export function orThrow<Value extends { readonly ok: true }>(result: Value | Refused): Value {
  if (!result.ok) throw new AuthRefusal(result);
  return result;
}

@Catch(AuthRefusal)
export class AuthRefusalFilter implements ExceptionFilter<AuthRefusal> {
  catch({ refused: { refusal } }: AuthRefusal, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Response>();
    const language = askedLanguage(response.req.headers);
    const problems = refusal.problems.map((problem) => ({ ...problem, message: describeProblem(problem, language) }));
    const status = STATUSES[refusal.code] ?? 400;
    if (status === 429) response.set('Retry-After', String(refusal.figures.seconds));
    if (status === 413) response.set('Connection', 'close');
    response.status(status).json({ ...refusal, message: describeNotice(refusal, language), problems });
  }
}

/** Another site may not sign a browser in or out, and no cache may keep an answer. */
@Injectable()
export class SameOriginGuard implements CanActivate {
  constructor(private readonly settings: Settings) {}

  canActivate(context: ExecutionContext): boolean {
    const { req } = context.switchToHttp().getResponse<Response>().set('Cache-Control', 'no-store');
    if (req.method === 'GET' || !isCrossOrigin(req.headers, this.settings.publicUrl)) return true;
    throw new AuthRefusal(refuseAccount('request-cross-origin'));
  }
}

export async function readBody<Schema extends z.ZodObject>(request: Request, schema: Schema): Promise<z.infer<Schema>> {
  const { data } = schema.safeParse(request.is('json') ? await readJson(request) : undefined);
  if (!data)
    throw new AuthRefusal(refuseAccount('request-malformed', { fields: Object.keys(schema.shape).join(', ') }));
  return data;
}

async function readJson(request: Request): Promise<unknown> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of request.iterator({ destroyOnReturn: false })) {
    bytes = Buffer.concat([bytes, chunk as Buffer]);
    if (bytes.length > MAX_BODY_BYTES)
      throw new AuthRefusal(refuseAccount('request-too-large', { limit: MAX_BODY_BYTES }));
  }
  try {
    return JSON.parse(bytes.toString());
  } catch {
    return undefined;
  }
}
