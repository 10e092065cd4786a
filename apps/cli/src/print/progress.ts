import type { Progress } from '@lintel/codes';
import { label, type Language } from '@lintel/messages';

const QUIET_MS = 500;
const EVERY_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

type Terminal = Pick<NodeJS.WriteStream, 'isTTY'> & { write(text: string): unknown };

/** Shows how far a long calculation has come, on one line of a terminal, and clears it. A pipe gets nothing. */
export function withProgress<Value>(
  language: Language,
  calculate: (onProgress?: (progress: Progress) => void) => Value,
  terminal: Terminal = process.stderr,
  now: () => number = Date.now,
): Value {
  if (!terminal.isTTY) return calculate();
  const first = now() + QUIET_MS;
  let next = first;
  try {
    return calculate(({ stage, share }) => {
      if (now() < next) return;
      next = now() + EVERY_MS;
      terminal.write(`${CLEAR_LINE}${label('progress', stage, language)}… ${Math.round(100 * share)} %`);
    });
  } finally {
    if (next !== first) terminal.write(CLEAR_LINE);
  }
}
