import { leakageM3s } from '../building/model/zones';
import { takeOff } from '../necb/envelope/take-off';
import { fenestrationRatio } from './envelope/prescribed';
import {
  assessed,
  block,
  design,
  DX,
  enteredAs,
  errorsOf,
  FAN,
  GAS,
  modelled,
  noticesOf,
  UNIT,
} from './testing/designs';

const lit = (densityWPerM2: number, more = {}) => ({ type: 'office-open', lighting: { densityWPerM2 }, ...more });
const loadsOf = ({ building }: any, i = 0) => building.blocks[i].spaces[0].loads;
const HOT_WATER = { source: 'hot-water', plant: 'boilers' };
const pumps = (id: string) => [{ id, headKpa: 150 }];
const CENTRAL = design({
  blocks: ['a', 'b'].map((id) => block(id, {}, { hvac: { system: 'unit', reheat: HOT_WATER } })),
  airSystems: [
    {
      id: 'unit',
      type: 'variable-volume',
      supplyFan: FAN,
      heating: HOT_WATER,
      cooling: { source: 'chilled-water', plant: 'chillers' },
    },
  ],
  heatingPlants: [{ id: 'boilers', boilers: [{ id: 'boiler', efficiency: 0.9 }], pumps: pumps('hot') }],
  coolingPlants: [{ id: 'chillers', chillers: [{ id: 'chiller', type: 'purchased' }], pumps: pumps('cold') }],
  serviceWater: [{ id: 'water', heaters: [{ id: 'tank', source: 'indirect', plant: 'boilers' }] }],
});

describe('use', () => {
  it('4.3.2.1, 4.3.5.5, 4.3.5.9: an office of 1000 m²', () => {
    const { proposed } = modelled(design());
    expect(loadsOf(proposed)).toMatchObject({
      occupants: 40,
      sensibleWPerPerson: 75,
      latentWPerPerson: 55,
      equipmentW: 7500,
      hotWaterW: 3600,
      outdoorAirLps: 400,
      lightingW: 18_000,
      schedule: 'A',
    });
    expect(proposed.shell.fabric.zones[0].windows[0].glazing.shgc).toBeCloseTo(0.4);
    expect([...leakageM3s(proposed.building).values()]).toEqual([0.1]);
  });

  it('4.3.3.4: outdoor air may rise in a block of one function, and never fall', () => {
    const withAir = (lpsPerM2: number, space = lit(10)) =>
      modelled(design({ blocks: [block('a', { ...space, outdoorAir: { lpsPerM2 } })] }));
    const all = [withAir(0.4), withAir(0.6), withAir(0.6, {} as any)];
    expect(all.map(({ reference }) => loadsOf(reference).outdoorAirLps)).toEqual([500, 600, 400]);
    ['mnecb-outdoor-air-raised', 'mnecb-exceptional-outdoor-air', 'mnecb-exceptions-unused'].forEach((code, i) =>
      expect(noticesOf(all[i])).toContain(code),
    );
  });

  it.each([
    [28.8, [10_000, 28_800]],
    [28.9, [19_400, 19_400]],
  ])('5.3.4: 10 and %d W/m² beside an allowance of 19.4', (density, watts) => {
    const { reference } = modelled(design({ blocks: [block('a', lit(10)), block('b', lit(density))] }));
    expect([0, 1].map((i) => loadsOf(reference, i).lightingW)).toEqual(watts);
  });
});

describe('envelope', () => {
  it.each([
    [200, 0.5, 160],
    [160, 0.4, 160],
    [100, 0.25, 100],
    [400, 1, 160],
  ])('5.3.5: %d m² of window in 400 m² of wall', (windowM2, ratio, referenceM2) => {
    const { proposed, reference } = modelled(design({ blocks: [block('a', {}, {}, windowM2)] }));
    const [wall] = takeOff(reference.building);
    expect(fenestrationRatio(takeOff(proposed.building))).toBe(ratio);
    expect(wall).toMatchObject({
      uValue: 0.5,
      opaqueM2: 400 - referenceM2,
      holes: [{ areaM2: referenceM2, type: { uValue: 3 } }],
    });
  });

  it.each([
    [20, 3.5],
    [21, 3.2],
  ])('5.3.5.6: %d m² of skylight in 1000 m² of roof', (areaM2, uValue) => {
    const written = design();
    written.blocks[0].surfaces[1].openings = [{ id: 'skylight', type: 'glass', areaM2 }];
    expect(takeOff(modelled(written).reference.building)[1]!.holes[0]).toMatchObject({ areaM2, type: { uValue } });
  });

  it('4.3.5.1(7): refuses a wall over 167 %, unless of solid masonry', () => {
    const errors = (wall: object) =>
      errorsOf(
        modelled(
          design({
            assemblies: [
              { id: 'wall', ...wall },
              { id: 'roof', uValue: 0.2 },
            ],
          }),
        ),
      );
    expect(errors({ uValue: 0.835 })).toEqual([]);
    expect(errors({ uValue: 0.836 })).toEqual(['mnecb-u-value-limit']);
    expect(errors({ uValue: 2, mnecb: { construction: 'solid-masonry' } })).toEqual([]);
    expect(errors({ uValue: 0.3, absorptance: 0.91 })).toEqual(['mnecb-absorptance']);
  });
});

