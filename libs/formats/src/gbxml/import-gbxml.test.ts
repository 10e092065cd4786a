import { gzipSync } from 'node:zlib';
import { spaceTotals, standingImportNotes } from '@lintel/design';
import { readDesign, readDesignInPieces } from '../design/read-design';
import { buildingIn, imported, noteOf } from '../testing/imported-gbxml';
import { sampleGbxml, space, tag, value } from '../testing/sample-gbxml';
import { streamText } from '../text/stream-text';

const FILE = sampleGbxml({ spaces: space('a', {}, ' '.repeat(9000), value('Name', 'Café')) });
const PACKED = gzipSync(FILE);
const inPieces = (bytes: Buffer, size: number) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));

describe('the file', () => {
  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${FILE}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${FILE}`, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(FILE, 'utf16le').swap16()],
    ['a code page', Buffer.from(FILE, 'latin1')],
    ['gzip', PACKED],
    ['gzip in two members', Buffer.concat([gzipSync(FILE.slice(0, 500)), gzipSync(FILE.slice(500))])],
    ['a namespace prefix', Buffer.from(FILE.replace(/<(\/?)(?=\w)/g, '<$1gb:'))],
    ['a blank line and a comment first', Buffer.from(`\r\n${FILE.replace('<gbXML', '<!-- <a> --><gbXML')}`)],
  ])('reads the same as %s, whole or a byte at a time', (_, bytes) => {
    expect(buildingIn(bytes).blocks[0]?.label).toBe('Café');
    expect(readDesignInPieces(inPieces(bytes, 1))).toEqual(readDesign(Buffer.from(FILE)));
  });

  it.each([
    ['xml-truncated', FILE.slice(0, -200)],
    ['xml-doctype', FILE.replace('<gbXML', '<!DOCTYPE gbXML><gbXML')],
    ['gbxml-not-a-number', FILE.replace('>100<', '>100,5<')],
    ['gbxml-unit-unknown', FILE.replace('SquareMeters', 'Acres')],
    ['gbxml-surface-type-unknown', FILE.replace('ExteriorWall', 'Wall')],
    ['gbxml-surface-no-geometry', FILE.replaceAll('PlanarGeometry', 'Other')],
    ['gbxml-no-spaces', sampleGbxml({ spaces: '' })],
    ['xml-text-too-long', FILE.replace('Café', 'x'.repeat(10_100_000))],
    ['gzip-truncated', PACKED.subarray(0, -30)],
    ['gzip-damaged', Buffer.concat([PACKED.subarray(0, -8), Buffer.alloc(8), gzipSync('')])],
  ])('is refused with %s', (code, content) => {
    expect(readDesign(Buffer.from(content))).toMatchObject({ ok: false, problems: [{ code }] });
  });

  it('is streamed up to its limit', () => {
    const read = (length: number) => [...streamText([gzipSync('x'.repeat(length))], 1000)].join('').length;
    expect(read(1000)).toBe(1000);
    expect(() => read(1001)).toThrow('file-too-large');
  });
});

describe('the site', () => {
  const at = (name: string, latitude?: number, longitude?: number) =>
    imported({
      location: value('Name', name) + value('Latitude', latitude ?? '') + value('Longitude', longitude ?? ''),
    });

  it.each([
    [at('1 Main St, Halifax, NS B3H 1A1, Canada'), 'Halifax, NS, Canada'],
    [at('London', 42.98, -81.25), 'London'],
    [at('London', 51.5, -0.12), 'London (unconfirmed)'],
    [at('Site 4', 50.45, -104.6), 'Regina, SK'],
    [at('Boston, MA', 42.2, -71), 'Boston, MA'],
  ])('is placed (%#)', ({ site }, place) => expect(site.location).toBe(place));

  it('has a note where it is not Canadian', () => {
    expect(noteOf(at('Boston, MA', 42.2, -71), 'location-unknown')).toEqual({ place: 'Boston, MA' });
  });
});

describe('spaces', () => {
  it('come in metric, with their loads', () => {
    const loads = [
      value('PeopleNumber', 25, 'SquareFtPerPerson'),
      value('LightPowerPerArea', 1, 'WattPerSquareFoot'),
      value('EquipPowerPerArea', 5, 'WattPerSquareMeter'),
    ];
    const [block] = imported({
      root: { lengthUnit: 'Feet', areaUnit: 'SquareFeet', volumeUnit: 'CubicYards' },
      spaces: space('a', { spaceType: 'OfficeOpenPlan', zoneIdRef: 'z' }, ...loads),
      zones: tag(
        'Zone',
        { id: 'z' },
        value('OAFlowPerPerson', 5, 'CFM'),
        value('OAFlowPerArea', 0.06, 'CFMPerSquareFoot'),
      ),
    }).blocks;
    expect(block).toMatchObject({ id: 'z', volumeM3: 229.366, surfaces: [{ areaM2: 2.787 }] });
    expect(block?.spaces[0]).toMatchObject({
      type: 'office-open',
      areaM2: 9.2903,
      occupants: 4,
      equipmentWPerM2: 5,
      lighting: { densityWPerM2: 10.7639 },
      outdoorAir: { lpsPerPerson: 2.3597, lpsPerM2: 0.3048 },
    });
  });

  it('share a block by zone and conditioning, and none is lost', () => {
    const inZone = (id: string, more = {}) => space(id, { zoneIdRef: 'z', ...more });
    const building = imported({
      spaces: [
        inZone('a'),
        inZone('é b/1'),
        inZone('a', { conditionType: 'Unconditioned' }),
        inZone('p', { spaceType: 'Plenum' }),
        space('_'),
      ].join(''),
      zones: tag('Zone', { id: 'z' }, value('AirChangesPerHour', 3)),
    });
    expect(building.blocks.map(({ conditioning, spaces }) => [conditioning, ...spaces.map(({ id }) => id)])).toEqual([
      ['conditioned', 'a', 'e-b-1'],
      ['unconditioned', 'a-2'],
      ['plenum'],
      ['conditioned', 'space'],
    ]);
    expect(building.blocks[0]?.spaces[0]?.outdoorAir?.flowLps).toBe(250);
    expect(spaceTotals(building)).toEqual({ floorAreaM2: 500, spaces: 5 });
    expect(noteOf(building, 'space-unenclosed')).toMatchObject({ count: 4 });
  });

  it.each([
    [1000, 1000],
    [1001, 2],
  ])('make, with %i zones, %i blocks', (zones, blocks) => {
    const building = imported({ spaces: space('a') + space('b').repeat(zones - 1) });
    expect([building.blocks.length, spaceTotals(building).spaces]).toEqual([blocks, zones]);
  });
});

describe('products', () => {
  const material = (id: string, ...content: string[]) => tag('Material', { id }, ...content);
  const use = (materialIdRef: string, percentOfLayer = '100') => tag('MaterialId', { materialIdRef, percentOfLayer });
  const wall = (uValue: number, ...materials: string[]) =>
    imported({
      products:
        tag(
          'Construction',
          { id: 'wall' },
          value('U-value', uValue, 'WPerSquareMeterK'),
          tag('LayerId', { layerIdRef: 'l' }),
        ) +
        tag('Layer', { id: 'l' }, ...materials) +
        material(
          'brick',
          value('Thickness', 100, 'Millimeters'),
          value('Conductivity', 0.01, 'WPerCmC'),
          value('Density', 2, 'GramsPerCubicCm'),
          value('SpecificHeat', 0.2, 'BTUPerLbF'),
        ) +
        material('batt', value('R-value', 22.713, 'HrSquareFtFPerBTU')) +
        material('stud', value('R-value', 1, 'SquareMeterKPerW')),
    }).assemblies[0];

  it('lists layers from the inside, and joins materials that lie side by side', () => {
    expect(wall(0.3, use('brick'), use('batt', '80'), use('stud', '20'))).toMatchObject({
      uValue: 0.3,
      layers: [{ rsi: expect.closeTo(2.5, 4) }, { rsi: 0.1, thicknessMm: 100, heatCapacityKjPerM2K: 167.47 }],
    });
  });

  it('drops a U-value that lacks the air films, and layers that are incomplete', () => {
    expect(wall(1 / 4.1, use('brick'), use('batt'))).not.toHaveProperty('uValue');
    expect(wall(0.3, use('brick'), use('absent'))).not.toHaveProperty('layers');
  });
});

it('lists what the file lacks, and stops as each thing is supplied', () => {
  const building = imported({ products: '', buildingType: 'Unknown' });
  const standing = () => standingImportNotes(building).map(({ code }) => code.replace(/gbxml-(lacks-)?/, ''));
  expect(standing()).toEqual([
    'hvac',
    'u-values',
    'opening-ratings',
    'uses',
    'lighting',
    'outdoor-air',
    'service-water',
    'building-type',
  ]);

  const [block] = building.blocks;
  Object.assign(building.assemblies[0]!, { uValue: 0.2 });
  Object.assign(building.openingTypes[0]!, { uValue: 2, shgc: 0.4 });
  Object.assign(block!.spaces[0]!, { type: 'classroom', lighting: { densityWPerM2: 9 }, outdoorAir: {} });
  building.building.type = 'school';
  expect(standing()).toEqual(['hvac', 'service-water']);

  Object.assign(block!.hvac, { system: 'unit' });
  Object.assign(building, { serviceWater: [{}] });
  expect(standing()).toEqual([]);
});
