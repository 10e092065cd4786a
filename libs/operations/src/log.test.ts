import fc from 'fast-check';
import { correlate } from './correlation';
import { configureLog, log } from './log';
import { NEST_LOG } from './nest-log';
import { Settings } from './settings';

function written(environment: Record<string, string>, work: () => void) {
  configureLog('api', new Settings({ LINTEL_LOG_FORMAT: 'json', ...environment }).log);
  const write = jest.spyOn(process.stderr, 'write').mockReturnValue(true);
  work();
  const text = write.mock.calls.map(([line]) => line).join('');
  write.mockRestore();
  return text;
}

it('writes one JSON line, with the correlation id', () => {
  const text = written({}, () => correlate({ id: 'c-1' }, () => NEST_LOG.error('Two\nlines', 'at here', 'Engine')));
  expect(text.split('\n')).toHaveLength(2);
  const line = { level: 'ERROR', service: 'api', correlationId: 'c-1', context: 'Engine', stack: 'at here' };
  expect(JSON.parse(text)).toMatchObject({ ...line, msg: 'Two\nlines' });
});

it.each([
  'postgres://lintel:hunter2@db:5432/lintel',
  'postgres://lintel:a@hunter2@db/lintel',
  'postgres://db/lintel?password=hunter2&ssl=true',
  'kurrentdb://admin:hunter2@a:2113,b:2113',
  'Authorization: Bearer hunter2',
  `lintel_${'hunter2'.padEnd(43, 'x')}`,
  'whsec_hunter2+/=',
  '$argon2id$v=19$m=19456,t=2,p=1$salt$hunter2',
  'PRIVATE+KEY+lintel/0a+1b+hunter2',
  'https://permits.example.ca/reset#hunter2',
  'https://hooks.example.ca/services/hunter2',
  '{"newPassword":"a \\" hunter2"}',
])('hides the secret in %s', (quoted) => {
  const text = written({}, () => NEST_LOG.error(new Error(`Cannot use ${quoted} here`), 'Api'));
  expect(text).toContain('Cannot use');
  expect(text).not.toContain('hunter2');
});

it('leaves out the fields of an error', () => {
  const error = Object.assign(new Error('duplicate key'), { parameters: ['hunter2'] });
  expect(written({}, () => NEST_LOG.error(error))).not.toContain('hunter2');
});

it('hides any password of the settings, in whatever sentence', () => {
  const property = fc.property(fc.string(), (tail) => {
    const password = `hunter2${tail}`;
    const DATABASE_URL = `postgres://me:${encodeURIComponent(password)}@db/lintel`;
    const text = written({ DATABASE_URL }, () => log('warn', `The server refused ${password}`));
    expect(JSON.parse(text).msg).toBe('The server refused [hidden]');
  });
  fc.assert(property, { seed: 8 });
});

it('gives a terminal only trouble, and no control characters', () => {
  const text = written({ LINTEL_LOG_FORMAT: 'text' }, () => {
    log('info', 'Request');
    log('warn', 'A \u001b[2Jtitle', { queue: 'email' });
  });
  expect(text).toMatch(/^\S+ WARN A \uFFFD\[2Jtitle queue=email\n$/);
});
