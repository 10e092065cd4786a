import { findingOf, heatingPlant, verdict } from './testing/designs';

const NA = 'not-applicable';
const duct = (more: object) => ({
  hvac: { ducts: [{ id: 'duct', role: 'supply', location: 'conditioned', ...more }] },
});
const pipe = (more: object) => ({
  hvac: { pipes: [{ id: 'pipe', fluidC: 80, diameterMm: 76, conductivityWPerMK: 0.04, ...more }] },
});

describe('ducts', () => {
  it.each([
    [{ pressureClass: 2, sealClass: 'C' }, 'pass'],
    [{ pressureClass: 3, sealClass: 'C' }, 'fail'],
    [{ pressureClass: 3, sealClass: 'B' }, 'pass'],
    [{ pressureClass: 4, sealClass: 'B' }, 'fail'],
    [{ sealClass: 'A' }, 'pass'],
    [{ sealClass: 'B' }, 'pressureClass'],
    [{ role: 'return' }, NA],
    [{ location: 'served-space' }, NA],
    [{ location: 'served-space', beforeTerminals: true }, 'sealClass'],
  ])('sealed as %j: %s', (fields, expected) => expect(verdict('duct-sealing', duct(fields))).toBe(expected));

  // 24 × 499^0.65 / 720, and so on.
  it.each([
    ['rectangular', 499, 1.891],
    ['rectangular', 500, 0.947],
    ['round', 750, 0.616],
    ['round', 751, 0.308],
  ])('that are %s may leak at %d Pa %d L/(s·m²)', (shape, pressurePa, limit) => {
    const finding = findingOf('duct-leakage', duct({ leakageTest: { shape, pressurePa, leakageLpsPerM2: 0.9 } }));
    expect(finding?.limit).toBeCloseTo(limit, 2);
    expect(finding?.outcome).toBe(limit > 0.9 ? 'pass' : 'fail');
  });

  it.each([
    [{ temperatureDifferenceK: 4.9 }, NA],
    [{ temperatureDifferenceK: 5, rsi: 0.57 }, 'fail'],
    [{ temperatureDifferenceK: 22, rsi: 0.58 }, 'pass'],
    [{ temperatureDifferenceK: 22.1, rsi: 0.87 }, 'fail'],
    [{ temperatureDifferenceK: 30, rsi: 0.58, runout: true }, 'pass'],
    [{ rsi: 0.6 }, 'temperatureDifferenceK'],
    [{ role: 'exhaust' }, NA],
    [{ location: 'outdoors', rsi: 4.04 }, 'fail'],
    [{ location: 'outdoors', rsi: 4.05 }, 'pass'],
    [{ location: 'outdoors', rsi: 0.58, factoryInstalled: true }, 'pass'],
  ])('insulated as %j in zone 6: %s', (fields, expected) =>
    expect(verdict('duct-insulation', duct(fields))).toBe(expected),
  );
});

describe('pipes', () => {
  it('worked example 7: 3 in. at 80 °C under a conductivity of 0.050 needs 45.4 mm', () => {
    const at = (insulationMm: number) => findingOf('pipe-insulation', pipe({ conductivityWPerMK: 0.05, insulationMm }));
    expect(at(45.4)?.limit).toBeCloseTo(45.357, 3);
    expect([at(45.4)?.outcome, at(45.3)?.outcome]).toEqual(['pass', 'fail']);
  });

  it.each([
    [{ conductivityWPerMK: 0.018 }, 19.05],
    [{ fluidC: 60 }, 25.4],
    [{ fluidC: 41, diameterMm: 127 }, 38.1],
    [{ fluidC: 94, diameterMm: 25 }, 38.1],
    [{ fluidC: 94, diameterMm: 50, runout: true }, 25.4],
    [{ fluidC: 40.9 }, undefined],
    [{ fluidC: 13.1 }, undefined],
    [{ fluidC: 13, conductivityWPerMK: 0.035 }, 25.4],
    [{ fluidC: 4.9, conductivityWPerMK: 0.035 }, 38.1],
    [{ outsideEnvelope: true, conductivityWPerMK: 0.047 }, 76.2],
    [{ inOneDwelling: true }, undefined],
    [{ inOneDwelling: true, refrigerant: 'suction', fluidC: 6, conductivityWPerMK: 0.035 }, 25.4],
  ])('%j need %s mm', (fields, limit) => expect(findingOf('pipe-insulation', pipe(fields))?.limit).toBe(limit));

  it('must be listed for a plant', () => {
    expect(verdict('pipe-insulation', { ...heatingPlant({}), hvac: { pipes: [] } })).toBe('hvac.pipes');
  });
});

describe('dampers', () => {
  it.each([
    ['damper', { kind: 'manual', areaM2: 0.08 }, 'pass'],
    ['damper', { kind: 'manual', areaM2: 0.081 }, 'fail'],
    ['damper', { kind: 'backflow', areaM2: 0.08 }, 'fail'],
    ['damper', { kind: 'backflow', areaM2: 0.08, role: 'outlet' }, 'pass'],
    ['damper', { kind: 'none', exemption: 'runs-continuously' }, NA],
    ['damper-leakage', { leakageLpsPerM2: 15 }, 'pass'],
    ['damper-leakage', { leakageLpsPerM2: 15.1 }, 'fail'],
  ])('%s of %j: %s', (rule, fields, expected) => {
    expect(
      verdict(rule, { hvac: { dampers: [{ id: 'damper', role: 'intake', kind: 'motorized', areaM2: 1, ...fields }] } }),
    ).toBe(expected);
  });
});
