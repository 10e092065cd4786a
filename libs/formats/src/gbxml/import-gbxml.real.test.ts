import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { azimuthDeg, envelopeOf, openingsAreaM2, spaceTotals } from '@lintel/design';
import { readDesign } from '../design/read-design';
import { writeDesign } from '../design/write-design';
import { buildingIn } from '../testing/imported-gbxml';
import { sum } from './values';

const FOLDER = join(process.env.LINTEL_DATA ?? '../shared/data', 'gbxml');

// From a separate Python program, by the shoelace formula on each file's corners.
// Spaces, floor area, volume; then m² outdoors, of openings, of south walls, and against the ground.
describe.each([
  ['office-2025', 19, 1389.03, 4789.07, [1586.58, 156.08, 211.86, 705.26], 2],
  ['retail-trk-2014', 15, 1859.84, 7680.5, [2171.87, 309.0, 165.44, 1021.09], 2],
  ['single-family-2016', 12, 263.84, 912.35, [763.32, 219.26, 101.15, 0], 2],
  ['urban-house-2016', 26, 577.15, 1912.14, [697.74, 34.41, 101.22, 536.28], 4],
])('%s', (name, spaces, floorAreaM2, volumeM3, areasM2, storeys) => {
  const bytes = readFileSync(join(FOLDER, `${name}.xml.gz`));

  it('keeps every space and the whole envelope', () => {
    const building = buildingIn(bytes);
    expect(spaceTotals(building)).toEqual({ spaces, floorAreaM2: expect.closeTo(floorAreaM2, 1) });
    expect(sum(building.blocks, (block) => block.volumeM3)).toBeCloseTo(volumeM3, 1);
    expect(building.building.storeys).toBe(storeys);

    const surfaces = envelopeOf(building).map(({ surface }) => surface);
    const outdoors = surfaces.filter(({ beyond }) => beyond === 'outdoors');
    const south = outdoors.filter(
      ({ kind, facing = 0 }) => kind === 'wall' && Math.round(azimuthDeg(facing) / 90) === 2,
    );
    const area = (of: typeof surfaces) => sum(of, ({ areaM2 }) => areaM2);
    expect([
      area(outdoors),
      sum(outdoors, ({ openings }) => openingsAreaM2(openings)),
      area(south),
      area(surfaces) - area(outdoors),
    ]).toEqual(areasM2.map((areaM2) => expect.closeTo(areaM2, 1)));
  });

  it('comes back the same from YAML', () => {
    const read = readDesign(bytes);
    if (!read.ok) throw new Error(JSON.stringify(read.problems));
    expect(buildingIn(Buffer.from(writeDesign(read.value.design)))).toEqual(buildingIn(bytes));
  });
});
