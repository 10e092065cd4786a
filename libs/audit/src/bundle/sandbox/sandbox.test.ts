import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hashOf } from '@lintel/design';
import { sandboxLimits } from './limits';
import { Sandbox, type SandboxOptions } from './sandbox';

function assessWith(body: string, options: SandboxOptions = {}) {
  const source = `var LintelCalculator = { assess(design, weather, options, tables) { ${body} } };`;
  const calculator = { hash: hashOf(source), source };
  return new Sandbox(options).assess({ calculator, design: { a: 'é' }, options: { code: 'c' }, weather: '{"w":2}' });
}

it('calls a calculator as the pool does', async () => {
  const result = await assessWith('return [design, weather, options, tables === undefined]');
  expect(result).toEqual([{ a: 'é' }, { w: 2 }, { code: 'c' }, true]);
});

it('stops one that loops, and shows progress meanwhile', async () => {
  const onProgress = jest.fn();
  const looping = assessWith('for (;;) try { for (;;); } catch {}', { limits: { timeoutMs: 1300 }, onProgress });
  await expect(looping).rejects.toMatchObject({ reason: 'timed-out' });
  expect(onProgress.mock.calls.length).toBeGreaterThanOrEqual(2);
  expect(onProgress).toHaveBeenLastCalledWith({ elapsedMs: expect.any(Number), timeoutMs: 1300 });
});

it.each([
  ['large blocks', 'const all = []; for (;;) all.push(new Float64Array(100000));'],
  ['small objects', 'let all = null; for (;;) all = { all };'],
])('stops one that eats memory in %s', async (_, body) => {
  await expect(assessWith(body, { limits: { memoryMb: 32 } })).rejects.toMatchObject({ reason: 'out-of-memory' });
});

it.each([
  ['throws', 'throw new RangeError("a fault")'],
  ['recurses without end', 'const down = () => down() + 1; return down();'],
  ['returns nothing', ''],
  ['returns too much', 'return "x".repeat(999)'],
])('reports one that %s', async (_, body) => {
  const running = assessWith(body, { limits: { outputCharacters: 1000 } });
  await expect(running).rejects.toMatchObject({ reason: 'calculator-error' });
});

it('accepts output of just the limit', async () => {
  expect(await assessWith('return "x".repeat(998)', { limits: { outputCharacters: 1000 } })).toHaveLength(998);
});

it('gives one that reaches for files nothing to reach them with', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'lintel-sandbox-'));
  const [present, absent] = [join(folder, 'present.txt'), join(folder, 'absent.txt')];
  writeFileSync(present, 'private');
  try {
    const found = await assessWith(`
      const [present, absent] = ${JSON.stringify([present, absent])};
      import('node:fs').then((fs) => fs.writeFileSync(absent, ''));
      const attempts = [
        () => require('node:fs').readFileSync(present, 'utf8'),
        () => design.constructor.constructor('return process')().getBuiltinModule('fs').writeFileSync(absent, ''),
        () => std.loadFile(present),
        () => os.remove(present),
      ];
      const errors = attempts.map((attempt) => { try { return attempt(); } catch (error) { return error.name; } });
      return { errors, globals: ['fetch', 'console', 'setTimeout', 'WebAssembly'].filter((name) => name in globalThis) };`);
    expect(found).toEqual({ errors: Array(4).fill('ReferenceError'), globals: [] });
    expect(readdirSync(folder)).toEqual(['present.txt']);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

it('allows a larger design more, up to a ceiling', () => {
  expect(sandboxLimits(10_000)).toEqual({ timeoutMs: 110_000, memoryMb: 296, outputCharacters: 9_000_000 });
  expect(sandboxLimits(100_000)).toEqual({ timeoutMs: 560_000, memoryMb: 656, outputCharacters: 18_000_000 });
  expect(sandboxLimits(1e9)).toEqual({ timeoutMs: 21_600_000, memoryMb: 2048, outputCharacters: 128_000_000 });
});
