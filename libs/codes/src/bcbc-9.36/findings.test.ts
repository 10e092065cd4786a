import { adjustedTedi, energyFindings, metricsOf, type Metrics } from './findings';
import { STEPS, type Step } from './tables/steps';
import { zoneOf } from './tables/zones';
import { house, near } from './testing/houses';

const METRICS: Metrics = {
  hdd: 3000,
  floorAreaM2: 200,
  volumeM3: 500,
  cooledShare: 0,
  tedi: 0,
  meui: 0,
  energyGJ: { proposed: 50, reference: 100 },
  heatLossGJ: { proposed: 50, reference: 100 },
};
const find = (rule: string, changes: Partial<Metrics>, step: Step = 3) =>
  energyFindings({ ...METRICS, ...changes }, step).find((finding) => finding.rule === rule)!;

it.each([
  [3000, '4', '5'],
  [4000, '5', '6'],
  [5000, '6', '7A'],
  [6000, '7A', '7B'],
  [7000, '7B', '8'],
])('starts a zone at %d degree-days', (hdd, below, from) => {
  expect([hdd - 0.5, hdd, hdd + 1].map(zoneOf)).toEqual([below, from, from]);
});

describe('tedi', () => {
  it.each([
    [1800, [30, 20, 15]],
    [2500, [30, 20, 15]],
    [2800, [36, 26, 18]],
    [3000, [40, 30, 20]],
    [3500, [45, 35, 22.5]],
    [4500, [60, 47.5, 30]],
    [5500, [80, 60, 42.5]],
    [6500, [97.5, 72.5, 55]],
    [7000, [105, 80, 60]],
    [8000, [120, 95, 70]],
  ])('is limited at %d degree-days to %j', (hdd, limits) => {
    expect(STEPS.map((step) => adjustedTedi(hdd, step))).toEqual(limits);
    STEPS.forEach((step, i) => {
      const outcomes = [-0.001, 0, 0.001].map((over) => find('tedi', { hdd, tedi: limits[i]! + over }, step).outcome);
      expect(outcomes).toEqual(['pass', 'pass', 'fail']);
    });
  });
});

describe('meui', () => {
  it.each([
    [50, 135, 115],
    [75, 115, 90],
    [120, 90, 78],
    [165, 78, 68],
    [210, 68, 65],
  ])('changes band just above %d m²', (area, upTo, above) => {
    const limits = [area - 0.1, area, area + 0.1].map((floorAreaM2) => find('meui', { floorAreaM2 }).limit);
    expect(limits).toEqual([upTo, upTo, above]);
  });

  it('allows more only when over half of the floor is cooled', () => {
    expect([0.499, 0.5, 0.501].map((cooledShare) => find('meui', { cooledShare }).limit)).toEqual([68, 68, 75]);
  });

  // The table is a sum: zone 4's row, an amount for the zone, and an amount for cooling.
  const ZONE_4 = { 3: [120, 100, 75, 63, 53, 50], 4: [90, 80, 60, 48, 40, 40], 5: [65, 55, 40, 30, 25, 25] };
  const FOR_ZONE = { 3: [0, 15, 25, 45, 65, 80], 4: [0, 10, 15, 30, 45, 60], 5: [0, 5, 15, 30, 40, 50] };
  const FOR_COOLING = [35, 28, 18, 10, 8, 5];
  it.each(STEPS)('holds every cell of Step %d, at, under and over', (step) => {
    for (const [z, hdd] of [2900, 3000, 4000, 5000, 6000, 7000].entries()) {
      for (const [band, floorAreaM2] of [40, 60, 100, 150, 200, 300].entries()) {
        for (const cooledShare of [0, 1]) {
          // Step 3 adds only 7 for cooling from 166 to 210 m².
          const cooling = step === 3 && band === 4 ? 7 : FOR_COOLING[band]!;
          const limit = ZONE_4[step][band]! + FOR_ZONE[step][z]! + cooledShare * cooling;
          const at = (over: number) =>
            find('meui', { hdd, floorAreaM2, cooledShare, meui: limit + over }, step).outcome;
          expect([-0.001, 0, 0.001].map(at)).toEqual(['pass', 'pass', 'fail']);
        }
      }
    }
  });
});

describe.each([
  ['improvement', 'energyGJ', [10, 30, 60], [20, 40, 70]],
  ['heat-loss-reduction', 'heatLossGJ', [5, 15, 25], [10, 20, 40]],
])('%s', (rule, field, small, other) => {
  it.each([
    [299.9, small],
    [300, small],
    [300.1, other],
  ])('of %d m³ must reach %j', (volumeM3, limits) => {
    STEPS.forEach((step, i) => {
      const at = (over: number) =>
        find(rule, { volumeM3, [field]: { reference: 200, proposed: 200 - 2 * limits[i]! + over } }, step);
      expect([-0.001, 0, 0.001].map((over) => at(over).outcome)).toEqual(['pass', 'pass', 'fail']);
      expect(at(0)).toMatchObject({ actual: limits[i], limit: limits[i], bound: 'min' });
    });
  });

  it('is undetermined against a reference of zero', () => {
    const finding = find(rule, { [field]: { reference: 0, proposed: 0 } });
    expect(finding).toMatchObject({ outcome: 'undetermined', missing: expect.stringMatching(/^reference-/) });
  });
});

it('takes intensities over the whole heated floor, without lights and appliances', () => {
  const energyGJ = { heating: 20, cooling: 2, fans: 3, pumps: 1, hotWater: 10, lighting: 4, equipment: 20 };
  const result: any = { heatingDeliveredGJ: 18, grossHeatLossGJ: 50, energyGJ };
  const cooled = (more: object) =>
    metricsOf([house({ cooling: { id: 'ac', seer: 16, ...more } })], 3000, result, result);
  expect(cooled({})).toMatchObject({ tedi: near(25), meui: near(50), cooledShare: 0.5, energyGJ: { proposed: 36 } });
  expect(cooled({ servesBasement: true, livingShare: 0.5 }).cooledShare).toBe(0.75);
});
