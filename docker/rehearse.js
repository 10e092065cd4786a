// Runs the Dockerfile's own commands without Docker, each stage in a temporary folder, and then starts and stops the
// result on a PostgreSQL of its own. Base images, users and volumes are not tried. Run `npm run build` first.
const assert = require('node:assert/strict');
const { execSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { basename, join, matchesGlob, relative } = require('node:path');
const { createInterface } = require('node:readline');
const { startEmbeddedPostgres } = require('../dist/libs/database/src');

const root = join(__dirname, '..');
const linesOf = (file) => readFileSync(join(root, file), 'utf8').match(/^[^#\s].*/gm);
const ignored = linesOf('.dockerignore');
const inContext = (path) => !ignored.some((pattern) => matchesGlob(relative(root, path), pattern));

function copy(words, stage, stages) {
  const from = stages.get(words.find((word) => word.startsWith('--from='))?.slice('--from='.length));
  const sources = words.filter((word) => !word.startsWith('--'));
  const target = sources.pop();
  for (const source of sources) {
    const destination = join(stage.folder, target, target.endsWith('/') ? basename(source) : '');
    const options = { recursive: true, verbatimSymlinks: true, filter: from ? undefined : inContext };
    cpSync(join(from?.root ?? root, source), destination, options);
  }
}

/** Returns the last stage. */
function build(scratch) {
  const stages = new Map();
  let stage;
  for (const line of linesOf('docker/Dockerfile')) {
    console.log(line);
    const [instruction, ...words] = line.split(' ');
    if (instruction === 'FROM') {
      stage = { root: mkdtempSync(join(scratch, 'stage-')), env: { ...process.env } };
      stages.set(words[2] ?? 'image', stage);
    } else if (instruction === 'WORKDIR') mkdirSync((stage.folder = join(stage.root, words[0])));
    else if (instruction === 'ENV') Object.assign(stage.env, Object.fromEntries(words.map((word) => word.split('='))));
    else if (instruction === 'COPY') copy(words, stage, stages);
    else if (instruction === 'RUN') execSync(words.join(' '), { cwd: stage.folder, env: stage.env, stdio: 'inherit' });
    else if (instruction === 'HEALTHCHECK') stage.healthCheck = line.split(' CMD ')[1];
    else if (instruction === 'CMD') stage.command = JSON.parse(words.join(' '));
    else assert(['USER', 'VOLUME', 'EXPOSE'].includes(instruction), `This script does not know ${instruction}.`);
  }
  return stage;
}

async function run({ folder: cwd, env: imageEnv, command: [program, ...args], healthCheck }, DATABASE_URL) {
  const env = { ...imageEnv, DATABASE_URL, LINTEL_HOST: '127.0.0.1', PORT: '0', LINTEL_MONITOR_PORT: '0' };
  const server = spawn(program, args, { cwd, env });
  const exited = once(server, 'exit');
  const log = createInterface(server.stderr).on('line', console.log);
  const ready = new Promise((resolve) => log.on('line', (line) => line.includes('"Ready"') && resolve(line)));
  try {
    const [line, banner] = await Promise.race([
      Promise.all([ready, once(server.stdout, 'data')]),
      exited.then(() => assert.fail('The server did not start.')),
    ]);
    execSync(healthCheck, { cwd, env: { ...env, LINTEL_MONITOR_PORT: JSON.parse(line).monitorPort } });
    const url = /http:\S+/.exec(banner)[0];
    for (const path of ['/', '/ledger/keys']) assert.equal((await fetch(url + path)).status, 200, path);
  } finally {
    server.kill('SIGTERM');
    await exited;
  }
  assert.equal(server.exitCode, 0);
}

async function main() {
  const scratch = mkdtempSync(join(tmpdir(), 'lintel-image-'));
  let postgres;
  try {
    const image = build(scratch);
    postgres = await startEmbeddedPostgres(mkdtempSync(join(scratch, 'database-')));
    await run(image, postgres.url);
    console.log('The commands of the Dockerfile work.');
  } finally {
    await postgres?.stop();
    rmSync(scratch, { recursive: true, force: true });
  }
}

main().catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
