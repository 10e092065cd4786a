import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import type { Checked, Figures } from '@lintel/design';
import { MAX_FILE_BYTES } from '@lintel/formats';

/** Where CanmetENERGY publishes the CWEC files, one zip a station. */
export const PUBLISHED_ADDRESS = 'https://github.com/canmet-energy/btap_weather/raw/refs/heads/main/historic';

const refuse = (code: string, figures: Figures = {}): Checked<never> => ({ ok: false, problems: [{ code, figures }] });

/** Gets `ADDRESS/NAME.zip`. It follows redirects, and carries no token. */
export async function downloadZip(address: string, name: string, timeoutSeconds: number): Promise<Checked<Buffer>> {
  const target = URL.canParse(address) ? new URL(address) : undefined;
  if (!target || !/^https?:$/.test(target.protocol) || target.username || target.password) {
    return refuse('weather-address-invalid');
  }
  if (!/^[\p{L}\p{N}][^\p{C}/\\]{0,199}$/u.test(name)) return refuse('weather-name-invalid');
  const zipName = `${encodeURIComponent(name.replace(/\.(zip|epw)$/i, ''))}.zip`;
  target.pathname = `${target.pathname.replace(/\/$/, '')}/${zipName}`;
  const url = target.origin + target.pathname;
  // A longer delay would overflow the timer, which would then fire at once.
  const signal = AbortSignal.timeout(Math.min(1000 * timeoutSeconds, 2 ** 31 - 1));
  try {
    const response = await fetch(target, { signal });
    if (response.ok) return await bounded(response);
    await response.body?.cancel();
    const { status } = response;
    return refuse(status === 404 ? 'weather-not-published' : 'weather-download-refused', { url, status });
  } catch (error) {
    if (signal.aborted) return refuse('weather-download-slow', { url, seconds: timeoutSeconds });
    const { cause, message } = error as Error & { cause?: NodeJS.ErrnoException };
    return refuse('weather-download-failed', { url, reason: cause?.code ?? cause?.message ?? message });
  }
}

async function bounded({ body }: Response): Promise<Checked<Buffer>> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const stream: AsyncIterable<Uint8Array> = Readable.fromWeb((body ?? new Blob([]).stream()) as ReadableStream);
  for await (const chunk of stream) {
    length += chunk.length;
    if (length > MAX_FILE_BYTES) return refuse('file-too-large', { limitMB: Math.floor(MAX_FILE_BYTES / 1e6) });
    chunks.push(chunk);
  }
  return { ok: true, value: Buffer.concat(chunks) };
}
