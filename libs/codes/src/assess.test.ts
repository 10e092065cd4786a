import { estimatedYear, findLocation, type WeatherYear } from '@lintel/climate';
import { hashOf, type Checked } from '@lintel/design';
import { assess, blockingFindings, editions, simulate } from '.';
import { design, FURNACE, glass } from './bcbc-9.36/testing/houses';

const CODE = { code: 'bcbc-9.36' };

function yearAt(place: string): WeatherYear {
  const match = findLocation(place);
  if (!match.found) throw new Error(place);
  return { ...estimatedYear(match.location), kind: 'measured' };
}
const KAMLOOPS = yearAt('Kamloops, BC');

function value<Value>(checked: Checked<Value>): Value {
  if (!checked.ok) throw new Error(JSON.stringify(checked.problems));
  return checked.value;
}
const run = (changes = {}, options = {}, weather = KAMLOOPS) =>
  value(assess(design(changes), weather, { ...CODE, ...options }));
const codes = ({ warnings }: { warnings: readonly { code: string }[] }) => warnings.map(({ code }) => code);
const problems = (checked: Checked<unknown>) => (checked.ok ? [] : checked.problems.map(({ code }) => code));

describe('assess', () => {
  it('passes a sound house at Step 3, without a warning', () => {
    const result = run();
    expect(result).toMatchObject({
      outcome: 'complies',
      path: 'performance',
      step: 3,
      site: { zone: '5' },
      warnings: [],
    });
    expect(result.findings.map(({ rule }) => rule)).toEqual([
      'tedi',
      'heat-loss-reduction',
      'meui',
      'improvement',
      'airtightness',
    ]);
    expect(result.proposed!.grossHeatLossGJ).toBeLessThan(result.reference!.grossHeatLossGJ);
  });

  it('fails a house without insulation', () => {
    const result = run({ walls: [{ id: 'walls', areaM2: 100, rsi: 0.5 }] });
    expect([result.outcome, result.highestStep]).toEqual(['does-not-comply', undefined]);
    expect(blockingFindings(result.findings).map(({ rule }) => rule)).toContain('tedi');
  });

  it('gives the same highest step whichever step is asked for', () => {
    const results = [3, 4, 5].map((step) => run({}, { step }));
    const reached = results.findLast(({ outcome }) => outcome === 'complies')!.step;
    expect(reached).toBeLessThan(5);
    expect(results.map(({ highestStep }) => highestStep)).toEqual([reached, reached, reached]);
  });

  it('is undetermined without an airtightness', () => {
    expect(
      run({ airtightness: { prescriptiveAirBarrier: true }, walls: [{ id: 'walls', areaM2: 100, rsi: 8 }] }).outcome,
    ).toBe('undetermined');
  });

  it('hashes its plain JSON, whatever the design is called and however the house is lived in', () => {
    const { resultHash, ...rest } = run();
    expect(JSON.parse(JSON.stringify(rest))).toStrictEqual(rest);
    expect(resultHash).toBe(hashOf(rest));
    const renamed = { name: 'Other', windows: [glass(22, { label: 'Bay' })], operation: { heatingC: 25 } };
    expect(run({ ...renamed, site: { location: 'KAMLOOPS, bc' } }).resultHash).toBe(resultHash);
    expect(run({ windows: [glass(21)] }).resultHash).not.toBe(resultHash);
  });

  it('leaves the design as it was', () => {
    const written = design();
    assess(written, KAMLOOPS, CODE);
    expect(written).toStrictEqual(design());
  });

  it('keeps a fingerprint through unrelated edits only', () => {
    const weak = { heating: { system: { ...FURNACE, capacityKw: 1 } }, airtightness: { ach50: 2 } };
    const { warnings } = run(weak);
    expect(codes({ warnings })).toEqual(['airtightness-untested', 'fan-power-missing', 'heating-undersized']);
    expect(run({ ...weak, windows: [glass(10)] }).warnings).toEqual(warnings);
    expect(run({ ...weak, airtightness: { ach50: 1 } }).warnings[0]!.fingerprint).not.toBe(warnings[0]!.fingerprint);
  });

  it('raises each note of an import once', () => {
    const note = { code: 'left-behind', figures: { element: 'pv' } };
    expect(run({ origin: { format: 'hot2000', version: '11.10', notes: [note, note] } }).warnings).toMatchObject([
      note,
    ]);
  });

  it('says when the weather is estimated or from far away', () => {
    const estimated = value(assess(design(), undefined, CODE));
    expect([estimated.weather.kind, codes(estimated)]).toEqual(['estimated', ['weather-estimated']]);
    expect(codes(run({}, {}, yearAt('Vancouver, BC')))).toEqual(['weather-far']);
  });

  it('lets the location or the degree-days settle a doubtful place', () => {
    const ottawa = (options: object) => run({ site: { location: 'Ottawa, ON' } }, options, yearAt('Ottawa, ON'));
    expect(codes(ottawa({}))).toEqual([expect.any(String), 'outside-bc']);
    expect(codes(ottawa({ location: 'Ottawa, ON' }))).toEqual(['outside-bc']);
    expect(codes(ottawa({ location: 'Qqqzzz, ON' }))).toEqual(['location-by-station', 'outside-bc']);
    expect(ottawa({ hdd: 5000 })).toMatchObject({
      site: { hdd: 5000, zone: '7A' },
      warnings: [{ code: 'outside-bc' }],
    });
  });

  it.each([
    [{ code: 'nbc' }, 'code-unknown'],
    [{ path: 'scenic' }, 'path-unknown'],
    [{ step: 2 }, 'step-unknown'],
    [{ step: 3.5 }, 'step-unknown'],
    [{ step: 6 }, 'step-unknown'],
    [{ hdd: NaN }, 'hdd-out-of-range'],
    [{ hdd: 999 }, 'hdd-out-of-range'],
    [{ hdd: 15_001 }, 'hdd-out-of-range'],
    [{ location: ' ' }, 'location-option-invalid'],
  ])('refuses %j, together with the faults of the design', (options, code) => {
    expect(problems(assess(design({ hotWater: undefined }), KAMLOOPS, { ...CODE, ...options }))).toEqual([
      code,
      'field-missing',
    ]);
  });

  it('refuses a short year, and an unknown place without weather', () => {
    expect(problems(assess(design(), { ...KAMLOOPS, dryBulbC: [1] }, CODE))).toEqual(['weather-year-incomplete']);
    expect(assess(design({ site: { location: 'Atlantis' } }), undefined, CODE).ok).toBe(false);
  });
});

