import fc from 'fast-check';
import { coolingCop, thermalEfficiency, type ModelledBuilding } from '../../building';
import { isSetByClause } from '../../explain';
import { survey, withMinimumEfficiencies } from '.';
import { basisOf, coolingPlant, dx, findingOf, heatingPlant, verdict, type Sketch } from './testing/designs';

const gas = { source: 'furnace', capacityKw: 50 };

describe('Table 5.2.12.1.', () => {
  // prettier-ignore
  it.each([
    ['single-package', 19, {}, 'SEER', 14], ['split', 19, {}, 'SEER', 15], ['split', 19.01, {}, 'COP', 3.28],
    ['split', 39.99, { heating: gas }, 'COP', 3.22], ['split', 40, { heating: gas }, 'COP', 3.16], ['split', 70, {}, 'COP', 2.93],
    ['split', 222.9, { heating: gas }, 'COP', 2.87], ['split', 223, { heating: gas }, 'COP', 2.78],
    ['split', 40, { heatPump: {} }, 'COP', 3.1], ['split', 300, { heatPump: {}, heating: gas }, 'COP', 2.72],
    ['vertical-package', 18.9, {}, 'EER', 10], ['vertical-package', 19, {}, 'EER', 9.5], ['vertical-package', 40, {}, 'EER', 8.6],
    ['evaporative', 18, {}, 'COP', 3.54], ['water-cooled', 19, { heating: gas }, 'COP', 3.31], ['condensing-unit', 80, {}, 'COP', 2.96],
    ['packaged-terminal', 3, {}, 'COP', 3.021], ['packaged-terminal', 3, { heatPump: {} }, 'COP', 2.961], ['packaged-terminal-application', 3, {}, 'COP', 2.551],
    ['room-louvred', 2.3, {}, 'COP', 2.87], ['room-louvred', 5.9, {}, 'COP', 2.49], ['room-unlouvred', 2.29, {}, 'COP', 2.64],
    ['room-casement', 2, {}, 'COP', 2.55], ['computer-air', 19, {}, 'SCOP', 2.1], ['computer-glycol-economizer', 70, {}, 'SCOP', 2.05],
  ])('holds a %s unit of %d kW with %j to %s %d', (equipment, kw, more, unit, limit) => {
    const field = unit.toLowerCase();
    const at = (value?: number) => findingOf('cooling-efficiency', { system: { cooling: dx(kw, { equipment, [field]: value }), ...more } });
    expect(at(limit)).toMatchObject({ outcome: 'pass', limit, unit });
    expect(at(limit - 0.001)?.outcome).toBe('fail');
    expect(at()).toMatchObject({ outcome: 'undetermined', missing: `cooling.${field}` });
  });

  it('takes EER for COP, but never for SEER, and asks for the integrated rating too', () => {
    const unit = (kw: number, eer: number): Sketch => ({ system: { cooling: dx(kw, { eer }) } });
    expect([unit(30, 11.2), unit(30, 11.1), unit(10, 13)].map((each) => verdict('cooling-efficiency', each))).toEqual([
      'pass',
      'fail',
      'cooling.seer',
    ]);
    expect(findingOf('cooling-icop', unit(30, 11.2))).toMatchObject({ missing: 'cooling.icop', limit: 3.34 });
  });

  it('classes a heat pump by its cooling capacity, and rates it at both temperatures', () => {
    const pump = { system: { cooling: dx(70), heatPump: { capacityKw: 60, cop: 3.2, coldCop: 2.04 } } };
    expect([verdict('heat-pump-efficiency', pump), verdict('heat-pump-cold', pump)]).toEqual(['pass', 'fail']);
  });

  // prettier-ignore
  it.each([
    ['natural-gas', 87.9, 'afue', 0.85], ['propane', 88, 'efficiency', 0.83], ['natural-gas', 733, 'combustionEfficiency', 0.833],
    ['oil', 87.9, 'afue', 0.847], ['oil', 732.9, 'efficiency', 0.834], ['oil', 733, 'combustionEfficiency', 0.858],
  ])('holds a %s boiler of %d kW to %s %d', (fuel, capacityKw, field, limit) => {
    const at = (value?: number) => verdict('boiler-efficiency', heatingPlant({ fuel, capacityKw, [field]: value }));
    expect([at(limit), at(limit - 0.001), at()]).toEqual(['pass', 'fail', field]);
  });

  // prettier-ignore
  it.each([
    ['warm-air', 'natural-gas', 117.23, 0.924], ['warm-air', 'natural-gas', 117.24, 0.81], ['duct', 'propane', 100, 0.81],
    ['unit-heater', 'natural-gas', 100, 0.82], ['warm-air', 'oil', 66, 0.845], ['warm-air', 'oil', 66.1, 0.813],
    ['unit-heater', 'oil', 500, 0.81], ['rooftop', 'natural-gas', 50, undefined],
  ])('holds a %s furnace on %s of %d kW to %s', (equipment, fuel, capacityKw, limit) => {
    const finding = findingOf('furnace-efficiency', { system: { heating: { source: 'furnace', equipment, fuel, capacityKw } } });
    expect([finding?.limit, finding?.outcome]).toEqual([limit, limit ? 'undetermined' : 'not-applicable']);
  });

  it('leaves a water-source unit to its standard, by declaration', () => {
    const unit = (standardCop?: number): Sketch => ({
      system: {
        type: 'water-source',
        cooling: dx(5, { waterLoop: 'loop', cop: 3.4, standardCop }),
        heatPump: { waterLoop: 'loop' },
      },
      waterLoops: [{ id: 'loop', source: 'ground' }],
    });
    expect([verdict('cooling-efficiency', unit()), verdict('cooling-efficiency', unit(3.5))]).toEqual(['none', 'fail']);
    expect(verdict('hvac-equipmentStandards', unit())).toBe('hvac.declarations.equipmentStandards');
  });

  it('grades a rating against its row', () => {
    const grade = (efficiency: number) =>
      survey(basisOf(heatingPlant({ capacityKw: 100, efficiency }))).grades[0]?.grade;
    expect([0.82, 0.83, 0.84].map(grade)).toEqual(['worse', 'equal', 'better']);
  });
});

