import fc from 'fast-check';
import { faultOfUrl, mayReach } from './webhook-address';

// Nothing here connects. The ranges are those of IANA's special-purpose registries.
it.each([
  ...['0.0.0.0', '10.0.0.0', '10.255.255.255', '100.64.0.0', '100.127.255.255', '127.0.0.1', '169.254.0.1'],
  ...['172.16.0.0', '172.31.255.255', '192.0.0.1', '192.168.0.1', '198.18.0.1', '224.0.0.1', '255.255.255.255'],
  ...['::', '::1', '::ffff:127.0.0.1', '::7f00:1', '64:ff9b::a00:1', '2002:a00:1::', 'fd00::1', 'fe80::1%eth0'],
  ...['fec0::1', 'ff02::1', 'example.ca', ''],
])('refuses %j', (ip) => expect(mayReach(ip, [])).toBe(false));

it.each(['9.255.255.255', '11.0.0.0', '100.63.255.255', '100.128.0.0', '172.15.255.255', '172.32.0.0', '2600::1'])(
  'takes %s as public',
  (ip) => expect(mayReach(ip, [])).toBe(true),
);

it('allows the range given and no more', () => {
  const allowed = ['10.0.255.255', '10.1.0.0', '10.1.0.255', '10.1.1.0', '::1'].map((ip) =>
    mayReach(ip, ['10.1.0.0/24']),
  );
  expect(allowed).toEqual([false, true, true, false, false]);
});

it('judges an IPv4 address the same however it is written', () => {
  const property = fc.property(fc.ipV4(), (ip) => {
    const number = ip.split('.').reduce((sum, part) => sum * 256 + Number(part), 0);
    const faults = [ip, number, `0x${number.toString(16)}`, `[::ffff:${ip}]`].map((host) =>
      faultOfUrl(`http://${host}/`, []),
    );
    expect(new Set(faults)).toEqual(new Set([mayReach(ip, []) ? undefined : 'webhook-address-private']));
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});

it('takes only web URLs without credentials, up to 2,000 characters', () => {
  const ofLength = (length: number) => 'https://example.ca/'.padEnd(length, 'x');
  for (const url of ['', 'example.ca', 'ftp://example.ca', 'https://a:b@example.ca', ofLength(2001)]) {
    expect(faultOfUrl(url, [])).toBe('webhook-url-invalid');
  }
  expect(faultOfUrl(ofLength(2000), [])).toBeUndefined();
  expect(faultOfUrl('http://localhost/', [])).toBe('webhook-address-private');
});
