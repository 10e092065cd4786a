import { findLocation } from '@lintel/climate';
import fc from 'fast-check';
import { assess } from '..';
import { GAIN_MULTIPLIERS } from './conditions';
import { possibleRegions, STATIONS } from '../model-codes-1997/region';
import {
  BUILDING,
  check,
  FURNACE,
  pane,
  prescriptiveHouse,
  ROOF,
  ROOMS,
  TABLES,
  tablesWith,
  value,
  WALL,
} from './testing/cases';

describe('the verdict', () => {
  it('passes a house that equals its reference, exactly', () => {
    const result = check();
    expect(result).toMatchObject({ outcome: 'complies', differenceMJ: 0 });
    expect(new Set(result.grades?.map(({ grade }) => grade))).toEqual(new Set(['equal']));
    expect(result.proposed?.energyGJ.total).toBe(result.proposed?.fuelGJ['natural-gas']);
  });

  it('turns on the least change either way', () => {
    expect([2.999, 3.001].map((rsi) => check({ walls: [{ ...WALL, rsi }] }).outcome)).toEqual([
      'does-not-comply',
      'complies',
    ]);
  });

  it('ignores what 1.1.6.3. fixes', () => {
    const { proposed } = check({
      site: { location: 'Saskatoon, SK', soil: 'moist' },
      walls: [{ ...WALL, absorptance: 0.9 }],
      windows: [pane('glass', 20, { overhang: { depthM: 2 } })],
      heating: { system: { ...FURNACE, capacityKw: 1, auxiliaryW: 200 }, circulationFan: { powerW: 500 } },
      cooling: { id: 'cooler', cop: 3 },
      operation: { heatingC: 15, equipmentKwhPerDay: 60 },
    });
    expect(proposed?.energyGJ).toEqual(check().proposed?.energyGJ);
  });

  it('credits mass', () => {
    const result = check({ building: { ...BUILDING, thermalMass: 'heavy' } });
    expect([result.prescribed('building', 'thermalMass'), result.differenceMJ < 0]).toEqual(['light', true]);
  });

  it('splits the difference into parts that add up to it', () => {
    const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
    const property = fc.property(between(1, 8), between(3, 12), between(0.6, 1), (wall, roof, efficiency) => {
      const heating = { system: { ...FURNACE, efficiency } };
      const { figures, differenceMJ } = check({
        walls: [{ ...WALL, rsi: wall }],
        ceilings: [{ ...ROOF, rsi: roof }],
        heating,
      });
      const parts = Object.entries(figures!).filter(([name]) => name.startsWith('differenceMJ.'));
      expect(parts.reduce((sum, [, part]) => sum + Number(part), 0)).toBeCloseTo(differenceMJ, 1);
    });
    fc.assert(property, { seed: 1997, numRuns: 10 });
  });
});

it('releases the gains of 4.5.', () => {
  expect(GAIN_MULTIPLIERS).toHaveLength(24);
  expect(GAIN_MULTIPLIERS.reduce((a, b) => a + b) / 24).toBeCloseTo(1, 12);
  expect(check().proposed?.internalGainGJ).toBeCloseTo(20.48 * 365 * 0.0036, 3);
});

describe('adopted tables', () => {
  it('are named when absent', () => {
    const { outcome, findings } = check({}, {});
    const names = [
      'above-ground',
      'windows',
      'below-ground',
      'heaters',
      'hrv-required',
      'source-factors',
      'ventilation',
    ];
    expect([outcome, ...findings.map(({ missing }) => missing)]).toEqual([
      'undetermined',
      ...names.map((name) => `tables.${name}`),
    ]);
    const pumped = check({ heating: { heatPump: { id: 'pump', source: 'air', hspf: 8 } } }, {});
    expect(pumped.findings.map(({ missing }) => missing)).toContain('tables.heat-pumps');
  });

  it('are missed only for the cells that the house needs', () => {
    expect(check({}, tablesWith('above-ground', { floorRsi: undefined })).outcome).toBe('complies');
    expect(check({}, tablesWith('above-ground', { wallRsi: undefined })).findings).toMatchObject([
      { outcome: 'undetermined', missing: 'tables.above-ground', figures: { cells: 'SK-A natural-gas wallRsi' } },
    ]);
  });

  it('raise a warning when fictitious, and are not used when faulty', () => {
    expect(check().codes).toContain('tables-fictitious');
    expect(check({}, { ...TABLES, fictitious: false }).codes).not.toContain('tables-fictitious');
    expect(check({}, tablesWith('above-ground', { wallRsi: -1 }))).toMatchObject({
      outcome: 'undetermined',
      codes: expect.arrayContaining(['mnech-tables-unusable']),
    });
  });
});

