import fc from 'fast-check';
import { parseQuantity } from './parse-quantity';
import { quantityOfField } from './quantities';

function read(field: string, text: string | number, notation = {}) {
  const parsed = parseQuantity(text, quantityOfField(field), notation);
  return parsed.ok ? parsed.value : parsed.problems[0]!.code;
}

// By hand, from 1 ft = 0.3048 m, R-1 = 0.1761102 m²·K/W, 1 Btu/h = 0.2930711 W and 1 cfm = 0.4719474 L/s.
it.each([
  ['rsi', 'R-22', 3.874424],
  ['edgeRsi', 'r 7,5', 1.320826],
  ['rsi', 'RSI-3.08', 3.08],
  ['rsi', '3,08', 3.08],
  ['rsi', '3.08 m²·K/W', 3.08],
  ['uValue', '0.30 Btu/(h·ft²·°F)', 1.703479],
  ['uValue', '1,4 W/m2K', 1.4],
  ['areaM2', '1200 ft²', 111.483648],
  ['areaM2', '1\u202f200 pi2', 111.483648],
  ['areaM2', '1,200.0 sq. ft.', 111.483648],
  ['volumeM3', '1.200,5', 1200.5],
  ['volumeL', '50 US gal', 189.270589],
  ['supplyLps', '50 cfm', 23.597372],
  ['capacityKw', '60000 Btu/h', 17.584264],
  ['capacityKw', '2 tons', 7.033706],
  ['heightM', `8'6"`, 2.5908],
  ['heightM', '8’-6½”', 2.6035],
  ['heightM', '8 ft 6 in', 2.5908],
  ['heightM', "8'", 2.4384],
  ['flueDiameterMm', '5 1/2"', 139.7],
  ['widthM', '900mm', 0.9],
  ['widthM', '0,900', 0.9],
  ['outdoorC', '−13 °F', -25],
  ['allowedRiseK', '9 °F', 5],
  ['facing', '135°', 135],
  ['powerW', '1.5e2', 150],
  // With the factors of NIST Special Publication 811, Appendix B.
  ['densityWPerM2', '1 W/ft²', 10.76391],
  ['lpsPerM2', '0.06 cfm/ft²', 0.3048],
  ['lpsPerPerson', '5 cfm', 2.359737],
  ['pressurePa', '1 in w.c.', 249.08891],
  ['headKpa', '10 psi', 68.947573],
  ['headKpa', '60 ft w.c.', 179.344015],
  ['contentsKjPerM2K', '1 Btu/(ft²·°F)', 20.441748],
  ['conductivityWPerMK', '1 Btu·in/(h·ft²·°F)', 0.144228],
  ['illuminanceLx', '1 fc', 10.76391],
])('reads %s of %s', (field, text, expected) => {
  expect(read(field, text)).toBeCloseTo(expected, 5);
});

it('lands exactly on a limit', () => {
  expect([read('efficiency', '95 %'), read('efficiency', '57%'), read('widthM', '36 in')]).toEqual([
    0.95, 0.57, 0.9144,
  ]);
});

it.each([
  ['areaM2', '1,200', 'number-ambiguous'],
  ['capacityKw', '60,000 Btu/h', 'number-ambiguous'],
  ['areaM2', '12 ft', 'unit-wrong-kind'],
  ['uValue', 'R-3', 'unit-wrong-kind'],
  ['areaM2', `8'6"`, 'unit-wrong-kind'],
  ['uValue', 'U-0.30', 'unit-ambiguous'],
  ['volumeL', '50 gal', 'unit-ambiguous'],
  ['areaM2', '3 constructor', 'unit-unknown'],
  ['storageLPerM2', '3 ft²', 'unit-unwanted'],
  ['densityWPerM2', '3 ft²', 'unit-wrong-kind'],
  ['heightM', `8'12"`, 'number-unreadable'],
  ['rsi', '3-4', 'number-unreadable'],
  ['rsi', '3 4', 'number-unreadable'],
  ['rsi', '1.2.3', 'number-unreadable'],
  ['rsi', 'R-22+5', 'number-unreadable'],
  ['rsi', '1'.repeat(100_000), 'number-unreadable'],
])('refuses %s of %.20s as %s', (field, text, code) => {
  expect(read(field, text)).toBe(code);
});

it('follows the notation of the file, where the value gives none of its own', () => {
  expect(read('widthM', '1,219', { decimalComma: true })).toBe(1.219);
  expect(read('widthM', '1.219', { decimalComma: true })).toBe('number-ambiguous');
  expect([read('widthM', 10, { unit: 'ft' }), read('widthM', '10 m', { unit: 'ft' })]).toEqual([3.048, 10]);
});

it('gives back any metric number to the last bit', () => {
  const property = fc.property(fc.double({ min: 1e-3, max: 1e5, noNaN: true }), (n) => read('areaM2', `${n} m²`) === n);
  fc.assert(property, { seed: 1 });
});
