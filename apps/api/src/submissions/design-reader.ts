import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Checked } from '@lintel/design';
import { readDesign, type DesignFile } from '@lintel/formats';
import { BUILT_RENDERER } from '@lintel/reports';
import { Piscina } from 'piscina';

/** A thread loads built code only. */
const BUILT_READER = join(BUILT_RENDERER, '../../../../formats/src/design/read-design.js');
const QUICK_BYTES = 1_000_000;
const MEMORY_MB = 2048;

let turn: Promise<unknown> = Promise.resolve();

/** A long file is read on a thread of its own, one at a time, so that it holds up no other request. */
export function readDesignAside(bytes: Uint8Array): Promise<Checked<DesignFile>> {
  if (isQuick(bytes)) return Promise.resolve(readDesign(bytes));
  const read = turn.then(() => onThread(bytes));
  turn = read.catch(() => undefined);
  return read;
}

function isQuick(bytes: Uint8Array): boolean {
  if (bytes.length > QUICK_BYTES) return false;
  try {
    if (bytes[0] === 0x1f && bytes[1] === 0x8b) gunzipSync(bytes, { maxOutputLength: QUICK_BYTES });
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ERR_BUFFER_TOO_LARGE';
  }
}

async function onThread(bytes: Uint8Array): Promise<Checked<DesignFile>> {
  const worker = new Piscina({
    filename: BUILT_READER,
    name: 'readDesign',
    minThreads: 0,
    maxThreads: 1,
    resourceLimits: { maxOldGenerationSizeMb: MEMORY_MB },
  });
  try {
    return (await worker.run(bytes)) as Checked<DesignFile>;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    return { ok: false, problems: [{ code: 'design-too-complex', figures: {} }] };
  } finally {
    await worker.destroy();
  }
}
