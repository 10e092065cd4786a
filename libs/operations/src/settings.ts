import type { LogOptions } from './log';
import { passwordsIn } from './scrub';
import { VARIABLES } from './variables';

const OIDC = ['LINTEL_OIDC_ISSUER', 'LINTEL_OIDC_CLIENT_ID', 'LINTEL_OIDC_CLIENT_SECRET'];

export type Environment = Readonly<Record<string, string | undefined>>;

/** The message has a line for each faulty variable. It never quotes a value, which may hold a password. */
export class BadSettings extends Error {
  override readonly name = 'BadSettings';
}

/** What the operator sets in the environment. An empty variable counts as unset. */
export class Settings {
  /** The variables as they were given. */
  readonly environment: Environment;
  readonly databaseUrl?: string;
  readonly host?: string;
  readonly port?: number;
  /** Where metrics and health are served, if anywhere. */
  readonly monitor?: { readonly host: string; readonly port: number };
  readonly log: LogOptions;
  /** How long a service goes on serving after it has said that it is not ready. */
  readonly stopDelayMs: number;
  /** How long requests, and then runs, may take to end. */
  readonly drainMs: number;
  readonly trustedProxies: readonly string[];
  readonly mail?: { readonly smtpUrl: string; readonly from: string };
  readonly oidc?: { readonly issuer: URL; readonly clientId: string; readonly clientSecret: string };
  /** Private ranges that webhooks may reach. */
  readonly webhookAllowances: readonly string[];
  /** The wait after each failed email or webhook. After the last, the delivery is given up. */
  readonly retrySeconds: readonly number[];
  readonly requestsPerMinute: { readonly person: number; readonly address: number };
  /** The folder of the ledger's private key. */
  readonly ledgerKeys?: string;
  private address?: string;

  constructor(environment: Environment = process.env, { needsDatabaseUrl = false } = {}) {
    const given = Object.fromEntries(Object.entries(environment).filter(([, value]) => value?.trim()));
    const { data, error } = VARIABLES.safeParse(given);
    const faults = [
      ...(error?.issues ?? []).map(({ path, message }) => `${String(path[0])} is not valid. ${message}`),
      ...['LINTEL_MAIL_FROM', 'LINTEL_PUBLIC_URL']
        .filter((name) => given.LINTEL_SMTP_URL && !given[name])
        .map((name) => `${name} is missing. Email needs it, so set it or unset LINTEL_SMTP_URL.`),
      ...OIDC.filter((name) => !given[name] && OIDC.some((other) => given[other])).map(
        (name) => `${name} is missing. Set all of ${OIDC[0]}, ${OIDC[1]} and ${OIDC[2]}, or none.`,
      ),
    ];
    if (needsDatabaseUrl && !given.DATABASE_URL) {
      faults.push('DATABASE_URL is missing. Give postgres://USER:PASSWORD@HOST:5432/DATABASE.');
    }
    if (data?.LINTEL_MONITOR_PORT && data.LINTEL_MONITOR_PORT === data.PORT) {
      faults.push('LINTEL_MONITOR_PORT is the same as PORT. Give it a port of its own.');
    }
    if (!data || faults.length > 0) throw new BadSettings(faults.join('\n'));

    const { LINTEL_SMTP_URL: smtpUrl, LINTEL_MAIL_FROM: from } = data;
    this.environment = given;
    this.databaseUrl = data.DATABASE_URL;
    this.host = data.LINTEL_HOST;
    this.port = data.PORT;
    const { LINTEL_MONITOR_HOST: host, LINTEL_MONITOR_PORT: port } = data;
    this.monitor = port === undefined ? undefined : { host, port };
    const secrets = [data.DATABASE_URL, data.KURRENTDB_URL, smtpUrl].flatMap((url = '') => passwordsIn(url));
    if (data.LINTEL_OIDC_CLIENT_SECRET) secrets.push(data.LINTEL_OIDC_CLIENT_SECRET);
    this.log = { level: data.LINTEL_LOG_LEVEL, format: data.LINTEL_LOG_FORMAT, secrets };
    this.stopDelayMs = data.LINTEL_STOP_DELAY_SECONDS * 1000;
    this.drainMs = data.LINTEL_DRAIN_SECONDS * 1000;
    this.address = data.LINTEL_PUBLIC_URL;
    this.trustedProxies = data.LINTEL_TRUSTED_PROXIES;
    this.mail = smtpUrl && from ? { smtpUrl, from } : undefined;
    const {
      LINTEL_OIDC_ISSUER: issuer,
      LINTEL_OIDC_CLIENT_ID: clientId,
      LINTEL_OIDC_CLIENT_SECRET: clientSecret,
    } = data;
    this.oidc = issuer && clientId && clientSecret ? { issuer: new URL(issuer), clientId, clientSecret } : undefined;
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
