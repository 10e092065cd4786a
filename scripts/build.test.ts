import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { runInNewContext } from 'node:vm';

const root = join(__dirname, '..');
const scratch = fs.mkdtempSync(join(tmpdir(), 'lintel-build-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

const SOURCES = {
  'libs/design/src/index.ts': `
    import canonicalize from 'canonicalize';
    import * as z from 'zod';
    export const describe = (value: unknown) => canonicalize(z.object({ b: z.number(), a: z.number() }).parse(value));`,
  'libs/codes/src/index.ts': `export { describe } from '@lintel/design';`,
  'apps/cli/src/main.ts': `if (process.argv[2] === 'serve') void import('./services/serve'); else console.log('quick');`,
  'apps/cli/src/services/serve.ts': `
    import 'reflect-metadata';
    import { describe } from '@lintel/codes';
    import figures from './figures.json';
    @((_: unknown) => undefined)
    class Service { constructor(_clock: Date) {} }
    console.log(Reflect.getMetadata('design:paramtypes', Service)[0].name, describe(figures));`,
  'apps/cli/src/services/figures.json': '{ "b": 2, "a": 1 }',
};

/** A small project with the real build scripts. */
function checkout(changes: Record<string, string> = {}) {
  const folder = fs.mkdtempSync(join(scratch, 'check out '));
  for (const name of ['scripts', 'package.json', 'package-lock.json', 'tsconfig.json']) {
    fs.cpSync(join(root, name), join(folder, name), { recursive: true });
  }
  fs.symlinkSync(join(root, 'node_modules'), join(folder, 'node_modules'), 'junction');
  const path = (file: string) => join(folder, file);
  for (const [file, text] of Object.entries({ ...SOURCES, ...changes })) {
    fs.mkdirSync(dirname(path(file)), { recursive: true });
    fs.writeFileSync(path(file), text);
  }
  const node = async (...args: string[]) => (await promisify(execFile)(process.execPath, args, { cwd: folder })).stdout;
  return {
    path,
    node,
    build: () => node('scripts/build.js'),
    read: (file: string) => fs.readFileSync(path(file), 'utf8'),
  };
}

it('builds a command that reaches the services outside its bundle, also when three builds run at once', async () => {
  const { build, node, read } = checkout();
  await Promise.all([build(), build(), build()]);
  expect(await node('dist/lintel.js')).toBe('quick\n');
  expect(await node('dist/lintel.js', 'serve')).toBe('Date {"a":1,"b":2}\n');
  expect(read('dist/lintel.js')).not.toContain('paramtypes');
});

it('gives the same calculator in any folder, and it runs with no Node API', async () => {
  const [one, other] = [checkout(), checkout()];
  await Promise.all([one.build(), other.build()]);
  const calculator = one.read('dist/calculator.js');
  expect(other.read('dist/calculator.js')).toBe(calculator);
  expect(calculator).not.toMatch(/node_modules|Entrée invalide/);
  expect(runInNewContext(`${calculator}; LintelCalculator.describe({ b: 2, a: 1 })`)).toBe('{"a":1,"b":2}');
});

it('leaves a current build alone, and repairs a damaged or outdated one', async () => {
  const { build, node, path } = checkout({ 'tools/old.ts': 'export {};' });
  await build();
  const builtAt = fs.statSync(path('dist/build.json')).mtimeMs;
  await build();
  expect(fs.statSync(path('dist/build.json')).mtimeMs).toBe(builtAt);

  fs.writeFileSync(path('dist/lintel.js'), '');
  await build();
  expect(await node('dist/lintel.js')).toBe('quick\n');

  fs.rmSync(path('tools/old.ts'));
  await build();
  expect(fs.existsSync(path('dist/tools/old.js'))).toBe(false);
});

it.each([
  ['libs/codes/src/index.ts', "export * from 'node:fs';", 'node:fs'],
  ['apps/cli/src/main.ts', "import 'pg';", 'only the services may load'],
  ['apps/cli/src/main.ts', "import './services/serve';", "await import('./services/serve')"],
  ['tools/broken.ts', 'const = 1;', 'tools/broken.ts'],
])('fails when %s holds %s', async (file, text, message) => {
  await expect(checkout({ [file]: text }).build()).rejects.toThrow(message);
});
