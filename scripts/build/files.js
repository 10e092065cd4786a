// A file here is a pair: its path from some folder, with forward slashes, and its content.
const { createHash } = require('node:crypto');
const fs = require('node:fs');
const { dirname, join } = require('node:path');

const UNFINISHED = '.unfinished';

function listFiles(base, folders) {
  return folders
    .filter((folder) => fs.existsSync(join(base, folder)))
    .flatMap((folder) =>
      fs
        .readdirSync(join(base, folder), { withFileTypes: true })
        .flatMap((entry) =>
          entry.isDirectory() ? listFiles(base, [`${folder}/${entry.name}`]) : `${folder}/${entry.name}`,
        ),
    )
    .sort();
}

function readFiles(base, paths) {
  return paths.map((path) => [path, fs.readFileSync(join(base, path))]);
}

function digest(files) {
  const hash = createHash('sha256');
  for (const [path, content] of files) hash.update(`${path}\0${Buffer.byteLength(content)}\0`).update(content);
  return hash.digest('hex');
}

/** By a rename, so that another build, or a running server, never sees half a file. */
function writeIfChanged(path, content) {
  const bytes = Buffer.from(content);
  if (fs.existsSync(path) && fs.readFileSync(path).equals(bytes)) return;
  const unfinished = `${path}.${process.pid}${UNFINISHED}`;
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(unfinished, bytes, { mode: bytes.toString('utf8', 0, 2) === '#!' ? 0o755 : 0o644 });
  fs.renameSync(unfinished, path);
}

function removeStale(base, folders, current) {
  const kept = new Set(current);
  for (const path of listFiles(base, folders)) {
    if (!kept.has(path) && !path.endsWith(UNFINISHED)) fs.rmSync(join(base, path), { force: true });
  }
}

module.exports = { digest, listFiles, readFiles, removeStale, writeIfChanged };
