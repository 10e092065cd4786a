// npm runs this when it packs Lintel or installs it from git, and also after every install in a checkout.
const { spawnSync } = require('node:child_process');
const { realpathSync } = require('node:fs');
const { join } = require('node:path');
const { removeStale, writeIfChanged } = require('./build/files');

const root = join(__dirname, '..');
const { npm_command: command, npm_config_local_prefix: project, npm_config_global: isGlobal } = process.env;
const isInCheckout = project !== undefined && realpathSync(project) === root && isGlobal !== 'true';

function prepare() {
  for (const script of ['install.js', 'build.js']) {
    // Standard output belongs to `npm pack`, which names the tarball there.
    const { status } = spawnSync(process.execPath, [join(__dirname, script)], { stdio: ['ignore', 2, 2] });
    if (status !== 0) process.exit(status ?? 1);
  }
  const dist = join(root, 'dist');
  const types = require('./build/types').declareLibrary(root);
  for (const [file, text] of types) writeIfChanged(join(dist, file), text);
  removeStale(
    dist,
    ['types'],
    types.map(([file]) => file),
  );
}

if (!isInCheckout || ['pack', 'publish', 'link'].includes(command)) prepare();
