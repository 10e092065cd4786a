// Adds test/releases/NAME from our own examples: npm run build && node test/releases/add-release.js NAME
const { execFileSync, spawn } = require('node:child_process');
const { createHash } = require('node:crypto');
const { once } = require('node:events');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { createInterface } = require('node:readline');
const { buildSync } = require('esbuild');

const LINTEL = join(__dirname, '../../dist/lintel.js');
// Neither a real database nor a real key may end up in a release.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(LINTEL_|DATABASE_URL|KURRENT)/.test(name)),
);

async function addressOf(server) {
  for await (const line of createInterface(server.stdout)) {
    const [url] = /http:\S+(?=\/graphql)/.exec(line) ?? [];
    if (url) return url;
  }
  throw new Error('The server did not start.');
}

async function download(url, role) {
  const response = await fetch(url, { headers: role && { authorization: `Bearer demo-${role}` } });
  if (!response.ok) throw new Error(`${url}: ${await response.text()}`);
  return Buffer.from(await response.arrayBuffer());
}

function lintel(...args) {
  execFileSync(process.execPath, [LINTEL, ...args], { env, stdio: 'inherit' });
}

function loadHistory(scratch) {
  const outfile = join(scratch, 'history.js');
  // The tests' client sets a time limit in Jest, which is not here.
  const withoutJest = { pure: ['jest.setTimeout'], minifySyntax: true };
  buildSync({ ...withoutJest, entryPoints: [join(__dirname, 'history.ts')], outfile, bundle: true, platform: 'node' });
  return require(outfile).playHistory;
}

async function record(data, folder, playHistory) {
  const server = spawn(process.execPath, [LINTEL, 'serve', '--demo', '--port', '0', '--data', data], {
    env: { ...env, LINTEL_DEMO: 'small' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  try {
    const url = await addressOf(server);
    const { submissions, copies } = await playHistory(url, () => lintel('audit', 'rotate-key', '--data', data));
    for (const { role, id, decision } of copies) {
      fs.writeFileSync(join(folder, `${role}.zip`), await download(`${url}/bundles/${id}/${decision}`, role));
    }
    const [{ role, id, decision }] = copies;
    fs.writeFileSync(join(folder, 'receipt.json'), await download(`${url}/receipts/${id}/${decision}`, role));
    const [{ key }] = JSON.parse(await download(`${url}/ledger/keys`));
    return { key, submissions };
  } finally {
    server.kill();
    await ended;
  }
}

async function addRelease(name = '') {
  if (!/^\d[\w.-]*$/.test(name)) throw new Error('Name the release, such as 0.2.0.');
  const target = join(__dirname, name);
  if (fs.existsSync(target)) throw new Error(`${target} exists, and a release is never made again.`);
  const scratch = fs.mkdtempSync(join(tmpdir(), 'lintel-release-'));
  try {
    const [data, folder] = [join(scratch, 'data'), join(scratch, name)];
    fs.mkdirSync(folder);
    const facts = await record(data, folder, loadHistory(scratch));
    const file = join(folder, 'export.jsonl.gz');
    lintel('store', 'export', file, '--data', data);
    fs.chmodSync(file, 0o644);
    const hashOf = (each) =>
      createHash('sha256')
        .update(fs.readFileSync(join(folder, each)))
        .digest('hex');
    const files = Object.fromEntries(fs.readdirSync(folder).map((each) => [each, hashOf(each)]));
    fs.writeFileSync(join(folder, 'release.json'), `${JSON.stringify({ ...facts, files }, null, 2)}\n`);
    fs.cpSync(folder, target, { recursive: true, force: false, errorOnExist: true });
    console.log(`Wrote ${target}.`);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

addRelease(process.argv[2]).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
