import { useDebouncedValue } from '@mantine/hooks';
import { useMemo } from 'react';
import { inspect, type Inspection } from './inspect';
import type { JsonObject } from './json';
import { useWorker } from './use-worker';

export const TYPING_PAUSE_MS = 400;

const UNSEEN: Inspection = { problems: [], imported: new Set() };
const start = (): Worker => new Worker(new URL('./inspector.worker.ts', import.meta.url), { type: 'module' });

/** A house is read at each key. A building is read in a worker when typing pauses, and until then is not `current`. */
export function useInspection(design: JsonObject): Inspection & { readonly current: boolean } {
  const large = design.kind === 'building';
  const [settled] = useDebouncedValue(large ? design : undefined, TYPING_PAUSE_MS);
  const { question, answer } = useWorker<JsonObject, Inspection>(start, settled);
  const here = useMemo(() => (large && answer !== null ? undefined : inspect(design)), [design, answer === null]);
  return here ? { ...here, current: true } : { ...(answer ?? UNSEEN), current: question === design };
}
