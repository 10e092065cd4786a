// Installs Lintel into an empty project and uses it there.
// Usage: npm run try:package [-- --git]. The tarball holds the working tree; the git URL gives the last commit.
const assert = require('node:assert/strict');
const { spawn, spawnSync } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { parseArgs } = require('node:util');

const { git } = parseArgs({ options: { git: { type: 'boolean' } } }).values;
const root = join(__dirname, '..');
const project = fs.mkdtempSync(join(tmpdir(), 'lintel user '));
const lintel = join(project, 'node_modules/.bin/lintel');
const HOUSE = 'node_modules/lintel/examples/houses/kamloops-two-storey.yaml';
const SERVER_LIMIT_MS = 180_000;

// Nothing of the checkout, nor the developer's database or weather library, may reach the project.
const OURS = /^(npm_(package|lifecycle|config_(local_prefix|save_exact))|LINTEL_|(DATABASE|KURRENTDB)_URL|NODE_PATH)/;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OURS.test(name))),
  LINTEL_WEATHER_DIR: join(project, 'no-weather'),
  LINTEL_DEMO: 'small',
};

const NAMES = '{ assess, describeProblem, readDesign }';
const USE = `
const file = readDesign(readFileSync('${HOUSE}'));
if (!file.ok) throw new Error(file.problems.map((problem) => describeProblem(problem)).join());
const result = assess(file.value.design, undefined, { code: 'bcbc-9.36' });
console.log(result.ok && result.value.resultHash);`;
const TYPED_USE = `
import { assess, readDesign, type Assessment } from 'lintel';
const file = readDesign(new Uint8Array());
const result = assess(file.ok && file.value.design, undefined, { code: 'bcbc-9.36' });
export const assessment: Assessment | undefined = result.ok ? result.value : undefined;
// @ts-expect-error A step is a number.
assess({}, undefined, { code: 'bcbc-9.36', step: '3' });
// @ts-expect-error A design has no such field.
if (file.ok) file.value.design.colour;`;

function run(command, args, cwd = project) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8' });
  assert.equal(status, 0, `${command} ${args.join(' ')} failed.\n${error ?? stdout + stderr}`);
  return stdout;
}

function write(file, text) {
  fs.writeFileSync(join(project, file), text);
  return file;
}

function install() {
  const source = git
    ? `git+${pathToFileURL(root)}`
    : `./${run('npm', ['pack', '--pack-destination', project], root).trim().split('\n').at(-1)}`;
  write('package.json', '{ "private": true }');
  run('npm', ['install', source, '--strict-peer-deps', '--prefer-offline', '--no-audit', '--no-fund']);
  run('npm', ['ls', '--all']);
}

function checkAndImport() {
  const printed = run(lintel, ['check', HOUSE, '--code', 'bcbc-9.36', '--json', '--report', 'house.pdf']);
  assert.equal(fs.readFileSync(join(project, 'house.pdf'), 'latin1').slice(0, 5), '%PDF-');
  for (const file of [
    write('use.mjs', `import { readFileSync } from 'node:fs'; import ${NAMES} from 'lintel'; ${USE}`),
    write('use.cjs', `const { readFileSync } = require('node:fs'); const ${NAMES} = require('lintel'); ${USE}`),
  ]) {
    assert.equal(run(process.execPath, [file]).trim(), JSON.parse(printed).resultHash, `${file} gives another hash`);
  }
}

function compileTypes() {
  const files = [write('typed.mts', TYPED_USE), write('typed.cts', TYPED_USE)];
  const compilerOptions = { strict: true, noEmit: true, module: 'node16', skipDefaultLibCheck: true, types: [] };
  write('tsconfig.json', JSON.stringify({ files, compilerOptions }));
  run(process.execPath, [require.resolve('typescript/bin/tsc')]);
}

/** Each is loaded only by its own command, so a package that one lacks would otherwise go unseen. */
function loadServices() {
  const folder = join(project, 'node_modules/lintel/dist/apps/cli/src/services');
  const requires = fs.readdirSync(folder).map((file) => `require(${JSON.stringify(join(folder, file))});`);
  run(process.execPath, [write('services.cjs', requires.join('\n'))]);
}

async function fetchText(url, request) {
  const response = await fetch(url, request);
  assert.equal(response.status, 200, `${url} answered ${response.status}`);
  return response.text();
}

async function useDemo(url) {
  const assets = (await fetchText(url)).match(/\/assets\/[^"]+/g);
  assert.ok(assets, 'The page names no script');
  for (const asset of assets) await fetchText(url + asset);
  const answer = await fetchText(`${url}/graphql`, {
    method: 'POST',
    headers: { Authorization: 'Bearer demo-designer', 'Content-Type': 'application/json' },
    body: JSON.stringify({ query: '{ submissions { nodes { run { outcome } } } }' }),
  });
  assert.match(answer, /"outcome":"complies"/i);
}

async function serveDemo() {
  const options = { cwd: project, env, stdio: ['ignore', 'pipe', 'inherit'], timeout: SERVER_LIMIT_MS };
  const server = spawn(lintel, ['serve', '--demo', '--port', '0'], options);
  const ended = once(server, 'exit');
  let printed = '';
  const ready = new Promise((resolve) => {
    server.stdout.on('data', (text) => {
      const url = /Lintel is ready\. Open (\S+) /.exec((printed += text))?.[1];
      if (url) resolve(url);
    });
  });
  try {
    await useDemo(await Promise.race([ready, ended.then(() => assert.fail(`The server ended.\n${printed}`))]));
  } finally {
    server.kill('SIGTERM');
    await ended;
  }
  assert.equal(server.exitCode, 0, 'The server did not stop cleanly');
}

async function main() {
  for (const [title, step] of [
    [`Installs from ${git ? 'a git URL' : 'a tarball'}, with no peer conflict`, install],
    ['lintel check writes a report, and import and require give its hash', checkAndImport],
    ['The types compile in a strict project', compileTypes],
    ['Every command finds its packages', loadServices],
    ['lintel serve --demo serves the web app and a verdict', serveDemo],
  ]) {
    const start = Date.now();
    await step();
    console.log(`${title} (${Math.round((Date.now() - start) / 1000)} s)`);
  }
  fs.rmSync(project, { recursive: true });
}

main().catch((error) => {
  console.error(`${error.message}\nThe project is kept in ${project}`);
  process.exitCode = 1;
});
