// Preloaded by `npm start`. npm runs a script through a shell, and neither passes on its own death: without this,
// killing npm would leave Lintel running unseen, holding its port and its data folder.
const { readFileSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

/** Changes when npm, or the shell between it and us, ends. */
function lineage() {
  try {
    const status = readFileSync(`/proc/${process.ppid}/status`, 'utf8');
    return /^Name:\s+\w*sh$/m.test(status) ? `${process.ppid} ${/^PPid:.*/m.exec(status)}` : process.ppid;
  } catch (error) {
    return error.code === 'ENOENT' ? process.ppid : undefined;
  }
}

if (isMainThread) {
  const atStart = lineage();
  const watch = setInterval(() => {
    if ((lineage() ?? atStart) !== atStart) process.kill(process.pid, 'SIGTERM');
  }, 200).unref();

  // A second signal would cut an orderly shutdown short.
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      clearInterval(watch);
      if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
    });
  }
}
