import { hashOf } from '@lintel/design';
import { CalculatorPool } from './calculator-pool';

const pool = new CalculatorPool({ threads: 1, timeoutMs: 3000, memoryMb: 32 });
afterAll(() => pool.close());

function assessWith(body: string, onProgress?: (progress: object) => void) {
  const source = `"use strict";var LintelCalculator = { assess(design, weather, options, tables) { ${body} } };`;
  const calculator = { hash: hashOf(source), source };
  return pool.assess({ calculator, design: { a: 1 }, options: { code: 'c' }, weather: '{"w":2}' }, onProgress);
}

it('keeps calculators of different versions apart on one thread', async () => {
  const older = 'return [design, weather, options, tables === undefined]';
  expect(await assessWith(older)).toEqual([{ a: 1 }, { w: 2 }, { code: 'c' }, true]);
  expect(await assessWith('return "newer"')).toBe('newer');
  expect(await assessWith(older)).toHaveLength(4);
});

it('passes on progress while the calculator still works, and runs one that knows of none', async () => {
  const seen: object[] = [];
  const body = `arguments[4]({ stage: 'sizing', share: 0 }); arguments[4]({ stage: 'proposed', share: 0.5 });
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200); return 7`;
  expect(await assessWith(body, (progress) => seen.push(progress))).toBe(7);
  expect(await assessWith('return 8', (progress) => seen.push(progress))).toBe(8);
  expect(seen).toEqual([
    { stage: 'sizing', share: 0 },
    { stage: 'proposed', share: 0.5 },
  ]);
});

it('never runs a calculator from outside on a thread', async () => {
  const calculator = { hash: 'foreign', source: 'var LintelCalculator = { assess: () => 7 };' };
  const calculation = { calculator, design: {}, options: { code: 'c' }, foreign: true };
  await expect(pool.assess(calculation)).rejects.toThrow('no sandbox');
});

it.each([
  ['calculator-error', 'throw new RangeError("a fault")'],
  ['timed-out', 'for (;;);'],
  ['out-of-memory', 'const all = []; for (;;) all.push(new Array(10000).fill(1.5));'],
])('reports %s, and carries on with the next calculation', async (reason, body) => {
  const [failing, next] = await Promise.allSettled([assessWith(body), assessWith('return 7')]);
  expect(failing).toMatchObject({ reason: { reason } });
  expect(next).toEqual({ status: 'fulfilled', value: 7 });
});
