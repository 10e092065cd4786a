import { parseDesign } from '@lintel/design';
import { design, loadsOf, modelled, MURB, near, reasonsOf, rowsOf } from '../testing/designs';
import { fixtureFindings, withDrainWaterRecovery, withLowFlow } from './hot-water';

const water = (more: object) => [{ id: 'water', heaters: [{ id: 'tank', source: 'electric' }], ...more }];
const fixturesOf = (rows: any[][]) =>
  rows.map(([kind, count, flowLpm, more], i) => ({ id: `f${i}`, kind, count, flowLpm, ...more }));

describe('low flow', () => {
  const fixtures = fixturesOf([
    ['lavatory', 45, 1.9],
    ['lavatory', 56, 2.2],
    ['shower', 45, 5.7],
    ['shower', 25, 6.5],
    ['other', 23, 8.3],
  ]);
  const model = modelled({ serviceWater: water({ fixtures }) });

  it('194 fixtures: showers are 39.3 % at 5.99 L/min, and lavatories 49.5 % at 2.07', () => {
    const found = withLowFlow(model, true);
    expect(rowsOf(found).map((row) => row.slice(4, 6))).toEqual([
      [near(5.99, 2), near(39.3)],
      [near(2.07, 2), near(49.5)],
    ]);
    expect(loadsOf(found.building).hotWaterW / loadsOf(model).hotWaterW).toBeCloseTo(818.6 / 1694.2, 9);
  });

  it('P14: earns nothing by building type', () => {
    const found = withLowFlow(model, false);
    expect([loadsOf(found.building), reasonsOf(found)]).toEqual([loadsOf(model), ['by-building-type']]);
  });

  it('P14: holds showers to 9.5 L/min and lavatories to 8.3', () => {
    const flows = [
      ...[9.4, 9.5, 9.6].map((lpm) => ['shower', 1, lpm]),
      ...[8.3, 8.4].map((lpm) => ['lavatory', 1, lpm]),
    ];
    const outcomes = fixtureFindings(water({ fixtures: fixturesOf(flows) }) as any).map(({ outcome }) => outcome);
    expect(outcomes).toEqual(['pass', 'pass', 'fail', 'pass', 'fail']);
  });
});

describe('drain water', () => {
  it('a school: 77.5 % of the load drains from the gym, and 4.7 % from the cafeteria', () => {
    // prettier-ignore
    const counts = [
      [7.6, 17], [7.6, 2, 'gym'], [7.6, 2, 'cafeteria'], [57, 18], [57, 8, 'gym'], [228, 1, 'cafeteria'], [11, 1],
      [76, 3, 'cafeteria'], [38, 1], [38, 2, 'cafeteria'], [850, 1], [850, 10, 'gym'],
    ];
    const fixtures = fixturesOf(
      counts.map(([peakHotWaterLph, count, drainsTo]) => ['other', count, 8, { peakHotWaterLph, drainsTo }]),
    );
    const drainWaterRecovery = [
      { id: 'gym', preheats: 'cold-water' },
      { id: 'cafeteria', preheats: 'both-streams', testedEffectiveness: 0.6 },
    ];
    const model = modelled({ serviceWater: water({ fixtures, drainWaterRecovery }) });
    const found = withDrainWaterRecovery(model, model);
    expect(rowsOf(found).map((row) => row[1])).toEqual([near(77.5), near(4.7)]);
    expect(found.building.serviceWater[0].recoveredShare).toBeCloseTo((8971.2 * 0.375 + 547.2 * 0.6) / 11_572.6, 9);
  });

  it.each([
    ['both-streams', 2, 0.617 * 0.5],
    ['cold-water', 3, 0.424 * 0.5],
    ['cold-water', 4, 0.424 * 0.5],
    ['heater-feed', 6, 0.333 * 0.5],
    ['heater-feed', 7, 0.136 * 0.25],
  ])('Table F-1: %s, with %d washrooms on each exchanger, in half of the building', (preheats, each, saving) => {
    const drainWaterRecovery = [{ id: 'stack', preheats, units: 10, washrooms: 10 * each }];
    const model = modelled({ building: MURB, serviceWater: water({ washrooms: 20 * each, drainWaterRecovery }) });
    expect(withDrainWaterRecovery(model, model).building.serviceWater[0].recoveredShare).toBeCloseTo(saving / 2, 9);
  });

  it('refuses a design whose drains lead nowhere, or outnumber its washrooms', () => {
    const fixtures = fixturesOf([['shower', 1, 8, { drainsTo: 'stak' }]]);
    const drainWaterRecovery = [{ id: 'stack', preheats: 'cold-water', washrooms: 5 }];
    const { problems }: any = parseDesign(
      design({ serviceWater: water({ fixtures, drainWaterRecovery, washrooms: 4 }) }),
    );
    expect(problems.map(({ code }) => code)).toEqual(['reference-unknown', 'washrooms-too-few']);
  });
});
