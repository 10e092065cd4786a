import { askedLanguage, Cookie, isCrossOrigin } from './headers';
import { networkOf } from './sign-in/password-check';
import { passwordProblems } from './sign-in/passwords';

const OURS = 'https://permits.example.ca';

it.each([
  [{}, false],
  [{ origin: OURS }, false],
  [{ origin: 'https://alias.example.ca', host: 'alias.example.ca' }, false],
  [{ 'sec-fetch-site': 'cross-site', 'sec-fetch-mode': 'navigate' }, false],
  [{ 'sec-fetch-site': 'same-site', 'sec-fetch-mode': 'no-cors' }, true],
  [{ origin: 'https://other.example.ca', 'sec-fetch-mode': 'navigate' }, true],
  [{ origin: 'http://permits.example.ca', host: 'permits.example.ca' }, true],
  [{ origin: 'null' }, true],
])('%j is cross-origin: %s', (headers, expected) => {
  expect(isCrossOrigin(headers, OURS)).toBe(expected);
});

it('ties the cookie to one host over HTTPS', () => {
  expect(new Cookie('session', OURS)).toMatchObject({ name: '__Host-lintel-session', options: { secure: true } });
});

it.each([
  ['de, en;q=0.5, FR-ca;q=0.8', 'fr'],
  ['en-CA,fr', 'en'],
  ['fr;q=0, *', undefined],
])('reads Accept-Language %s as %s', (header, language) => {
  expect(askedLanguage({ 'accept-language': header })).toBe(language);
});

it('counts one IPv6 subscriber, or one IPv4 address however written, as one network', () => {
  expect(networkOf('2001:db8::1')).toBe(networkOf('2001:db8::2'));
  expect(networkOf('2001:db8::1')).not.toBe(networkOf('2001:db8:0:1::1'));
  expect(networkOf('::ffff:192.0.2.1')).toBe(networkOf('192.0.2.1'));
});

it('takes a password of 12 to 256 characters', () => {
  const faults = [11, 12, 256, 257].map((length) => passwordProblems('abcde'.repeat(60).slice(0, length)).length);
  expect(faults).toEqual([1, 0, 0, 1]);
});
