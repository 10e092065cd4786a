import { setTimeout as sleep } from 'node:timers/promises';
import { Health } from './health';
import { configureLog, log, logError } from './log';
import { startMonitor } from './monitor';
import { scrub } from './scrub';
import { BadSettings, type Settings } from './settings';

interface Stoppable {
  stop(): Promise<void>;
}

interface Operation {
  readonly service: 'api' | 'engine' | 'serve';
  readonly settings: Settings;
  /** Logs only warnings and errors, unless a setting says otherwise. */
  readonly quiet?: boolean;
}

/** Resolves to the ready line. What it hands to `stopLater` is stopped in reverse order, also if the start fails. */
type Start = (health: Health, stopLater: <Part extends Stoppable>(part: Part) => Part) => Promise<string>;

/** The life of a process: it starts, says that it is ready, and drains when a signal comes. */
export async function operate({ service, settings, quiet }: Operation, start: Start): Promise<void> {
  configureLog(service, settings.log, quiet);
  // Node's own report would print every field of the error.
  process.on('uncaughtException', (error) => {
    logError(error);
    process.exit(1);
  });
  // A reader of the log that goes away must not take the service with it.
  process.stderr.on('error', () => undefined);
  // The handlers stay, because npm passes on the Ctrl-C that the terminal has already sent.
  const stopAsked = new Promise<string>((resolve) =>
    process.on('SIGINT', resolve).on('SIGTERM', resolve).on('SIGHUP', resolve),
  );
  const health = new Health();
  const parts: Stoppable[] = [];
  const stopLater = <Part extends Stoppable>(part: Part): Part => {
    parts.push(part);
    return part;
  };

  try {
    const { monitor: address } = settings;
    const monitor = address && stopLater(await startMonitor(address.host, address.port, health));
    const readyLine = await start(health, stopLater);
    log('info', 'Ready', { monitorPort: monitor?.port });
    console.log(readyLine);
    const signal = await stopAsked;
    health.stopping();
    log('info', 'Stopping', { signal });
    await sleep(settings.stopDelayMs);
  } finally {
    for (const part of parts.reverse()) await part.stop();
  }
  log('info', 'Stopped');
}

/** In plain words, since a person is starting the service and the log's own settings may be the fault. */
export function failToRun(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  console.error(error instanceof BadSettings ? message : scrub(message));
  process.exitCode = 1;
}
