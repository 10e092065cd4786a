const SITE = 'https://lintel.invalid';

/** The address if it is a path of this site, as a browser reads it. Otherwise the first page. */
export function ownPath(asked: string | null): string {
  if (!asked?.startsWith('/') || !URL.canParse(asked, SITE)) return '/';
  const { origin, pathname, search, hash } = new URL(asked, SITE);
  return origin === SITE && !pathname.startsWith('//') ? pathname + search + hash : '/';
}
