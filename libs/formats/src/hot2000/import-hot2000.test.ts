import { elementsOf, importedParts, parseDesign } from '@lintel/design';
import fc from 'fast-check';
import { imported, refused } from '../testing/imported-hot2000';
import { SAMPLE_HOT2000 } from '../testing/sample-hot2000';
import { importHot2000 } from './import-hot2000';

const lineOf = (text) => SAMPLE_HOT2000.slice(0, SAMPLE_HOT2000.indexOf(text)).split('\n').length;

it('imports the site, the building and how it is lived in, without a note', () => {
  expect(imported()).toMatchObject({
    name: 'Sample bungalow',
    site: { location: 'Kamloops, BC', terrain: 'suburban', shielding: 'heavy', frostDepthM: 1.2 },
    building: { type: 'detached', bedrooms: 3, floorAreaM2: 100, basementAreaM2: 100, volumeM3: 500, heightM: 3.3 },
    operation: { heatingC: 21, setbackC: 18, basementC: 19, allowedRiseK: 2.8, adults: 1, children: 0.5 },
    origin: { format: 'hot2000', version: '11.12' },
    notes: [],
  });
  expect(imported().operation).toMatchObject({
    equipmentKwhPerDay: 16,
    hotWaterLPerDay: 190,
    showerMinutesPerDay: 14.5,
  });
  expect(imported(['separateThermostat="true"', 'separateThermostat="false"']).operation.basementC).toBeUndefined();
});

it('keeps people, degree-days and results out of the design', () => {
  expect(JSON.stringify(imported().design)).not.toMatch(/Fictitious|555-0100|9999/);
  expect(imported([/<AllResults>.*<\/AllResults>/s, '']).design).toEqual(imported().design);
});

it('gives the same design for a French file in imperial units, with other quotes and line ends', () => {
  const saved = imported(['"en" uiUnits="Metric"', '"fr" uiUnits="Imperial"'], [/"/g, "'"], [/\n/g, '\r\n']);
  expect(saved.design).toEqual(imported().design);
});

it('marks every part as imported, and keeps ids when another element goes', () => {
  const { design } = imported();
  expect([...importedParts(design)]).toEqual(expect.arrayContaining(['site', 'wall-1', 'window-2', 'heating-system']));
  const ids = (of) => elementsOf(of).map(({ element }) => element.id);
  const edited = imported([/<Window number="3".*?<\/Window>/s, '']).design;
  expect(ids(edited)).toEqual(ids(design).filter((id) => id !== 'window-2'));
});

it.each([
  ['11', '1', true],
  ['11', '2', false],
  ['11', '12', false],
  ['11', '13', true],
  ['12', '5', true],
])('version %s.%s is noted: %s', (major, minor, noted) => {
  const { notes } = imported(['major="11" minor="12"', `major="${major}" minor="${minor}"`]);
  expect(notes).toEqual(noted ? ['h2k-version house'] : []);
});

it('reads the floor areas of early versions, of a duplex and of a basement suite', () => {
  const early = imported(
    [/<HeatedFloorArea .*\/>/, ''],
    ['buildingType="House"', 'aboveGradeHeatedFloorArea="90" belowGradeHeatedFloorArea="45"'],
  );
  expect(early.building).toMatchObject({ floorAreaM2: 90, basementAreaM2: 45 });
  const duplex = imported(['<HouseType code="1" />', '<HouseType code="11" /><NumberOf dwellingUnits="2" />']);
  expect(duplex).toMatchObject({
    building: { type: 'semi-detached', dwellingUnits: 2 },
    airtightness: { test: 'unguarded' },
  });
  const suite = imported(['"House"', '"Multilogement : une unité"'], ['aboveGrade="100"', 'aboveGrade="0"']);
  expect(suite.building).toMatchObject({ type: 'apartment', dwellingUnits: 1, floorAreaM2: 5, basementAreaM2: 95 });
  expect(suite.notes).toEqual(['h2k-one-unit building', 'h2k-figure-limited building']);
});

it.each([
  ['h2k-photovoltaics generation', '<PhotovoltaicSystems />', '<PhotovoltaicSystems><System /></PhotovoltaicSystems>'],
  ['h2k-other-generation generation', '<PhotovoltaicSystems />', '<Systems windTurbines="true" />'],
  [
    'h2k-upgrades house',
    '</House>\n  <All',
    '</House><EnergyUpgrades><Components><Wall /></Components></EnergyUpgrades><All',
  ],
  ['h2k-part-unknown House 0', '<Components>', '<Sauna /><Components>'],
  ['h2k-part-unknown HeatingCooling 25', '<Type2>', '<Type2><Chiller />'],
  ['h2k-part-unknown Window 2', '<Shading ', '<Awning /><Shading '],
  ['h2k-element-unknown component-30', '<Components>', '<Components><Sunspace id="30" />'],
  ['h2k-code-unknown building', '<ThermalMass code="1"', '<ThermalMass code="9"'],
  ['h2k-mass-fraction building', 'effectiveMassFraction="1"', 'effectiveMassFraction="0.5"'],
  ['h2k-attic-ventilation building', '<HouseType ', '<RoofCavity ventilationRate="2" /><HouseType '],
  ['h2k-non-residential building', 'aboveGrade=', 'nonResUnits="30" aboveGrade='],
  ['h2k-common-loads base-loads', '<BaseLoads ', '<BaseLoads commonSpaceElectricalConsumption="2" '],
  [
    'h2k-gas-appliances base-loads',
    '<Summary ',
    '<AdvancedUserSpecified><GasStove /></AdvancedUserSpecified><Summary ',
  ],
])('notes %s', (note, from, to) => {
  expect(imported([from, to]).notes).toEqual([note]);
});

it('names every faulty field at once, with its element and line', () => {
  const problems = refused(['perimeter="40"', 'perimeter="40,5"'], [' shgc="0.4"', ''], ['area="100"', 'area="-1"']);
  expect(problems).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ code: 'h2k-not-a-number', element: 'wall-1', line: lineOf('perimeter="40"') }),
      expect.objectContaining({ code: 'h2k-field-missing', figures: { label: 'Living room', field: 'Window@shgc' } }),
      expect.objectContaining({ code: 'h2k-negative', element: 'ceiling-6' }),
    ]),
  );
});