describe('the limits of 5.4.', () => {
  it('hold a back-up boiler to the table, and only warn of the others', () => {
    const boilers = [false, true].map((standby) => ({
      id: standby ? 'spare' : 'lead',
      capacityKw: 100,
      efficiency: 0.8,
      standby,
    }));
    const { limits, notices } = survey(basisOf({ heatingPlants: [{ id: 'plant', boilers }], path: 'performance' }));
    expect(limits.map(({ element, outcome }) => [element, outcome])).toEqual([
      [undefined, 'undetermined'],
      ['spare', 'fail'],
    ]);
    expect(notices).toEqual([{ code: 'necb-hvac-below-table', figures: { elements: 'lead, spare', count: 2 } }]);
  });
});

describe('withMinimumEfficiencies', () => {
  const fill = (sketch: Sketch) =>
    withMinimumEfficiencies(basisOf(sketch).building as unknown as ModelledBuilding, '8.4.3.1.(5)');
  const system = (parts: Record<string, unknown>) => fill({ system: parts }).building.airSystems[0]!;

  it("gives a rooftop's furnace the warm-air row but its own curve, and says so", () => {
    const rooftop = (capacityKw: number) => ({ type: 'rooftop', heating: { ...gas, capacityKw } });
    expect(system(rooftop(117.23)).heating).toMatchObject({ afue: 0.924, firing: 'non-condensing' });
    expect(system(rooftop(118)).heating).toMatchObject({ efficiency: 0.81, firing: 'non-condensing' });
    expect(isSetByClause(system(rooftop(50)).heating!, 'afue')).toBe(true);
    expect(fill({ system: rooftop(50) }).borrowed).toEqual([{ element: 'ahu', field: 'heating.efficiency' }]);
  });

  it('keeps a stated rating and a modulating burner', () => {
    expect(system({ heating: { ...gas, efficiency: 0.7 } }).heating?.afue).toBeUndefined();
    const [boiler] = fill(heatingPlant({ capacityKw: 400, firing: 'modulating' })).building.heatingPlants[0]!.boilers;
    expect(boiler).toMatchObject({ efficiency: 0.83, firing: 'modulating' });
  });

  it('takes a large packaged terminal as units of 4.4 kW', () => {
    const { cooling, heatPump } = system({ type: 'packaged-terminal', cooling: dx(30), heatPump: {} });
    expect(cooling?.cop).toBeCloseTo(2.6628, 6);
    expect(heatPump?.cop).toBeCloseTo(3.0856, 6);
  });

  it.each([
    [263.9, 4.5],
    [264, 4.54],
    [528, 5.18],
    [1055, 5.67],
  ])('gives a water-cooled chiller of %d kW a COP of %d', (capacityKw, cop) => {
    expect(fill(coolingPlant({ capacityKw })).building.coolingPlants[0]?.chillers[0]?.cop).toBe(cop);
  });

  it.each([
    ['an air-cooled chiller', coolingPlant({ capacityKw: 100, condenser: 'air' }), 'cop'],
    ['an absorption chiller', coolingPlant({ capacityKw: 100, type: 'direct-fired' }), 'cop'],
    ['a wood boiler', heatingPlant({ capacityKw: 100, fuel: 'wood' }), 'efficiency'],
    [
      'a water-source unit',
      { system: { heatPump: { waterLoop: 'loop', capacityKw: 5 } }, waterLoops: [{ id: 'loop', source: 'ground' }] },
      'heatPump.cop',
    ],
  ])('invents nothing for %s', (_, sketch, field) => {
    expect(fill(sketch).unfilled.map((gap) => gap.field)).toEqual([field]);
  });

  it('gives common equipment of any size a usable rating that passes its own check', () => {
    const types = fc.constantFrom('rooftop', 'packaged-terminal', 'fan-coil', 'make-up-air', 'unit-heater');
    const property = fc.property(types, fc.integer({ min: 0, max: 900 }), fc.boolean(), (type, kw, reversible) => {
      const filled = system({
        type,
        cooling: dx(kw),
        heating: { ...gas, capacityKw: kw },
        ...(reversible && { heatPump: {} }),
      });
      expect(coolingCop(filled.cooling!)).toBeGreaterThan(2.5);
      expect(thermalEfficiency(filled.heating!, 'furnace')).toBeGreaterThan(0.8);
      const { prescriptive } = survey(basisOf({ system: JSON.parse(JSON.stringify(filled)) }));
      expect(
        prescriptive.filter(
          ({ rule, outcome }) => rule.endsWith('-efficiency') && ['fail', 'undetermined'].includes(outcome),
        ),
      ).toEqual([]);
    });
    fc.assert(property, { seed: 5, numRuns: 60 });
  });
});
