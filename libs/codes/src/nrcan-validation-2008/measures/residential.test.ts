import { block, codesOf, garage, MURB, parsed, reasonsOf, suite, ventilated } from '../testing/designs';
import { appliancesOf } from './appliances';
import { withGarageExhaustHeat, withGarageSetPoints } from './garages';

describe('appliances', () => {
  const dryers = (more: object, credited = true) => {
    const appliances = [{ id: 'dryer', kind: 'clothes-dryer', count: 10, ...more }];
    return appliancesOf(parsed({ building: MURB, blocks: [suite('a')], appliances }), credited);
  };

  it.each([
    [{ annualKwh: 683 }, 683],
    [{ annualKwh: 684 }, 684],
    [{ annualKwh: 685 }, 912],
    [{ annualKwh: 900, energyStar: true }, 900],
    [{ annualKwh: 950, energyStar: true }, 912],
  ])('K7: %j counts as %d kWh against 912', (more, kwh) =>
    expect(dryers(more)).toMatchObject({ proposedMJ: expect.closeTo(36 * kwh), referenceMJ: expect.closeTo(36 * 912) }),
  );

  it('count in neither building without the credit', () =>
    expect(dryers({ annualKwh: 500 }, false)).toMatchObject({ proposedMJ: 0, referenceMJ: 0 }));

  it('are doubted in great numbers', () =>
    expect([33, 34].map((count) => codesOf(dryers({ annualKwh: 500, count })))).toEqual([
      [],
      ['nrcan-appliances-many'],
    ]));
});

describe('garages', () => {
  function warmed(garageExhaustAirLps: number, { credited = true, cold = false, recovery = {} } = {}) {
    const more = cold
      ? { conditioning: 'unconditioned', hvac: { garageExhaustAirLps } }
      : { hvac: { system: 'unit', garageExhaustAirLps } };
    const model = ventilated({
      building: MURB,
      blocks: [garage('cars', 500, {}, more), block('homes', 1000, { type: 'lounge', outdoorAir: { flowLps: 2000 } })],
      airSystems: [{ id: 'unit', type: 'rooftop', unitPerBlock: true, heating: { source: 'electric' }, ...recovery }],
    });
    const found = withGarageExhaustHeat(withGarageSetPoints(model, credited).building, credited);
    const { schedules, blocks } = found.building;
    const heatingC = [...new Set(schedules.find(({ id }) => id === blocks[0].schedule).heating.weekday)];
    return { heatingC, kw: blocks[0].spaces[0].processLoads[0]?.powerKw, reasons: reasonsOf(found) };
  }

  it('K8: exhaust air gives 1.21 W for each L/s and 9 K, or 5 K where there is no heating', () => {
    expect(warmed(1000)).toEqual({ heatingC: [9], kw: expect.closeTo(10.89), reasons: [] });
    expect(warmed(1000, { cold: true }).kw).toBeCloseTo(6.05);
  });

  it('have no more exhaust than the building lets in, and none that has given its heat', () => {
    expect(warmed(5000).kw).toBeCloseTo(21.78);
    const recovery = { heatRecovery: { sensibleEffectiveness: 0.7 } };
    expect(warmed(1000, { recovery })).toMatchObject({ kw: undefined, reasons: ['exhaust-spent'] });
  });

  it('are kept at 4 °C without the credit', () =>
    expect(warmed(1000, { credited: false })).toEqual({ heatingC: [4], kw: undefined, reasons: ['suites-too-few'] }));
});
