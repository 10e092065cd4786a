import { randomUUID } from 'node:crypto';
import { correlate, log, REQUEST_SECONDS, type Correlation } from '@lintel/operations';
import type { Request, RequestHandler, Response } from 'express';
import type { Caller } from '../access/caller';

/** A UUID, with or without hyphens. The id stays in events for good, so it may hold no free text. */
const REQUEST_ID = /^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/i;
const CLIENT_LEFT = 499;

/** Gives each request a correlation id, and times and logs it. */
export const observeRequests: RequestHandler = (request, response, next) => {
  const correlation = correlationOf(request, response);
  const end = REQUEST_SECONDS.startTimer();
  response.once('close', () => {
    const correlationId = correlation.id;
    const status = response.writableFinished ? response.statusCode : CLIENT_LEFT;
    const labels = { method: request.method, route: routeOf(request), status };
    const ms = Math.round(end(labels) * 1000);
    const personId = (response.locals.caller as Caller | undefined)?.principal.id;
    log(labels.route.startsWith('/health/') ? 'debug' : 'info', 'Request', { correlationId, ...labels, ms, personId });
  });
  correlate(correlation, next);
};

/** The caller's id, or else that of the request's first command, which its retries share, or else a new one. */
function correlationOf(request: Request, response: Response): Correlation {
  const correlation: Correlation = {};
  const adopt = (id = ''): boolean => {
    if (!REQUEST_ID.test(id) || response.headersSent) return false;
    response.set('X-Request-Id', (correlation.id = id));
    return true;
  };
  if (adopt(request.get('X-Request-Id'))) return correlation;
  adopt(randomUUID());
  correlation.onCommand = (commandId) => {
    correlation.onCommand = undefined;
    adopt(commandId);
  };
  return correlation;
}

/** The pattern, never the address itself, which may hold a code and has no bounded set of values. */
function routeOf({ route, originalUrl }: Request): string {
  if (/^\/graphql\/?(\?|$)/.test(originalUrl)) return '/graphql';
  return (route as { path: string } | undefined)?.path ?? 'other';
}