describe('scope', () => {
  it.each([
    [{ building: { ...BUILDING, dwellingUnits: 2 } }, 'design-of-one-dwelling-unit'],
    [{ building: { ...BUILDING, commonAreaM2: 5 } }, 'design-without-common-area'],
    [{ mnech: { region: 'BC-A' } }, 'mnech.region'],
  ])('gives no verdict on %j', (changes, missing) => {
    expect(check(changes)).toMatchObject({ outcome: 'undetermined', findings: [{ missing }] });
  });

  it('gives no verdict on a building that has further parts', () => {
    const part = Object.fromEntries(
      Object.entries(prescriptiveHouse()).filter(([key]) => !['lintel', 'kind', 'site'].includes(key)),
    );
    const result = check({
      parts: [{ id: 'neighbour', ...JSON.parse(JSON.stringify(part).replace(/"(id|in)":"/g, '$&next-')) }],
    });
    expect(result.findings).toMatchObject([{ outcome: 'undetermined', missing: 'design-of-one-dwelling-unit' }]);
  });

  it('says when an addition is too small to need the check', () => {
    const small = (areaM2: number) =>
      check({ mnech: { addition: { areaM2, modelled: 'with-house' } } }).codes.includes('mnech-small-addition');
    expect([9.9, 10, 10.1].map(small)).toEqual([true, true, false]);
  });

  it('leaves a check under another code as it was', () => {
    const underBc = (changes: object) => value(assess(prescriptiveHouse(changes), undefined, { code: 'bcbc-9.36' }));
    const marked = underBc({
      walls: [{ ...WALL, mnech: { type: 'log', logs: { rsi: 1, profileFactor: 0.8 } } }],
      windows: [pane('glass', 20, { mnech: { fixedWithoutSash: true } })],
      mnech: { rooms: ROOMS, region: 'SK-A', centralHeating: true },
    });
    const { findings, warnings } = underBc({ mnech: undefined });
    expect(marked).toMatchObject({ findings, warnings });
  });
});

describe('Appendix B', () => {
  it.each([
    ['ON', 4999, 45, 'ON-A'],
    ['ON', 5000, 45, 'ON-B'],
    ['ON', 5001, 45, 'ON-B'],
    ['MB', 6000, 52.9, 'MB-A'],
    ['MB', 6000, 53, 'MB-B'],
    ['MB', 6000, 53.1, 'MB-B'],
    ['BC', 3499, 50, 'BC-A'],
    ['BC', 3501, 50, 'BC-D'],
    ['BC', 4500, 50, 'BC-D'],
    ['BC', 4501, 50, 'BC-B'],
  ])('puts %s at %d degree-days and %d° in %s', (province, hdd, latitude, region) => {
    expect(possibleRegions(province, hdd, latitude)[0]).toBe(region);
  });

  it('names stations that can be found', () => {
    expect(
      Object.values(STATIONS)
        .flat()
        .filter((name) => !findLocation(name).found),
    ).toEqual([]);
  });

  it('warns of a region that it had to choose, and of the weather of another station', () => {
    const victoria = check({ site: { location: 'Victoria, BC' } });
    expect([victoria.site.zone, victoria.codes.includes('mnech-region-assumed')]).toEqual(['BC-C', true]);
    expect(check({ site: { location: 'Kamloops, BC' } }).site.zone).toBe('BC-D');
    expect(check({ site: { location: 'Regina, SK' } }).codes).toContain('mnech-station-differs');
    expect(check().codes.filter((code) => code.startsWith('mnech'))).toEqual([]);
  });
});
