// Installs the packages if they are missing or out of date. Runs before any of them is there.
const { spawnSync } = require('node:child_process');
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const manifest = require('../package.json');

function installedVersion(name) {
  const file = join(root, 'node_modules', name, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).version : undefined;
}

function npm(command) {
  console.error('Installing packages...');
  const args = [command, '--include=dev', '--include=optional', '--no-audit', '--no-fund', '--loglevel=error'];
  const { status } = spawnSync('npm', args, {
    cwd: root,
    stdio: ['ignore', 2, 2],
    shell: process.platform === 'win32',
  });
  process.exitCode = status ?? 1;
}

const [major, minor] = process.versions.node.split('.').map(Number);
const pinned = Object.entries({ ...manifest.dependencies, ...manifest.devDependencies });

if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Lintel needs Node ${manifest.engines.node}. This is Node ${process.versions.node}.`);
  process.exitCode = 1;
} else if (!existsSync(join(root, 'node_modules/.package-lock.json'))) {
  // npm writes that file last, so an install that was interrupted is done again.
  npm('ci');
} else if (pinned.some(([name, version]) => installedVersion(name) !== version)) {
  npm('install');
}
