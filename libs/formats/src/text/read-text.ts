import { gunzipSync } from 'node:zlib';
import type { Checked } from '@lintel/design';
import { lineAt, refuse } from '../refuse';

/** The most that a file may hold, before and after unpacking. */
export const MAX_FILE_BYTES = 20_000_000;

// A byte-order mark, accented letters and typographic punctuation, which text in a code page all but never decodes to.
export const SURELY_UTF8 = /[\ufeff\xc0-\xff\u2010-\u2027]/;
const SIGNATURES = { 'PK\x03\x04': 'ZIP', '%PDF': 'PDF', '\x89PNG': 'PNG', '\xff\xd8\xff': 'JPEG' };

/** The one place where bytes become text: unpacked, decoded, composed, and with `\n` ending each line. */
export function readText(bytes: Uint8Array): Checked<string> {
  const unpacked = unpack(bytes);
  if (!unpacked.ok) return unpacked;
  const head = String.fromCharCode(...unpacked.value.subarray(0, 200));
  const format = Object.entries(SIGNATURES).find(([signature]) => head.startsWith(signature))?.[1];
  if (format) return refuse('file-other-format', { format });
  const decoded = decode(unpacked.value, head);
  if (!decoded.ok) return decoded;

  // Old Windows tools end a file with Ctrl-Z.
  const text = decoded.value.endsWith('\x1a') ? decoded.value.slice(0, -1) : decoded.value;
  if (text.includes('\0') || /[^\P{Cc}\s\x80-\x9f]/u.test(text.slice(0, 200))) return refuse('file-binary');
  if (!/\S/.test(text)) return refuse('file-empty');
  return {
    ok: true,
    value: text
      .replace(/^\ufeff+/, '')
      .replace(/\r\n?/g, '\n')
      .normalize('NFC'),
  };
}

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Takes off gzip, if it is there. */
export function unpack(bytes: Uint8Array): Checked<Uint8Array> {
  const tooLarge = refuse('file-too-large', { limitMB: MAX_FILE_BYTES / 1e6 });
  if (bytes.length > MAX_FILE_BYTES) return tooLarge;
  if (!isGzip(bytes)) return { ok: true, value: bytes };
  try {
    return { ok: true, value: gunzipSync(bytes, { maxOutputLength: MAX_FILE_BYTES, chunkSize: 1 << 21 }) };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE') return tooLarge;
    return refuse(code === 'Z_BUF_ERROR' ? 'gzip-truncated' : 'gzip-damaged');
  }
}

function decode(bytes: Uint8Array, head: string): Checked<string> {
  const wide = wideEncoding(head);
  if (wide === 'UTF-32') return refuse('encoding-unknown', { encoding: wide });
  if (wide) return { ok: true, value: new TextDecoder(wide).decode(bytes) };
  try {
    // Editors save as UTF-8 and leave the old declaration in place, so valid UTF-8 wins over what is declared.
    return { ok: true, value: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    const lossy = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    if (SURELY_UTF8.test(lossy)) return refuse('encoding-mixed', {}, lineAt(lossy, lossy.indexOf('\ufffd')));
    return decodeCodePage(bytes, codePageOf(head));
  }
}

export function wideEncoding(head: string): 'utf-16le' | 'utf-16be' | 'UTF-32' | undefined {
  if (head.startsWith('\xff\xfe\0\0') || head.startsWith('\0\0\xfe\xff')) return 'UTF-32';
  const zeros = [0, 1, 2, 3].map((i) => (head[i] === '\0' ? '0' : 'x')).join('');
  if (head.startsWith('\xff\xfe') || zeros === 'x0x0') return 'utf-16le';
  if (head.startsWith('\xfe\xff') || zeros === '0x0x') return 'utf-16be';
  return undefined;
}

export function codePageOf(head: string): string {
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]{1,40})/.exec(head)?.[1];
  // English and French Windows both save in this code page.
  return declared === undefined || /^utf/i.test(declared) ? 'windows-1252' : declared;
}

function decodeCodePage(bytes: Uint8Array, encoding: string): Checked<string> {
  try {
    // Without `stream`, some versions of Node read windows-1252 as Latin-1 and lose œ and the curly quotes.
    return { ok: true, value: new TextDecoder(encoding).decode(bytes, { stream: true }) };
  } catch {
    return refuse('encoding-unknown', { encoding });
  }
}
