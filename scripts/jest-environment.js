// Jest's Node environment, with an ordinary global object. In Jest's own, each look-up of a global such as `Math` goes
// through an interceptor and a proxy, which doubles the time of a test that simulates.
const vm = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

// Jest compiles every module again for each test file. A script, unlike a function, can serve many contexts, so a
// worker compiles a module once. Each test file still runs its own instance of it.
const { compileFunction } = vm;
const compiled = new Map();
vm.compileFunction = (source, parameters, options) => {
  if (!options?.parsingContext) return compileFunction(source, parameters, options);
  const { filename, parsingContext } = options;
  const code = `(function (${parameters}) {\n${source}\n})`;
  try {
    if (compiled.get(filename)?.code !== code) {
      compiled.set(filename, { code, script: new vm.Script(code, { filename, lineOffset: -1 }) });
    }
  } catch {
    // Jest explains a syntax error, and knows what to do with a #! line.
    return compileFunction(source, parameters, options);
  }
  return compiled.get(filename).script.runInContext(parsingContext);
};

module.exports = class PlainGlobalEnvironment extends TestEnvironment {
  constructor(config, context) {
    // Jest has no option for this, and makes the context in its constructor.
    const { createContext } = vm;
    vm.createContext = () => createContext(vm.constants.DONT_CONTEXTIFY);
    try {
      super(config, context);
    } finally {
      vm.createContext = createContext;
    }
  }
};
