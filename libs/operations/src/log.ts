import { pino } from 'pino';
import { currentCorrelation } from './correlation';
import { scrub } from './scrub';

export type LogLevel = 'debug' | 'info' | 'warn' | 'error';

export interface LogOptions {
  readonly level?: LogLevel;
  readonly format?: 'json' | 'text';
  readonly secrets: readonly string[];
}

/** Only flat values, so that no request or error is logged whole by mistake. */
type Fields = Readonly<Record<string, string | number | undefined>>;

let current: LogOptions & { readonly service?: string } = { secrets: [] };

const logger = pino(
  {
    level: 'warn',
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label.toUpperCase() }) },
  },
  { write: (line) => void process.stderr.write(current.format === 'text' ? asText(line) : line) },
);

/** A terminal gets warnings and errors as text; anything else gets JSON. */
export function configureLog(service: string, options: LogOptions, quiet = false): void {
  const { format = process.stderr.isTTY ? 'text' : 'json' } = options;
  current = { ...options, format, service };
  logger.level = options.level ?? (quiet || format === 'text' ? 'warn' : 'info');
}

export function log(level: LogLevel, message: string, fields: Fields = {}): void {
  if (!logger.isLevelEnabled(level)) return;
  const { service, secrets } = current;
  const clean = Object.entries(fields).map(([name, value]): [string, unknown] => [
    name,
    typeof value === 'string' ? scrub(value, secrets) : value,
  ]);
  const line = { service, correlationId: currentCorrelation()?.id, ...Object.fromEntries(clean) };
  logger[level](line, scrub(message, secrets));
}

/** The message and the stack alone: a database error's other fields hold the values of its query. */
export function logError(error: unknown, fields: Fields = {}): void {
  if (error instanceof Error) log('error', error.message, { ...fields, stack: error.stack });
  else log('error', String(error), fields);
}

function asText(line: string): string {
  const { time, level, msg, stack, ...fields } = JSON.parse(line) as Fields;
  const details = Object.entries(fields)
    .filter(([name]) => !['pid', 'hostname', 'service'].includes(name))
    .map(([name, value]) => ` ${name}=${value}`);
  const text = `${time} ${level} ${msg}${details.join('')}${stack ? `\n${stack}` : ''}`;
  return `${text.replaceAll('\n', '\n  ').replace(/[^\P{Cc}\n]/gu, '\uFFFD')}\n`;
}
