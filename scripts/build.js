// Builds dist/. It checks no types: `npm run typecheck` does.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { digest, listFiles, readFiles, removeStale, writeIfChanged } = require('./build/files');

const root = join(__dirname, '..');
const dist = join(root, 'dist');
const stampFile = join(dist, 'build.json');

const SOURCE_FOLDERS = ['apps', 'libs', 'migrations', 'tools'];
const hasWeb = existsSync(join(root, 'apps/web'));
const NOT_SHIPPED = /\.test\.ts$|\.d\.ts$|\.md$|\/(testing|__snapshots__|gql)\/|\/\./;

// The stamp covers the outputs too, so a build that was killed, or overtaken by another, is never taken for done.
function isUpToDate(inputs) {
  if (!existsSync(stampFile)) return false;
  const stamp = JSON.parse(readFileSync(stampFile, 'utf8'));
  const present = stamp.files.filter((file) => existsSync(join(dist, file)));
  return stamp.inputs === inputs && stamp.outputs === digest(readFiles(dist, present));
}

async function build() {
  const sources = readFiles(
    root,
    listFiles(root, SOURCE_FOLDERS).filter((file) => !NOT_SHIPPED.test(file)),
  );
  const settings = readFiles(root, [
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    ...(hasWeb ? ['schema.graphql'] : []),
    ...listFiles(root, ['scripts']),
  ]);
  const inputs = digest([...sources, ...settings]);
  if (isUpToDate(inputs)) return;

  const { bundleCalculator, bundleCanonicalize, bundleCli, bundleNestApollo } = require('./build/bundles');
  const { transpile } = require('./build/transpile');
  const { bundleWeb } = require('./build/web');
  const results = await Promise.allSettled([
    bundleCalculator(root),
    bundleCli(root),
    bundleCanonicalize(root),
    bundleNestApollo(root),
    hasWeb ? bundleWeb(root) : [],
    ...sources.filter(([path]) => !path.startsWith('apps/web/')).map(transpile),
  ]);
  const outputs = results.flatMap((result) => result.value ?? []);
  for (const [file, content] of outputs) writeIfChanged(join(dist, file), content);

  const failures = results.filter((result) => result.status === 'rejected');
  if (failures.length > 0) throw new Error(failures.map(({ reason }) => reason.message ?? reason).join('\n'));
  const files = outputs.map(([file]) => file);
  removeStale(dist, [...SOURCE_FOLDERS, 'web'], files);
  writeIfChanged(stampFile, JSON.stringify({ inputs, outputs: digest(outputs), files }));
}

build().catch((error) => {
  console.error(`The build failed.\n${error.message}`);
  process.exitCode = 1;
});
