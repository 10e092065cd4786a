import { constants, PerformanceObserver, type PerformanceEntry } from 'node:perf_hooks';
import { getHeapStatistics } from 'node:v8';

// Preloaded into a process with --require. At its end it writes its peaks to standard error, in bytes.

/** What is still in use after a full collection, which leaves out garbage that V8 has not yet bothered with. */
let held = 0;
new PerformanceObserver((list) => {
  const collections = list.getEntries() as (PerformanceEntry & { detail: { kind: number } })[];
  if (!collections.some(({ detail }) => detail.kind === constants.NODE_PERFORMANCE_GC_MAJOR)) return;
  held = Math.max(held, getHeapStatistics().used_heap_size);
}).observe({ entryTypes: ['gc'] });

process.on('exit', () => console.error(JSON.stringify({ held, resident: 1024 * process.resourceUsage().maxRSS })));
