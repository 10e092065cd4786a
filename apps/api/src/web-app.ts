import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { RequestHandler } from 'express';

const BUILT = join(__dirname, '../../../web');
const ASSET = /^\/assets\/[\w-]+(\.[\w-]+)*\.(js|css|svg)$/;
const PAGE = /^\/($|(account|admin|audit|invitation|queue|reset|sign-in|submissions|verify)(\/|$))/;

/** Nothing loads from, or is sent to, another site. */
function policy(styleNonce?: string): string {
  const styles = styleNonce ? `'self' 'nonce-${styleNonce}'` : "'self'";
  return [
    "default-src 'none'",
    "script-src 'self'",
    `style-src ${styles}`,
    "img-src 'self'",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

/** Serves the built web app, and puts the protective headers on every answer. */
export function webApp(): RequestHandler {
  const assets = new Map<string, { plain: Buffer; gzipped: Buffer }>();
  return async (request, response, next) => {
    response.set({
      'X-Content-Type-Options': 'nosniff',
      'Referrer-Policy': 'same-origin',
      'Content-Security-Policy': policy(),
    });
    const { method, path } = request;
    if (method !== 'GET' && method !== 'HEAD') return next();

    if (PAGE.test(path)) {
      const nonce = randomBytes(16).toString('base64');
      const page = await readFile(join(BUILT, 'index.html'), 'utf8');
      response.set({ 'Content-Security-Policy': policy(nonce), 'Cache-Control': 'no-store' });
      return void response.type('html').send(page.replace('STYLE_NONCE', nonce));
    }
    const extension = ASSET.exec(path)?.[2];
    if (!extension) return next();
    let asset = assets.get(path);
    if (!asset) {
      const plain = await readFile(join(BUILT, path)).catch(() => undefined);
      if (!plain) return next();
      assets.set(path, (asset = { plain, gzipped: gzipSync(plain) }));
    }
    const zipped = request.acceptsEncodings('gzip') === 'gzip';
    // An asset's name holds the hash of its content.
    response.set('Cache-Control', 'public, max-age=31536000, immutable').vary('Accept-Encoding').type(extension);
    if (zipped) response.set('Content-Encoding', 'gzip');
    response.send(zipped ? asset.gzipped : asset.plain);
  };
}
