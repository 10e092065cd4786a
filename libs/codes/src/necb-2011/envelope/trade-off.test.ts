import { outcomeOf } from '../../verdict';
import { survey } from '.';
import { basisOf, block, box, findingOf, ROOF, SLAB, walls } from './testing/box';

const traded = (changes, options = {}) => survey(basisOf(box(changes), { path: 'trade-off', ...options })).tradeOff();
const SIMPLE = { envelope: { tradeOff: 'simple' } };
const DETAILED = { envelope: { tradeOff: 'detailed' } };

describe('the simple trade-off', () => {
  const glassy = (uValue) => ({
    surfaces: [...walls([150, 100, 100, 100]), ROOF, SLAB],
    parts: { wall: { uValue: 0.25 } },
    types: { glass: { uValue } },
  });

  it('example 3: better glass pays for more of it', () => {
    const { findings, worksheets } = traded(glassy(1.8));
    expect(findingOf(findings, 'vertical-trade-off')).toMatchObject({ actual: 947.5, limit: expect.closeTo(963.1, 1) });
    expect(outcomeOf(findings)).toBe('complies');
    expect(worksheets[0].rows.filter((row) => row[1] === 'envelope-total').map((row) => [row[3], row[5]])).toEqual([
      [1000, 947.5],
      [1000, 963.1],
    ]);
    expect(outcomeOf(traded({ ...glassy(1.84), ...SIMPLE }).findings)).toBe('does-not-comply');
  });

  it.each([
    ['a roof', { roof: { uValue: 0.19 } }, {}],
    ['a slab', { slab: { uValue: 0.8 } }, {}],
    ['a radiant wall', { wall: { embeddedHeating: true } }, {}],
    ['leaky windows', {}, { glass: { airLeakageLpsPerM2: 0.3 } }],
  ])('does not let small windows pay for %s', (_, parts, types) => {
    expect(outcomeOf(traded({ parts, types, ...SIMPLE }).findings)).toBe('does-not-comply');
  });

  it('is closed to additions and below 18 °C', () => {
    const outcome = (more, options = {}) => outcomeOf(traded({ ...glassy(1.8), ...SIMPLE, ...more }, options).findings);
    expect(outcome({ building: { type: 'office', storeys: 1, addition: 'alone' } })).toBe('does-not-comply');
    expect([17.9, 18].map((office) => outcome({}, { heatingC: { office } }))).toEqual(['does-not-comply', 'complies']);
  });

  it('leaves the verdict open while the detailed one cannot be run', () => {
    expect(outcomeOf(traded(glassy(1.84)).findings)).toBe('undetermined');
  });
});

describe('the detailed trade-off', () => {
  const run = (changes, options = {}) => traded({ ...DETAILED, ...changes }, { heatingC: {}, ...options });

  it('lets small windows pay for a roof, but not for anything', () => {
    expect(outcomeOf(traded({ parts: { roof: { uValue: 0.25 } } }, { heatingC: {} }).findings)).toBe('complies');
    expect(outcomeOf(traded({ parts: { roof: { uValue: 1 } } }, { heatingC: {} }).findings)).toBe('does-not-comply');
  });

  it('heats a blind box as degree-days say, whatever its gains and colour', () => {
    const design = (absorptance) => ({ surfaces: [...walls([]), ROOF], parts: { wall: { absorptance } } });
    const { actual } = findingOf(run(design(0.7), { heatingC: { office: 18 } }).findings, 'detailed-trade-off');
    // 247 + 183 W/K of fabric and 500 L/s × 1.2 of leakage, over Ottawa's 4440 degree-days, is 395 GJ before the sun.
    expect(actual).toBeGreaterThan(0.85 * 395);
    expect(actual).toBeLessThan(1.05 * 395);
    const loaded = run(design(0.1), { heatingC: { office: 18 }, loads: { equipmentW: 20_000, outdoorAirLps: 500 } });
    expect(findingOf(loaded.findings, 'detailed-trade-off').actual).toBe(actual);
  });

  it('gives the reference the most windows and skylights', () => {
    const { rows } = run({}).worksheets.find(({ id }) => id === 'necb-detailed-envelopes');
    expect(rows).toEqual(
      expect.arrayContaining([
        ['fdwr', '%', 20, 36.6667],
        ['skylight-ratio', '%', 0, 5],
      ]),
    );
  });

  it('heats the reference of a semi-heated building to 18 °C, unless its heaters are oversized', () => {
    const design = (capacityKw) => ({
      parts: { wall: { uValue: 1 } },
      blocks: [block('office', [...walls(), ROOF], { hvac: { baseboards: { source: 'electric', capacityKw } } })],
    });
    const options = { heatingC: { office: 8 } };
    const loadKw = basisOf(box(design(1)), options).modelled.shell.loadsOf('office').peakHeatingW / 1000;
    expect([1.05, 1.06].map((factor) => outcomeOf(run(design(factor * loadKw), options).findings))).toEqual([
      'complies',
      'does-not-comply',
    ]);
  });
});