describe('simulate', () => {
  it('follows the operation of the design', () => {
    const at = (heatingC: number) => value(simulate(design({ operation: { heatingC } }), KAMLOOPS));
    expect(at(22).heatingDeliveredGJ).toBeGreaterThan(at(18).heatingDeliveredGJ);
    expect(at(22).energyGJ.lighting).toBeCloseTo(2.6 * 365 * 0.0036);
  });

  it('runs anywhere that it has weather for', () => {
    const station = {
      ...KAMLOOPS.station,
      name: 'Tromsø',
      province: '',
      latitudeDeg: 69.7,
      longitudeDeg: 18.9,
      timeZoneH: 1,
    };
    const result = value(simulate(design({ site: { location: 'Tromsø' } }), { ...KAMLOOPS, station }));
    expect([result.weather.station, codes(result)]).toEqual(['Tromsø', ['site-from-weather']]);
  });

  it('asks for the airtightness', () => {
    expect(problems(simulate(design({ airtightness: {} }), KAMLOOPS))).toEqual(['airtightness-needed']);
  });
});

it('lists every Article of the performance path in its coverage', () => {
  const [edition] = editions();
  expect(edition).toMatchObject({
    id: 'bcbc-9.36',
    paths: ['performance', 'prescriptive', 'trade-off'],
    steps: [3, 4, 5],
  });
  const clauses = edition!.coverage.map(({ clause }) => clause).join(' ');
  for (let article = 3; article <= 16; article++) expect(clauses).toContain(`9.36.5.${article}.`);
});
