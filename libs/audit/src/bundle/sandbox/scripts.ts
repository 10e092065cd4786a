/** Runs inside QuickJS, after the calculator. Only text crosses the border, either way. */
export const GUEST_CALL = `(function (text) {
  const { design, weather, options, tables, hot2000 } = JSON.parse(text);
  const { assess, simulate, compareWithHot2000 } = LintelCalculator;
  const parse = (json) => (json === undefined ? undefined : JSON.parse(json));
  if (!hot2000) return JSON.stringify(assess(design, parse(weather), options, parse(tables)));
  const simulated = simulate(design, parse(weather));
  return JSON.stringify(simulated.ok ? { ok: true, value: compareWithHot2000(hot2000, simulated.value) } : simulated);
})`;

/**
 * The worker thread's own script. It gives the guest no host function and no module loader.
 * QuickJS's own memory limit does not count the size of allocations in this build, so the WebAssembly memory is capped.
 */
export const HOST = `
const { parentPort, workerData } = require('node:worker_threads');
const { core, variant, source, call, input, limits } = workerData;
const { newQuickJSWASMModuleFromVariant, newVariant } = require(core);
const PAGES_PER_MB = 16;

const wasmMemory = new WebAssembly.Memory({ initial: 16 * PAGES_PER_MB, maximum: limits.memoryMb * PAGES_PER_MB });
let exhausted = false;
const grow = wasmMemory.grow.bind(wasmMemory);
wasmMemory.grow = (pages) => {
  exhausted = true;
  const before = grow(pages);
  exhausted = false;
  return before;
};

function calculate(quickJs) {
  const guest = quickJs.newContext();
  guest.runtime.setMaxStackSize(512 * 1024);
  const valueOf = ({ error, value }) => {
    if (!error) return value;
    throw new Error(guest.getString(guest.typeof(error) === 'string' ? error : guest.getProp(error, 'message')));
  };
  valueOf(guest.evalCode(source, 'calculator.js', { type: 'global' }));
  const entry = valueOf(guest.evalCode(call, 'call.js', { type: 'global' }));
  const output = valueOf(guest.callFunction(entry, guest.undefined, guest.newString(input)));
  if (guest.typeof(output) !== 'string') throw new Error('It returned no JSON');
  if (guest.getNumber(guest.getProp(output, 'length')) > limits.outputCharacters) {
    throw new Error('Its output is over ' + limits.outputCharacters + ' characters');
  }
  return guest.getString(output);
}

const silent = { print() {}, printErr() {} };
newQuickJSWASMModuleFromVariant(newVariant(require(variant).default, { wasmMemory, emscriptenModule: silent })).then(
  (quickJs) => {
    try {
      parentPort.postMessage({ output: calculate(quickJs) });
    } catch (error) {
      const reason = exhausted ? 'out-of-memory' : 'calculator-error';
      parentPort.postMessage({ reason, message: String(error.message).slice(0, 300) });
    }
  },
);`;
