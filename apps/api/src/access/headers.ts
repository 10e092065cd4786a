import type { IncomingHttpHeaders } from 'node:http';
import type { Language } from '@lintel/messages';
import { parse } from 'cookie';
import type { CookieOptions } from 'express';

export function bearerToken({ authorization = '' }: IncomingHttpHeaders): string | undefined {
  return /^Bearer +(\S+)$/i.exec(authorization)?.[1];
}

/** Whether a page of another origin made the request. A link that someone follows does not count. */
export function isCrossOrigin(headers: IncomingHttpHeaders, publicUrl: string): boolean {
  const { origin, host, 'sec-fetch-site': site = 'none', 'sec-fetch-mode': mode } = headers;
  if (origin === undefined) return !['none', 'same-origin'].includes(String(site)) && mode !== 'navigate';
  return origin !== publicUrl && origin !== `${new URL(publicUrl).protocol}//${host}`;
}

/** English or French, if the request prefers either. */
export function askedLanguage({ 'accept-language': header = '' }: IncomingHttpHeaders): Language | undefined {
  const [best] = header
    .split(',')
    .flatMap((range) => {
      const language = /^\s*(en|fr)\b/i.exec(range)?.[1]?.toLowerCase() as Language | undefined;
      const weight = Number(/q=([\d.]+)/.exec(range)?.[1] ?? 1);
      return language && weight > 0 ? [{ language, weight }] : [];
    })
    .sort((a, b) => b.weight - a.weight);
  return best?.language;
}

/** Over HTTPS, the prefix keeps a neighbouring subdomain from planting one. */
export class Cookie {
  readonly name: string;
  readonly options: CookieOptions;

  constructor(purpose: 'session' | 'oidc', publicUrl: string) {
    const secure = publicUrl.startsWith('https:');
    this.name = `${secure ? '__Host-' : ''}lintel-${purpose}`;
    this.options = { httpOnly: true, sameSite: 'lax', secure, path: '/' };
  }

  read({ cookie = '' }: IncomingHttpHeaders): string | undefined {
    return parse(cookie)[this.name];
  }
}
