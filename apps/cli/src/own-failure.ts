import { printJson, printToError } from './print/terminal';

export function reportOwnFailure(error: unknown, json: boolean): void {
  const { message, stack = message } = error instanceof Error ? error : new Error(String(error));
  const trace = process.env.LINTEL_DEBUG ? stack.split('\n') : ['Set LINTEL_DEBUG=1 to see where it happened.'];
  printToError([...`lintel failed: ${message}`.split('\n'), ...trace]);
  if (json) printJson({ error: 'failure', problems: [{ code: 'failure', figures: {}, message }] });
}
