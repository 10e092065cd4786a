// For the processes of tests. They live for seconds, and by default spend much of their CPU on optimizing code that
// will not run again. No size of the heap belongs here: it would override the memory limit of a calculator's thread.
module.exports = ['--no-flush-bytecode'];
// Later versions of V8 do not know this flag.
if (process.versions.node.startsWith('20.')) module.exports.push('--interrupt-budget=600000');
