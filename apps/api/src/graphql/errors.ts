import { HttpException, Logger } from '@nestjs/common';
import type { ErrorRequestHandler } from 'express';
import { GraphQLError, type GraphQLFormattedError } from 'graphql';
import { LIMITS } from '../limits/limits';
import { RateLimited } from '../limits/rate-limits';

const INTERNAL = {
  message: 'Lintel failed, and has logged why. A mutation can safely be sent again with the same commandId.',
  extensions: { code: 'INTERNAL_SERVER_ERROR' },
};
const CODES: Readonly<Record<number, string>> = { 401: 'UNAUTHENTICATED', 403: 'FORBIDDEN', 429: 'RATE_LIMITED' };
const logger = new Logger('Api');

/**
 * Tells the caller of their own faults, and nothing about ours. A fault is theirs only if it has a code or is an HTTP
 * exception under 500.
 */
export function formatError(formatted: GraphQLFormattedError, error?: unknown): GraphQLFormattedError {
  const { message, locations, path, extensions = {} } = formatted;
  const cause = error instanceof GraphQLError ? (error.originalError ?? error) : error;
  const status = cause instanceof HttpException ? cause.getStatus() : 500;
  const code = status < 500 ? (CODES[status] ?? 'BAD_REQUEST') : extensions.code;
  if (code === undefined || code === INTERNAL.extensions.code) {
    // Nest has logged what a query or mutation threw.
    if (path?.length !== 1) logger.error(cause instanceof Error ? cause.stack : message);
    return { ...INTERNAL, path };
  }
  // A complaint about a variable quotes it, whole file and all.
  const short = message.length > 600 ? `${message.slice(0, 200)} … ${message.slice(-400)}` : message;
  const { limit, retryAfterSeconds } = extensions;
  return { message: short, locations, path, extensions: { code, limit, retryAfterSeconds } };
}

/** Failures before GraphQL or a route is reached, in GraphQL's shape. */
export const requestErrors: ErrorRequestHandler = (error: unknown, _request, response, _next) => {
  const answer = (status: number, fault: GraphQLFormattedError): void =>
    void response.status(status).json({ errors: [fault] });
  if (error instanceof RateLimited) response.set('Retry-After', String(error.retryAfterSeconds));
  if (error instanceof GraphQLError)
    return answer(error instanceof RateLimited ? 429 : 400, formatError(error.toJSON()));
  const status = (error as { status?: number }).status ?? 500;
  if (status >= 500) return answer(500, formatError({ message: String(error) }, error));
  const message =
    status === 413 ? `The request is over ${LIMITS.bodyBytes / 1e6} MB.` : 'The body is not JSON in UTF-8.';
  answer(status, { message, extensions: { code: 'BAD_REQUEST' } });
};

/** Gives graphql-js's own complaints the code that Apollo gives them over HTTP. */
export function withCode(error: GraphQLError, code: string): GraphQLError {
  error.extensions.code ??= code;
  return error;
}