describe('systems', () => {
  it('gives several blocks AH2, with one boiler, one chiller and the critical zone', () => {
    const { airSystems, heatingPlants, coolingPlants, serviceWater } = modelled(CENTRAL).reference.building;
    const x = 800 / airSystems[0].supplyAirLps;
    expect(airSystems).toMatchObject([
      { type: 'variable-volume', economizer: { control: 'enthalpy' }, supplyFan: { pressurePa: 1000 } },
    ]);
    expect(airSystems[0].leastOutdoorAir.flowLps).toBeCloseTo((4000 * x) / (1 + x - 0.2), 6);
    expect(heatingPlants).toMatchObject([
      { boilers: [{ efficiency: 0.8 }], pumps: [{ headKpa: 150, efficiency: 0.6 }] },
    ]);
    expect(coolingPlants).toMatchObject([
      { chillers: [{ cop: 3.8 }], tower: { pumps: [{ headKpa: 180, efficiency: 0.7 }] } },
    ]);
    expect(serviceWater[0].heaters).toMatchObject([{ source: 'fuel', efficiency: 0.8 }]);
  });

  it('5.4.1(4): takes dwellings out of AH2', () => {
    const written = JSON.parse(JSON.stringify(CENTRAL));
    written.blocks[1].spaces[0].buildingType = 'multi-unit-residential';
    expect(modelled(written).reference.choices.map(({ kind }) => kind)).toEqual(['AH2', 'AH3']);
  });

  it('5.4.7.2: gives a heat pump the COP of its factor', () => {
    const { reference } = modelled(
      design({ airSystems: [{ ...UNIT, heatPump: { cop: 4 }, heating: { source: 'electric' } }] }),
    );
    expect(reference.building.airSystems[0].heating.constantCop).toBeCloseTo(1 / 0.33);
  });

  it('4.4.5, 4.4.6, 4.4.9: raises heating that is too small, and caps the factors', () => {
    const sized = (capacityKw: number) =>
      modelled(design({ airSystems: [{ ...UNIT, heating: { ...GAS, capacityKw }, cooling: { ...DX, capacityKw } }] }));
    const [small, large] = [sized(5), sized(5000)];
    expect(noticesOf(small)).toContain('mnecb-heating-resized');
    expect(small.reference.choices[0].factors.heating).toBeCloseTo(1);
    expect(small.reference.choices[0].factors.cooling).toBeLessThan(0.2);
    expect(large.reference.choices[0].factors).toMatchObject({ heating: 1.3, cooling: 1.3 });
  });

  it('4.4.7: refuses more exhaust than outdoor air', () => {
    const exhausted = (flowLps: number) =>
      design({ blocks: [block('a', {}, { hvac: { system: 'unit', exhaustFans: [{ id: 'fan', flowLps, ...FAN }] } })] });
    expect([400, 401].map((lps) => errorsOf(modelled(exhausted(lps))))).toEqual([[], ['mnecb-make-up-air']]);
  });

  it('5.4.1(5): copies an existing system and its plant', () => {
    const written = JSON.parse(JSON.stringify(CENTRAL));
    written.building.addition = 'with-existing';
    written.airSystems[0].existing = written.heatingPlants[0].existing = true;
    const { proposed, reference } = modelled(written);
    expect(reference.building.airSystems).toEqual(proposed.building.airSystems);
    expect(reference.building.heatingPlants).toEqual(proposed.building.heatingPlants);
  });
});

describe('verdict', () => {
  it('is undetermined without tables, and names each cell', () => {
    const { outcome, findings } = assessed(design(), {});
    expect(outcome).toBe('undetermined');
    expect(findings.map(({ figures }) => figures.cells)).toEqual([
      'MB-A natural-gas wallU; MB-A natural-gas roofU',
      'MB-A natural-gas fixedU',
    ]);
  });

  it.each([
    ['AH1', design()],
    ['AH2', CENTRAL],
  ])('3.9: a design equal to its reference, with %s, passes', (_, written) => {
    const { outcome, figures } = assessed(enteredAs(modelled(written).reference.building));
    expect(figures.adjustedEnergyMJ / figures.adjustedTargetMJ).toBeCloseTo(1, 8);
    expect(outcome).toBe('complies');
  });

  it('fails a design that is worse than its reference', () => {
    const worse = enteredAs(modelled(design()).reference.building);
    worse.airSystems[0].heating.efficiency = 0.79;
    expect(assessed(worse).outcome).toBe('does-not-comply');
  });

  it('4.4.9(2): fails a design whose controls leave it cold', () => {
    const { findings } = assessed(design({ airSystems: [{ ...UNIT, supplyTemperature: { warmestC: 20 } }] }));
    expect(findings.find(({ rule }) => rule === 'mnecb-unmet-heating').outcome).toBe('fail');
  });
});
