const { readdirSync } = require('node:fs');
const { join } = require('node:path');

const LIBS = ['design', 'climate', 'simulation', 'codes', 'messages'];

/** Each folder of the web app gets the types of its own operations, so no screen loads another's. */
async function generateTypes(root) {
  const { generate } = await import('@graphql-codegen/cli');
  const folders = readdirSync(join(root, 'apps/web/src'), { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  const output = ({ name }) => [
    `apps/web/src/${name}/gql/`,
    {
      preset: 'client',
      presetConfig: { fragmentMasking: false },
      documents: [`apps/web/src/${name}/**/*.{ts,tsx}`, 'apps/web/src/shared/fragments.graphql', '!**/gql/**'],
      config: {
        enumsAsTypes: true,
        useTypeImports: true,
        scalars: { Instant: 'string' },
        defaultScalarType: 'unknown',
      },
    },
  ];
  await generate({
    cwd: root,
    schema: 'schema.graphql',
    silent: true,
    ignoreNoDocuments: true,
    generates: Object.fromEntries(folders.map(output)),
  });
}

async function bundleWeb(root) {
  await generateTypes(root);
  const { build } = await import('vite');
  const { output } = await build({
    root: join(root, 'apps/web'),
    configFile: false,
    mode: 'production',
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    resolve: { alias: Object.fromEntries(LIBS.map((lib) => [`@lintel/${lib}`, join(root, 'libs', lib, 'src')])) },
    worker: { format: 'es' },
    // The content security policy admits no data: address.
    build: { write: false, assetsInlineLimit: 0, reportCompressedSize: false, modulePreload: { polyfill: false } },
  });
  return output.map(({ fileName, code, source }) => [`web/${fileName}`, code ?? source]);
}

module.exports = { bundleWeb };
