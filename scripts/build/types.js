const { join, posix, relative } = require('node:path');
const ts = require('typescript');

const ENTRY = 'apps/library/src/index.ts';

/** The declarations that the library's entry reaches, with relative paths in place of `@lintel/*`. */
function declareLibrary(root) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const options = {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    preserveSymlinks: true,
  };
  const program = ts.createProgram([join(root, ENTRY)], options);

  function declarationOf(path) {
    let text;
    const { diagnostics } = program.emit(program.getSourceFile(join(root, path)), (_, written) => (text = written));
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
    return text;
  }

  const reached = new Set([ENTRY]);
  const files = [];
  for (const path of reached) {
    let text = declarationOf(path);
    for (const { fileName: name } of ts.preProcessFile(text).importedFiles) {
      const { resolvedModule: found } = ts.resolveModuleName(name, join(root, path), options, ts.sys);
      if (!found) throw new Error(`The types of ${path} name ${name}, which was not found.`);
      if (found.isExternalLibraryImport) continue;
      const target = relative(root, found.resolvedFileName).replaceAll('\\', '/');
      reached.add(target);
      const near = posix.relative(posix.dirname(path), target).replace(/\.ts$/, '.js');
      const quoted = `'${near.startsWith('.') ? near : `./${near}`}'`;
      text = text.replaceAll(`'${name}'`, quoted).replaceAll(`"${name}"`, quoted);
    }
    files.push([`types/${path.replace(/\.ts$/, '.d.ts')}`, text]);
  }
  return files;
}

module.exports = { declareLibrary };
