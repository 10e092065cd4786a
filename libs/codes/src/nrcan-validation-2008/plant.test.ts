import { check, room, rowsOf, school, UNIT } from './testing/assessed';

it('W12: judges an absorption chiller as an electric one, and reports its real use', () => {
  const cooled = (cop: number) =>
    check(
      school({
        airSystems: [{ ...UNIT, cooling: { source: 'chilled-water', plant: 'cold' } }],
        coolingPlants: [
          { id: 'cold', tower: { id: 'tower' }, chillers: [{ id: 'chiller', type: 'direct-fired', cop }] },
        ],
      }),
    );
  const [poor, good] = [cooled(0.5), cooled(1)];
  expect(poor.proposed.energyGJ.cooling).toBeGreaterThan(1.5 * good.proposed.energyGJ.cooling);
  expect(rowsOf(poor, 'absorption')[0].slice(2)).toEqual([0.5, 3.8]);
  expect(poor.figures.comparedEnergyMJ).toBeLessThan(1000 * good.proposed.energyGJ.total);
});

it('W6: a cogeneration unit makes no more electricity than its fuel leaves beside the heat', () => {
  const found = check(
    school({
      blocks: [room({ lighting: { densityWPerM2: 60 } })],
      airSystems: [{ ...UNIT, heating: { source: 'hot-water', plant: 'hot' } }],
      heatingPlants: [{ id: 'hot', boilers: [{ id: 'engine', efficiency: 0.8 }] }],
      onSiteEnergy: [{ id: 'power', kind: 'cogeneration', plant: 'hot', annualKwh: 1e6, calculatedWith: 'RETScreen' }],
    }),
  );
  const { loadGJ } = found.proposed.building.plants.find(({ id }) => id === 'hot');
  expect(rowsOf(found, 'on-site')[0].at(-1)).toBeCloseTo(1000 * (found.proposed.fuelGJ['natural-gas'] - loadGJ), 1);
});
