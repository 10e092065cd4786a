// A stand-in for Lintel that a test can kill: starts the embedded server in the given folder and prints its URL.
const { transformFileSync } = require('@swc/core');
const options = require('../../../../scripts/swc-options');

require.extensions['.ts'] = (module, file) => module._compile(transformFileSync(file, options).code, file);
require('../embedded/embedded-postgres.ts')
  .startEmbeddedPostgres(process.argv[2], { durable: false })
  .then(({ url }) => console.log(url));
