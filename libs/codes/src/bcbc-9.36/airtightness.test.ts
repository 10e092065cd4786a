import { airtightnessFinding, leakageAreaNotices } from './airtightness';
import { house, near } from './testing/houses';

// In 360 m³, one air change an hour is 100 L/s.
const leakage = (airtightness: object, envelopeAreaM2: number) => ({
  airtightness: house({ airtightness }).airtightness,
  volumeM3: 360,
  envelopeAreaM2,
});
const AROUND = [-0.001, 0, 0.001];

describe.each([
  [3, 2.5, 1.2, 0.89],
  [4, 1.5, 0.72, 0.53],
  [5, 1, 0.48, 0.35],
] as const)('Step %d', (step, ach50, nla10, nlr50) => {
  const outcomes = (at: (over: number) => object, areaM2: number) =>
    AROUND.map((over) => airtightnessFinding(leakage(at(over), areaM2), step).outcome);

  it('is met by ACH50', () => {
    expect(outcomes((over) => ({ ach50: ach50 + over }), 100)).toEqual(['pass', 'pass', 'fail']);
  });

  it('is met by NLR50 alone', () => {
    expect(outcomes((over) => ({ ach50: 4 * nlr50 + over }), 400)).toEqual(['pass', 'pass', 'fail']);
    expect(airtightnessFinding(leakage({ ach50: 4 * nlr50 }, 400), step)).toMatchObject({
      actual: near(nlr50),
      limit: nlr50,
      unit: 'L/(s·m²)',
    });
  });

  it('is met by NLA10 alone', () => {
    const at = (over: number) => ({ ach50: 1.1 * ach50, leakageAreaCm2: 256 * nla10 + over });
    expect(outcomes(at, 256)).toEqual(['pass', 'pass', 'fail']);
  });
});

it('is undetermined without a value', () => {
  expect(airtightnessFinding(leakage({ prescriptiveAirBarrier: true }, 300), 3)).toMatchObject({
    outcome: 'undetermined',
    missing: 'airtightness.ach50',
  });
});

// 500 L/s at 50 Pa is 170 L/s at 10 Pa, or 683 cm². With an exponent of 1 it would be 402 cm².
it('does not pass on a leakage area that the air changes rule out', () => {
  const at = (leakageAreaCm2: number) => airtightnessFinding(leakage({ ach50: 5, leakageAreaCm2 }, 400), 3).outcome;
  expect([401, 403].map(at)).toEqual(['fail', 'pass']);
});

it('warns of a leakage area more than a tenth too small', () => {
  const at = (leakageAreaCm2: number) => leakageAreaNotices(leakage({ ach50: 5, leakageAreaCm2 }, 400)).length;
  expect([614, 616, 900].map(at)).toEqual([1, 0, 0]);
});
