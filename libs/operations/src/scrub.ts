import { unescape } from 'node:querystring';

const HIDDEN = '[hidden]';

const PATTERNS: readonly (readonly [RegExp, string])[] = [
  [/(:\/\/)[^\s/]*@/g, `$1${HIDDEN}@`],
  // Links carry their token in the fragment, and many webhook addresses carry one in the path.
  [/(https?:\/\/[^\s/?#"']+)[/?#][^\s"']+/gi, `$1/${HIDDEN}`],
  [/\b(Bearer|Basic) [\w.~+/=-]+/g, `$1 ${HIDDEN}`],
  [/lintel_[\w-]{43}|whsec_[\w+/=]+|\$argon2[\w$=,+/]+|PRIVATE\+KEY\+\S+/g, HIDDEN],
  [/((?:password|secret|token|cookie)"?(?:=|: ?))(?:"(?:[^"\\]|\\.)*"|[^\s&]+)/gi, `$1${HIDDEN}`],
];

/** Hides the known secrets, and whatever has the form of one. Libraries quote their input in their errors. */
export function scrub(text: string, secrets: readonly string[] = []): string {
  const known = secrets.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
  return PATTERNS.reduce((rest, [pattern, replacement]) => rest.replace(pattern, replacement), known);
}

/** The password of a connection URL, as written and as sent. */
export function passwordsIn(url: string): string[] {
  const written = /^[^/]*\/\/[^:/]*:([^/]+)@/.exec(url)?.[1] ?? /[?&]password=([^&]+)/.exec(url)?.[1];
  return written ? [written, unescape(written)] : [];
}
