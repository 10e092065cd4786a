import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { canonicalJson, hashOf } from './hash';

it('writes the canonical form of RFC 8785', () => {
  const value = { b: [1e30, 4.5, 0.002, -0], é: null, a: '€\n', 10: true, 9: false, left: undefined };
  expect(canonicalJson(value)).toBe('{"10":true,"9":false,"a":"€\\n","b":[1e+30,4.5,0.002,0],"é":null}');
});

it.each([NaN, Infinity, '\ud800', undefined])('refuses %p', (value) => {
  expect(() => hashOf(value)).toThrow();
});

it("agrees with Node's SHA-256 and UTF-8", () => {
  const property = fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
    expect(hashOf(value)).toBe(createHash('sha256').update(canonicalJson(value)).digest('hex'));
  });
  fc.assert(property, { seed: 1 });
});