it('refuses what it could only guess', () => {
  expect(refused(['rValue="4"', 'rValue="0"'])).toMatchObject([{ code: 'h2k-zero', element: 'wall-1' }]);
  expect(refused(['<EnergySource code="2"', '<EnergySource code="99"'])).toMatchObject([
    { code: 'h2k-code-unreadable' },
  ]);
  expect(refused([/HouseFile/g, 'gbXML'])).toMatchObject([{ code: 'h2k-no-house', figures: { root: 'gbXML' } }]);
  expect(refused(['area="100"', 'area="90000"'])).toMatchObject([
    { code: 'number-too-large', element: 'ceiling-6', line: lineOf('<Ceiling ') },
  ]);
});

it('refuses the file wherever it is cut short', () => {
  const cut = fc.nat(SAMPLE_HOT2000.trimEnd().length - 1);
  const refusedAsShort = (end) => {
    const problems = [{ code: expect.stringMatching(/^xml-(truncated|empty)$/) }];
    expect(importHot2000(SAMPLE_HOT2000.slice(0, end))).toMatchObject({ problems });
  };
  fc.assert(fc.property(cut, refusedAsShort), { seed: 1, numRuns: 200 });
});

it('gives a valid design or problems, whatever an attribute holds', () => {
  const attributes = [...SAMPLE_HOT2000.matchAll(/(?<==")[^"]*(?=")/g)];
  const values = fc.constantFrom('', '0', '-1', '0.0001', '1e99', '9'.repeat(190), 'NaN', 'true', 'constructor', '7');
  const edits = fc.array(fc.tuple(fc.constantFrom(...attributes.slice(2)), values), { minLength: 1, maxLength: 3 });
  const validOrRefused = (changes) => {
    const text = [...new Map(changes)]
      .sort(([a], [b]) => b.index - a.index)
      .reduce(
        (all, [old, value]) => all.slice(0, old.index) + value + all.slice(old.index + old[0].length),
        SAMPLE_HOT2000,
      );
    const result = importHot2000(text);
    expect(result.ok ? parseDesign(result.value).ok : result.problems.length > 0).toBe(true);
  };
  fc.assert(fc.property(edits, validOrRefused), { seed: 1, numRuns: 400 });
});
