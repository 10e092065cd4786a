import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Settings } from './settings';
import { VARIABLES } from './variables';

it('needs no variable, and takes an empty one as unset', () => {
  const settings = new Settings({ LINTEL_SMTP_URL: '', LINTEL_RATE_LIMIT: ' ' });
  expect(settings).toMatchObject({ mail: undefined, webhookAllowances: [], requestsPerMinute: { person: 6000 } });
  settings.listeningAt('http://127.0.0.1:81');
  expect(settings.publicUrl).toBe('http://127.0.0.1:81');
});

it('reads what the operator gives', () => {
  const settings = new Settings({
    LINTEL_PUBLIC_URL: 'https://Permits.example.ca/',
    LINTEL_WEBHOOK_ALLOW: '10.1.2.3, fd00::/8,::1',
    LINTEL_RETRY_SECONDS: '0, 5',
  });
  settings.listeningAt('http://127.0.0.1:81');
  expect(settings.publicUrl).toBe('https://permits.example.ca');
  expect(settings).toMatchObject({ webhookAllowances: ['10.1.2.3/32', 'fd00::/8', '::1/128'], retrySeconds: [0, 5] });
});

it.each([
  ['PORT', '65536'],
  ['DATABASE_URL', 'mysql://db/lintel'],
  ['DATABASE_URL', 'postgres://me:a/b@db/lintel'],
  ['KURRENTDB_URL', 'http://events:2113'],
  ['KURRENTDB_URL', 'kurrentdb://'],
  ['KURRENTDB_URL', 'kurrentdb://a:2113,b:port'],
  ['LINTEL_HOST', '127.0.0.1:4000'],
  ['LINTEL_OIDC_ISSUER', 'http://login.example.ca'],
  ['LINTEL_LOG_LEVEL', 'loud'],
  ['LINTEL_DRAIN_SECONDS', '3601'],
  ['LINTEL_PUBLIC_URL', 'permits.example.ca'],
  ['LINTEL_PUBLIC_URL', 'https://example.ca/permits'],
  ['LINTEL_TRUSTED_PROXIES', '1'],
  ['LINTEL_WEBHOOK_ALLOW', '10.0.0.0/33'],
  ['LINTEL_MAIL_FROM', 'a@example.ca\nBcc: b@example.ca'],
  ['LINTEL_RETRY_SECONDS', '5,,6'],
  ['LINTEL_RATE_LIMIT', '0'],
])('refuses %s=%j', (name, value) => {
  expect(() => new Settings({ [name]: value })).toThrow(`${name} is not valid. Give`);
});

it('names every fault at once, and quotes no password', () => {
  const read = () => new Settings({ LINTEL_SMTP_URL: 'http://me:hunter2@example.ca' });
  expect(read).toThrow(/^LINTEL_SMTP_URL is not.*\nLINTEL_MAIL_FROM is missing.*\nLINTEL_PUBLIC_URL is missing/);
  expect(read).not.toThrow('hunter2');
});

it.each([
  ['DATABASE_URL', 'postgresql://me:a%2Fb@db:5432/lintel?sslmode=verify-full'],
  ['DATABASE_URL', 'postgres://me@/lintel?host=/run/postgresql'],
  ['KURRENTDB_URL', 'kurrentdb://events:2113?tls=false'],
  ['KURRENTDB_URL', 'esdb+discover://me:secret@a:2113,b:2113,c:2113'],
  ['LINTEL_HOST', '::'],
  ['LINTEL_DRAIN_SECONDS', '3600'],
])('takes %s=%j', (name, value) => {
  expect(new Settings({ [name]: value }).environment[name]).toBe(value);
});

it('refuses settings that do not go together', () => {
  expect(() => new Settings({ LINTEL_OIDC_CLIENT_ID: 'a' })).toThrow(/ISSUER is missing.*\n.*SECRET is missing/);
  expect(() => new Settings({ PORT: '81', LINTEL_MONITOR_PORT: '81' })).toThrow('a port of its own');
  expect(() => new Settings({}, { needsDatabaseUrl: true })).toThrow('DATABASE_URL is missing');
});

it('serves metrics only when asked, and then on loopback', () => {
  expect(new Settings({}).monitor).toBeUndefined();
  expect(new Settings({ LINTEL_MONITOR_PORT: '81' }).monitor).toEqual({ host: '127.0.0.1', port: 81 });
});

it('has a row in the manual for every variable', () => {
  const manual = readFileSync(join(__dirname, '../../../docs/operations.md'), 'utf8');
  const rows = [...manual.matchAll(/^\| `([A-Z_]+)` /gm)].map(([, name]) => name);
  expect(rows.sort()).toEqual(Object.keys(VARIABLES.shape).sort());
});
