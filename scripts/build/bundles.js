const { readFileSync } = require('node:fs');
const { basename, join, relative } = require('node:path');
const esbuild = require('esbuild');

const SERVER_PACKAGE = /node_modules\/(@nestjs|@apollo|typeorm|pg|pg-boss)\//;

// zod's index names every language it has. Ours come from libs/messages.
const withoutZodLocales = {
  name: 'without-zod-locales',
  setup(build) {
    build.onLoad({ filter: /zod[\\/]v4[\\/]locales[\\/]index\.js$/ }, () => ({
      contents: "export { default as en } from './en.js';",
    }));
  },
};

// The services need decorator metadata, which esbuild does not write, and would slow every other command.
const servicesOutside = {
  name: 'services-outside',
  setup(build) {
    build.onResolve({ filter: /^\.\.?\/(\.\.\/)*services\// }, ({ path, resolveDir, kind }) => {
      const target = relative(build.initialOptions.absWorkingDir, join(resolveDir, path)).replaceAll('\\', '/');
      if (!target.startsWith('apps/cli/src/services/')) return undefined;
      if (kind !== 'dynamic-import') return { errors: [{ text: `Load it with await import('${path}').` }] };
      return { path: `./${target}.js`, external: true };
    });
  },
};

async function bundle(root, entry, output, { forServices, ...options }) {
  const { outputFiles, metafile, warnings } = await esbuild.build({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile: `dist/${output}`,
    bundle: true,
    write: false,
    metafile: true,
    preserveSymlinks: true,
    logLevel: 'silent',
    ...options,
  });
  if (warnings.length > 0) throw new Error((await esbuild.formatMessages(warnings, { kind: 'warning' })).join(''));
  const intruder = Object.keys(metafile.inputs).find((input) => SERVER_PACKAGE.test(input));
  if (intruder && !forServices) throw new Error(`${entry} pulls in ${intruder}, which only the services may load.`);
  return outputFiles.map(({ path, text }) => [join(output, '..', basename(path)).replaceAll('\\', '/'), text]);
}

/** Archived by its hash, so nothing of the machine or the day may enter it. The neutral platform has no Node API. */
function bundleCalculator(root) {
  return bundle(root, './libs/codes/src/index.ts', 'calculator.js', {
    platform: 'neutral',
    mainFields: ['module', 'main'],
    format: 'iife',
    globalName: 'LintelCalculator',
    target: 'es2022',
    minify: true,
    legalComments: 'external',
    plugins: [withoutZodLocales],
  });
}

async function bundleCli(root) {
  const [[path, code]] = await bundle(root, './apps/cli/src/main.ts', 'lintel.js', {
    platform: 'node',
    target: 'node20.19',
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    supported: { 'dynamic-import': false },
    plugins: [withoutZodLocales, servicesOutside],
  });
  return [[path, code.startsWith('#!') ? code : `#!/usr/bin/env node\n${code}`]];
}

/** canonicalize is published for `import` only. */
function bundleCanonicalize(root) {
  return bundle(root, './node_modules/canonicalize/lib/canonicalize.js', 'vendor/canonicalize.js', {
    platform: 'node',
  });
}

/**
 * @nestjs/apollo brings a playground that asks for Apollo Server 4 as its peer. `overrides` settles that in a checkout
 * only, so a project that installs Lintel gets this copy and no conflict.
 */
function bundleNestApollo(root) {
  const folder = './node_modules/@nestjs/apollo';
  return bundle(root, `${folder}/dist/index.js`, 'vendor/nestjs-apollo.js', {
    forServices: true,
    platform: 'node',
    keepNames: true,
    external: ['@nestjs/*', '@as-integrations/*', '@apollo/server', '@apollo/gateway', '@apollo/subgraph', 'graphql'],
    banner: { js: `/*! @nestjs/apollo\n${readFileSync(join(root, folder, 'LICENSE'), 'utf8')}*/` },
  });
}

module.exports = { bundleCalculator, bundleCanonicalize, bundleCli, bundleNestApollo };
