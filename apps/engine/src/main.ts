import { startEngine } from './engine';

async function main(): Promise<void> {
  const stopAsked = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  const engine = await startEngine({ databaseUrl: process.env.DATABASE_URL ?? '' });
  console.log(`The Lintel engine is running calculator ${engine.calculatorHash}`);
  await stopAsked;
  await engine.stop();
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
