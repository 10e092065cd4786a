import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { z } from 'zod';

const LOOPBACK = ['127.0.0.1', '[::1]', 'localhost'];

function text<Value>(fix: string, read: (value: string) => Value | undefined): z.ZodType<Value, string> {
  return z.string().transform((value, context) => {
    const result = read(value.trim());
    if (result === undefined) context.addIssue({ code: 'custom', message: fix });
    return result ?? z.NEVER;
  });
}

function url(value: string, protocols: readonly string[]): URL | undefined {
  const parsed = URL.canParse(value) ? new URL(value) : undefined;
  return parsed?.hostname && protocols.includes(parsed.protocol) ? parsed : undefined;
}

function list<Item>(value: string, read: (item: string) => Item | undefined): Item[] | undefined {
  const items = value.split(',').map((item) => read(item.trim()));
  return items.every((item) => item !== undefined) ? items : undefined;
}

function wholeNumber(value: string, min: number, max: number): number | undefined {
  return /^\d+$/.test(value) && Number(value) >= min && Number(value) <= max ? Number(value) : undefined;
}

/** An address stands for the range that holds it alone. */
function range(value: string): string | undefined {
  const [address = ''] = value.split('/');
  if (!ipaddr.IPv4.isValidFourPartDecimal(address) && !ipaddr.IPv6.isValid(address)) return undefined;
  const cidr = value.includes('/') ? value : `${value}/${value.includes(':') ? 128 : 32}`;
  return ipaddr.isValidCIDR(cidr) && !cidr.endsWith('/0') ? cidr : undefined;
}

const whole = (min: number, max: number): z.ZodType<number, string> =>
  text(`Give a whole number from ${min} to ${max}.`, (value) => wholeNumber(value, min, max));
const ranges = text('Give IP addresses or ranges between commas, such as 10.1.2.3,192.168.0.0/24.', (value) =>
  list(value, range),
);

const host = text('Give an IP address or a host name, with no port, such as 127.0.0.1 or 0.0.0.0.', (value) =>
  isIP(value) || z.regexes.hostname.test(value) ? value : undefined,
);
const oneOf = <Word extends string>(...words: Word[]): z.ZodType<Word, string> =>
  text(`Give one of ${words.join(', ')}.`, (value) => words.find((word) => word === value.toLowerCase()));

/** pg also takes a URL with no host, whose query names a socket. */
function isPostgresUrl(value: string): boolean {
  return /^postgres(ql)?:\/\//.test(value) && URL.canParse(value.replace('@/', '@socket/'));
}

/** A cluster's address lists several hosts, so it is no URL. */
function isKurrentUrl(value: string): boolean {
  const hosts = /^(?:kurrentdb|kurrent|kdb|esdb)(?:\+discover)?:\/\/(?:[^@/]+@)?([^@/?\s]+)\/?(?:\?\S*)?$/.exec(
    value,
  )?.[1];
  return hosts?.split(',').every((each) => url(`http://${each}`, ['http:'])) ?? false;
}

/** Every variable that a service reads. docs/operations.md has a row for each. */
export const VARIABLES = z.object({
  DATABASE_URL: text('Give postgres://USER:PASSWORD@HOST:5432/DATABASE, with the password percent-encoded.', (value) =>
    isPostgresUrl(value) ? value : undefined,
  ).optional(),
  KURRENTDB_URL: text('Give kurrentdb://USER:PASSWORD@HOST:2113, with the password percent-encoded.', (value) =>
    isKurrentUrl(value) ? value : undefined,
  ).optional(),
  LINTEL_HOST: host.optional(),
  PORT: whole(0, 65_535).optional(),
  LINTEL_PUBLIC_URL: text('Give the address that people use, with no path: https://permits.example.ca.', (value) => {
    const parsed = url(value, ['http:', 'https:']);
    return parsed && parsed.href === `${parsed.origin}/` ? parsed.origin : undefined;
  }).optional(),
  LINTEL_TRUSTED_PROXIES: ranges.default([]),
  LINTEL_SMTP_URL: text('Give smtp://USER:PASSWORD@HOST:587 or smtps://USER:PASSWORD@HOST:465.', (value) =>
    url(value, ['smtp:', 'smtps:']) ? value : undefined,
  ).optional(),
  LINTEL_MAIL_FROM: text('Give one email address, such as permits@example.ca.', (value) =>
    z.regexes.html5Email.test(value) ? value : undefined,
  ).optional(),
  LINTEL_WEBHOOK_ALLOW: ranges.default([]),
  LINTEL_RETRY_SECONDS: text('Give up to 30 waits in seconds, between commas, such as 5,300,1800.', (value) =>
    value.split(',').length > 30 ? undefined : list(value, (item) => wholeNumber(item, 0, 604_800)),
  ).default([5, 60, 300, 1800, 7200, 18_000, 36_000, 86_400, 86_400]),
  LINTEL_LEDGER_KEYS: z.string().optional(),
  LINTEL_RATE_LIMIT: whole(1, 1_000_000).default(6000),
  LINTEL_ANONYMOUS_RATE_LIMIT: whole(1, 1_000_000).default(600),
  LINTEL_OIDC_ISSUER: text('Give an https address, such as https://login.example.ca.', (value) =>
    url(value, ['https:']) || LOOPBACK.includes(url(value, ['http:'])?.hostname ?? '') ? value : undefined,
  ).optional(),
  LINTEL_OIDC_CLIENT_ID: z.string().trim().optional(),
  LINTEL_OIDC_CLIENT_SECRET: z.string().trim().optional(),
  LINTEL_MONITOR_PORT: whole(0, 65_535).optional(),
  LINTEL_MONITOR_HOST: host.default('127.0.0.1'),
  LINTEL_LOG_LEVEL: oneOf('debug', 'info', 'warn', 'error').optional(),
  LINTEL_LOG_FORMAT: oneOf('json', 'text').optional(),
  LINTEL_STOP_DELAY_SECONDS: whole(0, 300).default(0),
  LINTEL_DRAIN_SECONDS: whole(0, 3600).default(10),
  LINTEL_DEMO: oneOf('small', 'full').optional(),
});
