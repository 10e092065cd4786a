import type { LoggerService } from '@nestjs/common';
import { log, logError } from './log';

/** Nest passes its logger's name last, after the stack if there is one. */
function fieldsOf(rest: readonly unknown[]): { context?: string; stack?: string } {
  const [context, stack] = rest.filter((item) => typeof item === 'string').reverse();
  return { context, stack };
}

/** Nest's `log` level is its list of modules and routes, so it counts as debugging. */
export const NEST_LOG: LoggerService = {
  log: (message: unknown, ...rest: unknown[]) => log('debug', String(message), fieldsOf(rest)),
  warn: (message: unknown, ...rest: unknown[]) => log('warn', String(message), fieldsOf(rest)),
  error: (error: unknown, ...rest: unknown[]) => logError(error, fieldsOf(rest)),
};
