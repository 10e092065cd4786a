import type { Figures, Notice } from '@lintel/design';
import type { ZodType } from 'zod';
import type { StreamCopy } from '../replay/moment';
import { EVENT } from './format';
import type { Files } from './zip';

const MAX_EVENTS = 50_000;

export function fault(name: string, figures: Figures = {}): Notice {
  return { code: `bundle-${name}`, figures };
}

/** The check cannot go on past these. */
export class Unverified extends Error {
  readonly faults: readonly Notice[];

  constructor(...faults: Notice[]) {
    super('The bundle does not verify');
    this.faults = faults;
  }
}

export function bytesOf(files: Files, path: string): Buffer {
  const bytes = files.get(path);
  if (!bytes) throw new Unverified(fault('file-missing', { path }));
  return bytes;
}

export function jsonOf<Value>(files: Files, path: string, schema: ZodType<Value>): Value {
  return parsed(bytesOf(files, path).toString(), path, schema);
}

export function eventsOf(files: Files, path: string): StreamCopy {
  const lines = bytesOf(files, path)
    .toString()
    .trimEnd()
    .split('\n', MAX_EVENTS + 1);
  if (lines.length > MAX_EVENTS) throw new Unverified(fault('too-many-events', { path, limit: MAX_EVENTS }));
  return lines.map((line, index) => parsed(line, `${path}:${index + 1}`, EVENT));
}

function parsed<Value>(text: string, path: string, schema: ZodType<Value>): Value {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    throw new Unverified(fault('file-malformed', { path }));
  }
}
