import { setTimeout as sleep } from 'node:timers/promises';

/** Polls until the answer is truthy. */
export async function until<Value>(look: () => Value | Promise<Value>): Promise<NonNullable<Value>> {
  for (const deadline = Date.now() + 90_000; Date.now() < deadline; await sleep(50)) {
    const value = await look();
    if (value) return value;
  }
  throw new Error(`Gave up waiting for ${look}`);
}

jest.setTimeout(180_000);
