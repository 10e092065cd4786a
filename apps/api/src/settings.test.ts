import { Settings } from './settings';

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
