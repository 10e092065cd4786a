import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';
import canonicalize from 'canonicalize';

/** RFC 8785 canonical JSON. Throws on NaN, an infinity or a lone surrogate. */
export function canonicalJson(value: unknown): string {
  const text = canonicalize(value);
  if (text === undefined) throw new TypeError('The value has no JSON form');
  return text;
}

/** SHA-256 of the canonical JSON, in hexadecimal. */
export function hashOf(value: unknown): string {
  return bytesToHex(sha256(utf8(canonicalJson(value))));
}

// TextEncoder is no part of ECMAScript, and the sandbox lacks it.
function utf8(text: string): Uint8Array {
  const octets = /[\u0080-\uffff]/.test(text)
    ? text.replace(/[\u0080-\uffff]+/g, (run) =>
        encodeURIComponent(run).replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
      )
    : text;
  const bytes = new Uint8Array(octets.length);
  for (let i = 0; i < octets.length; i++) bytes[i] = octets.charCodeAt(i);
  return bytes;
}
