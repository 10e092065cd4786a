import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import variant from '@jitl/quickjs-wasmfile-release-sync';
import { readDesign } from '@lintel/formats';
import { newQuickJSWASMModuleFromVariant } from 'quickjs-emscripten-core';
import { ROOT } from '../markdown';
import { accepted } from '../real-data';
import type { Report } from './report';

const NODE_VERSIONS = ['20.20.2', '22.23.3', '24.21.0'];
/** A small one, since QuickJS is tens of times slower. */
const BUILDING = ['buildings/calgary-warehouse.yaml', 'necb-2011'] as const;
const RUNTIMES = join(ROOT, 'node_modules/.cache/lintel-runtimes');

/** Assesses each example house and one building with the archived calculator on every runtime, and compares the result hashes. */
export async function sameBitsReport(): Promise<Report> {
  const houses = readdirSync(join(ROOT, 'examples/houses')).filter((file) => file.endsWith('.yaml'));
  const designs = [...houses.map((file) => [`houses/${file}`, 'bcbc-9.36'] as const), BUILDING].map(([file, code]) => ({
    design: accepted(readDesign(readFileSync(join(ROOT, 'examples', file))), file).design,
    code,
  }));
  const script = `${readFileSync(join(ROOT, 'dist/calculator.js'), 'utf8')};
    var hashes = ${JSON.stringify(designs)}
      .map(({ design, code }) => LintelCalculator.assess(design, undefined, { code }).value.resultHash).join(' ');`;

  const onNode = (binary: string): string =>
    execFileSync(binary, { input: `${script} console.log(hashes)`, encoding: 'utf8' }).trim();
  const expected = onNode(process.execPath);
  const quickJs = await newQuickJSWASMModuleFromVariant(variant);
  const rows = [
    ...NODE_VERSIONS.map((version) => ({ runtime: `Node ${version}`, hashes: onNode(installedNode(version)) })),
    { runtime: 'QuickJS', hashes: String(quickJs.evalCode(`${script} hashes`)) },
  ];
  return {
    rows,
    criteria: rows.map(({ runtime, hashes }) => {
      const equal = hashes
        .split(' ')
        .filter((hash, i) => /^[0-9a-f]{64}$/.test(hash) && hash === expected.split(' ')[i]).length;
      const all = designs.length;
      return {
        what: `Equal result hashes on ${runtime}`,
        measured: `${equal} of ${all}`,
        required: `${all}`,
        met: equal === all,
      };
    }),
    details: [],
    plots: [],
  };
}

/** From the npm package `node`. */
function installedNode(version: string): string {
  const prefix = join(RUNTIMES, version);
  const binary = join(prefix, 'node_modules/node/bin/node');
  if (!existsSync(binary)) {
    mkdirSync(prefix, { recursive: true });
    const args = [
      'install',
      '--prefix',
      prefix,
      '--no-save',
      '--no-audit',
      '--no-fund',
      '--loglevel=error',
      `node@${version}`,
    ];
    execFileSync('npm', args, { cwd: prefix, stdio: ['ignore', 2, 2] });
  }
  const found = execFileSync(binary, ['--version'], { encoding: 'utf8' }).trim();
  if (found !== `v${version}`) throw new Error(`${binary} is Node ${found}`);
  return binary;
}
