const { posix } = require('node:path');
const swc = require('@swc/core');
const options = require('../swc-options');

const VENDORED = { canonicalize: 'vendor/canonicalize.js', '@nestjs/apollo': 'vendor/nestjs-apollo.js' };
const ALIASED = new RegExp(`\\brequire\\(["'](?:@lintel/([a-z-]+)|(${Object.keys(VENDORED).join('|')}))["']\\)`, 'g');

/** The files of dist/ for one source file. Anything but TypeScript is data, and is copied. */
async function transpile([path, content]) {
  if (!path.endsWith('.ts')) return [[path, content]];
  const folder = posix.dirname(path);
  const { code, map } = await swc.transform(content.toString(), {
    ...options,
    // The annotation lets an ES module import the library's names.
    module: { ...options.module, exportInteropAnnotation: path.startsWith('apps/library/') },
    swcrc: false,
    filename: path,
    sourceMaps: true,
    sourceFileName: posix.relative(`dist/${folder}`, path),
    inlineSourcesContent: false,
  });
  const resolved = code.replace(ALIASED, (_, lib, vendored) => {
    const target = lib ? `libs/${lib}/src/index.js` : VENDORED[vendored];
    return `require("./${posix.relative(folder, target)}")`;
  });
  const output = path.replace(/\.ts$/, '.js');
  return [
    [output, `${resolved}\n//# sourceMappingURL=${posix.basename(output)}.map\n`],
    [`${output}.map`, map],
  ];
}

module.exports = { transpile };
