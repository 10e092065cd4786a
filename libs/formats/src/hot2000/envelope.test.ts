import { imported } from '../testing/imported-hot2000';

it('imports walls, ceilings, windows and doors', () => {
  const { design } = imported();
  expect(design.walls).toEqual([
    { id: 'wall-1', label: 'Main floor', areaM2: 100, rsi: 4, absorptance: 0.4 },
    {
      id: 'header-8',
      label: 'Rim joist',
      kind: 'rim-joist',
      areaM2: 10,
      rsi: 4.2,
      encloses: 'basement-7',
      absorptance: 0.4,
    },
  ]);
  expect(design.ceilings).toMatchObject([
    { kind: 'attic', areaM2: 100, rsi: 10, slopeDeg: 26.5651, absorptance: 0.84 },
  ]);
  expect(design.windows).toMatchObject([
    {
      in: 'wall-1',
      widthM: 2,
      heightM: 1.5,
      count: 3,
      uValue: 1.25,
      facing: 'S',
      overhang: { depthM: 0.6, gapM: 0.3 },
    },
    { in: 'wall-1', count: 2, facing: 'N' },
    { in: 'door-4', uValue: 2, shgc: 0.3, facing: 'E' },
  ]);
  expect(design.doors).toEqual([{ id: 'door-4', label: 'Entrée', in: 'wall-1', widthM: 0.9, heightM: 2, uValue: 1 }]);
});

it('reads the direction of a wall from its own codes, and each element’s own buffer flag', () => {
  const { walls, windows } = imported(
    ['<FacingDirection code="1" />\n        <Comp', '<FacingDirection code="8" /><Comp'],
    ['<Wall adjacentEnclosedSpace="false"', '<Wall adjacentEnclosedSpace="true"'],
  );
  expect(walls[0]).toMatchObject({ facing: 'W', adjacentTo: 'enclosed-space' });
  expect(windows[0].adjacentTo).toBe('outdoors');
});

it('imports a skylight and an exposed floor', () => {
  const { windows, exposedFloors } = imported([
    '</Ceiling>',
    `<Components><Window shgc="0.3" id="30"><Construction><Type rValue="0.4" /></Construction>
      <Measurements height="600" width="600"><Tilt code="3" value="26.6" /></Measurements><FacingDirection code="7" />
    </Window></Components></Ceiling>
    <Floor id="31"><Construction><Type rValue="5" /></Construction><Measurements area="3" /></Floor>`,
  ]);
  expect(windows.at(-1)).toMatchObject({ in: 'ceiling-6', tiltDeg: 26.6, facing: 'W', uValue: 2.5 });
  expect(exposedFloors).toMatchObject([{ id: 'floor-31', areaM2: 3, rsi: 5 }]);
});

// The wall holds 9 + 3 + 1.8 = 13.8 m² of openings.
it.each([
  ['5.53', 13.825, []],
  ['5.52', 13.8, []],
  ['5.51', 13.8, ['h2k-host-enlarged wall-1']],
  ['0', 13.8, ['h2k-host-enlarged wall-1']],
])('gives a wall %s m long room for its openings', (perimeter, areaM2, notes) => {
  const house = imported(['perimeter="40"', `perimeter="${perimeter}"`]);
  expect([house.walls[0].areaM2, house.notes]).toEqual([areaM2, notes]);
});

it('widens a door that is smaller than its glass', () => {
  const { doors, notes } = imported(['height="600" width="500"', 'height="2000" width="1200"']);
  expect([doors[0].widthM, notes]).toEqual([1.2, ['h2k-host-enlarged door-4']]);
});

it.each([
  ['h2k-no-area window-3', 'width="1250"', 'width="0"'],
  ['h2k-no-area header-8', 'height="0.25"', 'height="0"'],
  ['h2k-no-area ceiling-6', 'area="100"', 'area="0"'],
  ['h2k-curtain window-2', 'curtain="1"', 'curtain="0.7"'],
  ['h2k-shutter window-2', 'shutterRValue="0"', 'shutterRValue="0.5"'],
  ['h2k-figure-limited wall-1', 'rValue="4"', 'rValue="176"'],
])('notes %s', (note, from, to) => {
  expect(imported([from, to]).notes).toEqual([note]);
});

it('cleans a label, and tells repeated ids apart', () => {
  const { windows } = imported(['Living room', ' Sal\u0085on\t&amp;\x01\n den '], ['id="3"', 'id="2"']);
  expect(windows[0]).toMatchObject({ id: 'window-2', label: 'Salon & den' });
  expect(windows[1].id).toMatch(/^window-2\.\d+$/);
});
