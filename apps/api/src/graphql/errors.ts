import { Logger } from '@nestjs/common';
import type { ErrorRequestHandler } from 'express';
import type { GraphQLFormattedError } from 'graphql';

export const MAX_BODY_MB = 28;

const INTERNAL = {
  message: 'Lintel failed, and has logged why. A mutation can safely be sent again with the same commandId.',
  extensions: { code: 'INTERNAL_SERVER_ERROR' },
};

/** Tells the caller of their own faults, and nothing about ours. */
export function formatError({ message, locations, path, extensions }: GraphQLFormattedError): GraphQLFormattedError {
  const code = extensions?.code;
  if (code === INTERNAL.extensions.code) return { ...INTERNAL, path };
  // A complaint about a variable quotes it, whole file and all.
  const short = message.length > 600 ? `${message.slice(0, 200)} … ${message.slice(-400)}` : message;
  return { message: short, locations, path, extensions: { code } };
}

/** Failures before GraphQL is reached, in GraphQL's shape. */
export const requestErrors: ErrorRequestHandler = (error: unknown, _request, response, _next) => {
  const status = (error as { status?: number }).status ?? 500;
  if (status >= 500) {
    new Logger('Api').error(error);
    response.status(500).json({ errors: [INTERNAL] });
    return;
  }
  const message = status === 413 ? `The request is over ${MAX_BODY_MB} MB.` : 'The body is not JSON in UTF-8.';
  response.status(status).json({ errors: [{ message, extensions: { code: 'BAD_REQUEST' } }] });
};
