import { clientAddress } from './client-address';

it.each([
  ['192.0.2.1', '198.51.100.1', '192.0.2.1'],
  ['::ffff:10.0.0.1', '198.51.100.1', '198.51.100.1'],
  ['10.0.0.1', '203.0.113.1, 198.51.100.1, 10.0.0.2', '198.51.100.1'],
  ['10.0.0.1', 'nonsense', '10.0.0.1'],
  ['10.0.0.1', undefined, '10.0.0.1'],
])('believes only trusted proxies: from %s, forwarded for %s', (remoteAddress, forwarded, expected) => {
  const request: any = { socket: { remoteAddress }, headers: { 'x-forwarded-for': forwarded } };
  expect(String(clientAddress(request, ['10.0.0.0/24']))).toBe(expected);
});
