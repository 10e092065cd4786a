import { failToRun, operate, Settings } from '@lintel/operations';
import { startEngine } from './engine';

async function main(): Promise<void> {
  const settings = new Settings(process.env, { needsDatabaseUrl: true });
  const { databaseUrl = '', drainMs } = settings;
  await operate({ service: 'engine', settings }, async (health, stopLater) => {
    const engine = stopLater(await startEngine({ databaseUrl, drainMs, health }));
    return `The Lintel engine is running calculator ${engine.calculatorHash}`;
  });
}

main().catch(failToRun);
