import { combineDesigns } from '@lintel/design';
import { assess } from '../assess';
import { principalRateLps } from '../house/ventilation-rate';
import { simulate } from '../simulate';
import { logHomeFindings } from './log-home';
import { BUILDING, design, house, near } from './testing/houses';

function run(given: object, options = {}): any {
  const result = assess(given, undefined, { code: 'bcbc-9.36', ...options });
  if (!result.ok) throw new Error(JSON.stringify(result.problems));
  return result.value;
}
const combined = (...changes: object[]) => (combineDesigns(changes.map(design)) as any).value;
const finding = (result: any, rule: string) => result.findings.find((each: any) => each.rule === rule);
const codes = (result: any) => result.warnings.map(({ code }: any) => code);
const input = (model: any, element: string, field: string) =>
  model.inputs.find((each: any) => each.element === element && each.field === field);
const BASEBOARDS = { id: 'baseboards', kind: 'baseboard', fuel: 'electricity', efficiency: 1 };

describe('a building in parts', () => {
  // Two units each, so that alone and together they follow the same schedules.
  const gas = { building: { ...BUILDING, dwellingUnits: 2 }, airtightness: { ach50: 1 } };
  const electric = {
    building: { ...gas.building, volumeM3: 750 },
    airtightness: { ach50: 3.5 },
    heating: { system: BASEBOARDS },
  };

  it('adds areas and energy, and weights airtightness by volume', () => {
    const [a, b, both] = [run(design(gas)), run(design(electric)), run(combined(gas, electric))];
    for (const model of ['proposed', 'reference']) {
      expect(both[model]).toMatchObject({ floorAreaM2: 400, volumeM3: 1250 });
      expect(both[model].energyGJ.total).toEqual(near(a[model].energyGJ.total + b[model].energyGJ.total));
      expect(both[model].fuelGJ['natural-gas']).toEqual(near(a[model].fuelGJ['natural-gas']));
    }
    expect(both.site).toEqual(a.site);
    expect(finding(both, 'airtightness')).toMatchObject({ outcome: 'pass', actual: 2.5 });
    expect(finding(both, 'tedi').actual).toEqual(near((finding(a, 'tedi').actual + finding(b, 'tedi').actual) / 2));
  });

  it('cannot judge airtightness, or simulate, while one part lacks it', () => {
    const building = combined({}, { airtightness: {} });
    expect(finding(run(building), 'airtightness').outcome).toBe('undetermined');
    expect(simulate(building, undefined)).toMatchObject({
      problems: [{ path: ['parts', 0, 'airtightness', 'ach50'] }],
    });
    expect(simulate(combined({}, {}), undefined)).toMatchObject({ value: { floorAreaM2: 400 } });
  });

  it('runs units as one of several, and common space by its own rules', () => {
    const building = combined({}, {});
    const walls = [{ id: 'hall-walls', areaM2: 20, rsi: 4 }];
    const size = { dwellingUnits: 0, bedrooms: 0, storeys: 1, floorAreaM2: 20, commonAreaM2: 20, volumeM3: 50 };
    building.parts.push({
      id: 'hall',
      building: size,
      walls,
      airtightness: { ach50: 2 },
      heating: { system: BASEBOARDS },
    });
    const { proposed, reference } = run(building);
    const value = (element: string, field: string) => input(proposed, element, field).value;
    expect(value('operation', 'internalGainsKwhPerDay')).toEqual(near(11.226));
    expect(value('hall.operation', 'internalGainsKwhPerDay')).toEqual(near((24 * 3.58 * 20) / 1000));
    expect([value('operation', 'heatingC'), value('hall.operation', 'heatingC')]).toEqual([20, 19]);
    expect(value('hall.operation', 'drawsLPerDay')).toBe(0);
    expect(reference.energyGJ.total).toBeGreaterThan(proposed.energyGJ.total);
  });
});

it('ventilates each listed unit by its own size', () => {
  const units = [
    { floorAreaM2: 150, bedrooms: 2 },
    { floorAreaM2: 50, bedrooms: 1 },
  ];
  expect(principalRateLps(house({ building: { ...BUILDING, dwellingUnits: 2, units } }))).toBe(28 + 14);
});

