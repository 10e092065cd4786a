/** Any other content goes as plain bytes, whatever its name says. None of these can carry a page. */
const TYPES = { '%PDF-': 'application/pdf', '\x89PNG\r\n': 'image/png', '\xff\xd8\xff': 'image/jpeg' };

/** A person's file is saved, never shown as a page of this site, and never kept in a cache that outlives an erasure. */
export function downloadHeaders(name: string, bytes: Buffer): Record<string, string> {
  const head = bytes.toString('latin1', 0, 8);
  const type = Object.entries(TYPES).find(([signature]) => head.startsWith(signature))?.[1];
  return {
    'Content-Type': type ?? 'application/octet-stream',
    'Content-Length': String(bytes.length),
    'Content-Disposition': disposition(name),
    'Content-Security-Policy': "default-src 'none'; sandbox",
    'X-Content-Type-Options': 'nosniff',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Cache-Control': 'no-store',
  };
}

/** RFC 6266. Invisible characters go, because one that turns the text around can disguise an extension. */
function disposition(name: string): string {
  const safe = name.replace(/[\p{C}\\/:*?"<>|]/gu, '_').replace(/^[\s.]+|[\s.]+$/g, '') || 'file';
  const plain = safe
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w .()-]/g, '_');
  const encoded = encodeURIComponent(safe).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}
