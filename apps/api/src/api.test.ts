import { checkAddress } from './api';

it('keeps the demo to loopback', () => {
  for (const host of [undefined, '127.0.0.1', '::1', 'localhost'])
    expect(() => checkAddress({ host, demo: true })).not.toThrow();
  for (const host of ['0.0.0.0', '::', '']) expect(() => checkAddress({ host, demo: true })).toThrow('loopback only');
  expect(() => checkAddress({ host: '0.0.0.0', demo: false })).not.toThrow();
});
