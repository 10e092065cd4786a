import { BadRequestException } from '@nestjs/common';
import { MAX_PAGE } from '../reviewing/queue.view';

export function pageSize(first: number): number {
  if (first < 1 || first > MAX_PAGE) throw new BadRequestException(`first must be from 1 to ${MAX_PAGE}.`);
  return first;
}

const INSTANT = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

/** In the form that events use. A time without a zone is refused, since the server's zone may not be the caller's. */
export function instantOf(argument: string, given: unknown): string | undefined {
  if (given === undefined || given === null) return undefined;
  const [text = '', day = ''] = (typeof given === 'string' && INSTANT.exec(given)) || [];
  const instant = new Date(text).toJSON() as string | null;
  // Date would take February 30 for a day in March.
  if (instant && /^\d/.test(instant) && new Date(day).toJSON().startsWith(day)) return instant;
  throw new BadRequestException(`${argument} must be a time with its zone, such as 2026-03-02T17:00:00Z.`);
}