describe('a log home', () => {
  const leaky = { airtightness: { ach50: 3.2 } };
  const logs = { ...leaky, building: { ...BUILDING, logHome: true } };

  it('needs only to meet the target, unless a higher Step is asked', () => {
    const result = run(design(logs));
    expect([result.outcome, result.highestStep]).toEqual(['complies', undefined]);
    expect(codes(result)).toContain('log-home-by-target');
    expect(run(design(leaky)).outcome).toBe('does-not-comply');
    expect(run(design(logs), { step: 4 }).outcome).toBe('does-not-comply');
    expect([49.9, 50, 50.1].map((gj) => logHomeFindings(gj, 50)[0]!.outcome)).toEqual(['pass', 'pass', 'fail']);
  });

  it('cannot lean on a heat pump, which its reference house keeps', () => {
    const withPump = (capacityKw: number) => {
      const heatPump = { id: 'pump', source: 'air', ducted: false, hspf: 7.1, capacityKw };
      return run(
        design({ ...logs, walls: [{ id: 'walls', areaM2: 100, rsi: 0.8 }], heating: { system: BASEBOARDS, heatPump } }),
      );
    };
    const result = withPump(19);
    expect(finding(result, 'log-home-target').outcome).toBe('fail');
    expect(finding(result, 'log-home-target').limit).toBeLessThan(result.reference.energyGJ.total);
    expect(finding(withPump(19.1), 'log-home-target').outcome).toBe('undetermined');
  });
});

describe('a Passive House', () => {
  // At 3000 degree-days and 200 m², Step 5 allows a TEDI of 20 and a MEUI of 30.
  const CLAIM = {
    phppVersion: 9,
    conforms: true,
    modeller: 'A. Example',
    credential: 'certified-designer',
    tedi: 20,
    meui: 30,
  };
  const claimed = (changes: object, ach50 = 0.6) =>
    run(design({ airtightness: { ach50 }, passiveHouse: { ...CLAIM, ...changes } }), { step: 5, hdd: 3000 });

  it('complies on every condition, with warnings for the official', () => {
    const result = claimed({});
    expect([result.outcome, result.highestStep]).toEqual(['complies', 5]);
    expect(codes(result)).toEqual(expect.arrayContaining(['passive-house-declared', 'passive-house-unconfirmed']));
  });

  it.each([{ phppVersion: 8.9 }, { conforms: false }, { credential: 'none' }, { tedi: 20.1 }, { meui: 30.1 }])(
    'fails with %j',
    (changes) => expect(claimed(changes).outcome).toBe('does-not-comply'),
  );

  it('needs the airtightness of Step 5, and names what is missing', () => {
    expect(finding(claimed({}, 1.5), 'passive-house').outcome).toBe('fail');
    expect(finding(claimed({ credential: undefined }), 'passive-house')).toMatchObject({
      outcome: 'undetermined',
      missing: 'passiveHouse.credential',
    });
  });
});

it('always reports emissions, and judges them only when asked', () => {
  const [plain, asked] = [run(design()), run(design(), { zeroCarbonLevel: 4 })];
  const { electricity, 'natural-gas': gas } = plain.proposed.fuelGJ;
  expect(plain.figures.emissionsKg).toEqual(near((11 * electricity + 180 * gas) / 3.6));
  expect([plain.outcome, asked.outcome, asked.highestStep]).toEqual(['complies', 'does-not-comply', plain.highestStep]);
});

it('explains a worked RSI in the proposed house only', () => {
  const { proposed, reference } = run(design({ walls: [{ id: 'walls', areaM2: 100, assembly: '2x6-406-r20' }] }));
  expect(input(proposed, 'walls', 'rsi')).toMatchObject({
    value: expect.closeTo(2.697, 3),
    clause: 'Note A-9.36.2.4.(1)',
  });
  expect(input(proposed, 'walls', 'rsiWorking').value).toContain('batt-r20 (140 mm, 23 % wood) 2.360');
  expect(input(reference, 'walls', 'rsiWorking')).toBeUndefined();
});
