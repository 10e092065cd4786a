import ipaddr from 'ipaddr.js';
import { z } from 'zod';

export type Environment = Readonly<Record<string, string | undefined>>;

/** The message has a line for each faulty variable. It never quotes a value, which may hold a password. */
export class BadSettings extends Error {
  override readonly name = 'BadSettings';
}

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

const VARIABLES = z.object({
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
});

/** What the operator sets in the environment. An empty variable counts as unset. */
export class Settings {
  /** For settings that a feature validates itself. */
  readonly environment: Environment;
  readonly port?: number;
  readonly trustedProxies: readonly string[];
  readonly mail?: { readonly smtpUrl: string; readonly from: string };
  /** Private ranges that webhooks may reach. */
  readonly webhookAllowances: readonly string[];
  /** The wait after each failed email or webhook. After the last, the delivery is given up. */
  readonly retrySeconds: readonly number[];
  readonly requestsPerMinute: { readonly person: number; readonly address: number };
  /** The folder of the ledger's private key. */
  readonly ledgerKeys?: string;
  private address?: string;

  constructor(environment: Environment = process.env) {
    const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value?.trim()));
    const { data, error } = VARIABLES.safeParse(given);
    const faults = [
      ...(error?.issues ?? []).map(({ path, message }) => `${String(path[0])} is not valid. ${message}`),
      ...['LINTEL_MAIL_FROM', 'LINTEL_PUBLIC_URL']
        .filter((name) => given.LINTEL_SMTP_URL && !given[name])
        .map((name) => `${name} is missing. Email needs it, so set it or unset LINTEL_SMTP_URL.`),
    ];
    if (!data || faults.length > 0) throw new BadSettings(faults.join('\n'));

    const { LINTEL_SMTP_URL: smtpUrl, LINTEL_MAIL_FROM: from } = data;
    this.environment = given;
    this.port = data.PORT;
    this.address = data.LINTEL_PUBLIC_URL;
    this.trustedProxies = data.LINTEL_TRUSTED_PROXIES;
    this.mail = smtpUrl && from ? { smtpUrl, from } : undefined;
    this.webhookAllowances = data.LINTEL_WEBHOOK_ALLOW;
    this.ledgerKeys = data.LINTEL_LEDGER_KEYS;
    this.retrySeconds = data.LINTEL_RETRY_SECONDS;
    this.requestsPerMinute = { person: data.LINTEL_RATE_LIMIT, address: data.LINTEL_ANONYMOUS_RATE_LIMIT };
  }

  /** An origin, for links. Unless the operator gave one, it is known only once the server listens. */
  get publicUrl(): string {
    return this.address ?? 'http://127.0.0.1:4000';
  }

  listeningAt(origin: string): void {
    this.address ??= origin;
  }
}
