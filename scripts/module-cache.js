// Preloaded into the programs that tests start. Each would find and compile the same two thousand modules, so one that
// ends leaves V8's code for them, and where they lie, in a folder that lasts for one run of the tests.
const { createHash } = require('node:crypto');
const { existsSync, readFileSync, renameSync, statSync, writeFileSync } = require('node:fs');
const Module = require('node:module');
const { dirname, join } = require('node:path');
const v8 = require('node:v8');
const vm = require('node:vm');
const { isMainThread } = require('node:worker_threads');

const folder = process.env.LINTEL_MODULE_CACHE;
const dist = join(__dirname, '../dist');
const [, program = '', command] = process.argv;

function useCache(file) {
  const { paths, code } = read(file);
  const fresh = new Map();

  const resolve = Module._resolveFilename;
  Module._resolveFilename = function (request, parent, isMain, options) {
    if (options?.paths || !parent?.path) return resolve.apply(this, arguments);
    const key = `${parent.path}\n${request}`;
    if (!paths.has(key)) paths.set(key, resolve.apply(this, arguments));
    return paths.get(key);
  };

  const compile = Module.prototype._compile;
  Module.prototype._compile = function (source, filename, format) {
    // Only Node's own loader gives a module `import()`.
    if (format === 'module' || importsLate(source)) return compile.apply(this, arguments);
    let script;
    try {
      const wrapped = Module.wrap(source.replace(/^#!/, '//'));
      script = new vm.Script(wrapped, { filename, cachedData: code.get(filename) });
    } catch {
      return compile.apply(this, arguments);
    }
    if (script.cachedDataRejected !== false) fresh.set(filename, script);
    const { exports } = this;
    return script.runInThisContext().call(exports, exports, requireFor(this), this, filename, dirname(filename));
  };

  // At the end, the code includes the functions that were compiled on their first call.
  process.on('exit', () => {
    if (fresh.size === 0 || !existsSync(folder)) return;
    for (const [filename, script] of fresh) code.set(filename, script.createCachedData());
    writeFileSync(`${file}.${process.pid}`, v8.serialize({ paths, code }));
    renameSync(`${file}.${process.pid}`, file);
  });
}

/** Types in comments name modules the same way. */
function importsLate(source) {
  return source.includes('import(') && /^(?!\s*\/?\*).*\bimport\(/m.test(source);
}

function read(file) {
  try {
    return v8.deserialize(readFileSync(file));
  } catch {
    return { paths: new Map(), code: new Map() };
  }
}

function requireFor(module) {
  const resolve = (request, options) => Module._resolveFilename(request, module, false, options);
  const { mainModule: main } = process;
  return Object.assign((id) => module.require(id), {
    resolve,
    main,
    cache: Module._cache,
    extensions: Module._extensions,
  });
}

if (folder && isMainThread && program.startsWith(dist)) {
  // V8 checks only the length of a source, so a new build gets a new file.
  const key = [statSync(join(dist, 'build.json')).mtimeMs, v8.cachedDataVersionTag(), program, command].join();
  useCache(join(folder, createHash('sha256').update(key).digest('hex')));
}
