import { imported } from '../testing/imported-hot2000';
import type { Edit } from '../testing/sample-hot2000';

const configured = (name): Edit => [
  'type="BCIB" subtype="4"',
  `type="${name.split('_')[0]}" subtype="${name.split('_')[1]}"`,
];
const replacedBy = (xml): Edit => [/<Basement isExposed.*<\/Basement>/s, xml];
const whole = (name, rsi) => `<${name}><Composite><Section rsi="${rsi}" /></Composite></${name}>`;
const exterior: Edit = ['<InteriorAdded', `${whole('ExteriorAddedInsulation', 1)}<InteriorAdded`];
const pony: Edit[] = [
  ['hasPonyWall="false"', 'hasPonyWall="true"'],
  ['<InteriorAdded', `${whole('PonyWallType', 3.5)}<InteriorAdded`],
];
const window: Edit = [
  '<FloorHeader ',
  `<Window shgc="0.4" id="30"><Construction><Type rValue="0.5" /></Construction>
    <Measurements height="500" width="1000" /><FacingDirection code="1" /></Window><FloorHeader `,
];

describe('a basement', () => {
  it('adds its insulation to bare concrete', () => {
    expect(imported().foundations).toMatchObject([
      {
        kind: 'basement',
        conditioned: true,
        floor: { areaM2: 100, rsi: 2.2, edgeRsi: 2, belowFrostLine: true },
        walls: [{ id: 'basement-7-wall', lengthM: 40, heightM: 2.4, depthM: 1.8, rsi: 3.236, insulation: 'interior' }],
        floorAboveRsi: 0.7,
      },
    ]);
  });

  it('combines sections by parallel path', () => {
    const { foundations } = imported(['percentage="100" rsi="3" />', 'percentage="75" rsi="3" /><Section rsi="0" />']);
    expect(foundations[0].walls[0].rsi).toBeCloseTo(1 / (0.75 / 3.236 + 0.25 / 0.236), 5);
  });

  it.each([
    ['BCNN_1', 0.236, 'interior', undefined, 0.2, undefined],
    ['BCIN_2', 3.236, 'interior', 2.2, 0.2, undefined],
    ['BCIB_9', 3.236, 'interior', 1.2, 2.2, 0.6],
    ['BCEB_3', 1.236, 'exterior', undefined, 2.2, 1],
    ['BCCB_8', 4.236, 'both', undefined, 2.2, 0.6],
    ['BWIA_2', 3.537, 'interior', undefined, 2.2, undefined],
  ])('follows %s', (name, ...expected) => {
    const [
      {
        walls: [wall],
        floor,
      },
    ] = imported(configured(name), exterior).foundations;
    expect([wall.rsi, wall.insulation, wall.insulatedHeightM, floor.rsi, floor.insulatedWidthM]).toEqual(expected);
  });

  it('averages two faces that are insulated to different depths', () => {
    const { foundations, notes } = imported(configured('BCCN_4'), exterior);
    expect(foundations[0].walls[0].rsi).toBeCloseTo(2.4 / (1.2 / 4.236 + 1.2 / 3.236), 4);
    expect(notes).toEqual(['h2k-insulation-averaged basement-7']);
  });

  it('keeps the exposed length only, and puts a window in the pony wall', () => {
    const house = imported(
      ...pony,
      window,
      ['ponyWallHeight="0"', 'ponyWallHeight="0.5"'],
      ['Perimeter="40"', 'Perimeter="30"'],
    );
    expect(house.foundations[0].walls).toMatchObject([{ lengthM: 30, heightM: 1.9, depthM: 1.8 }]);
    expect(house.walls[1]).toMatchObject({ id: 'basement-7-pony-wall', areaM2: 15, rsi: 3.5, encloses: 'basement-7' });
    expect(house.windows.at(-1).in).toBe('basement-7-pony-wall');
  });

  it('keeps a window for which no wall is exposed', () => {
    const { walls, notes } = imported(window, ['Perimeter="40"', 'Perimeter="0"']);
    expect(walls[1]).toMatchObject({ id: 'basement-7-openings', areaM2: 0.5, encloses: 'basement-7' });
    expect(notes).toEqual(['h2k-openings-moved basement-7']);
  });

  it('leaves out the side that is attached to another foundation', () => {
    const { foundations, notes } = imported(
      ['isExposedSurface="true"', 'isExposedSurface="false"'],
      [
        '<Components>',
        `<FoundationAttachments><Attachment><Foundation1 id="7" aboveGradeArea="6" belowGradeArea="18" />
          <Foundation2 id="40" slabLength="10" /></Attachment></FoundationAttachments><Components>`,
      ],
    );
    expect([foundations[0].walls[0].lengthM, notes]).toEqual([30, []]);
  });

  it('takes radiant heating into its floor', () => {
    const radiant =
      '<RadiantHeating><Basement effectiveTemperature="27" fractionOfArea="80" /></RadiantHeating><Type1>';
    expect(imported(['<Type1>', radiant]).foundations[0].floor.embeddedHeating).toEqual({
      share: 0.8,
      temperatureC: 27,
    });
  });
});

describe('a walkout, 10 m by 8 m', () => {
  const walkout = (withSlab, more = ''): Edit[] => [
    [/<Basement isExposedSurface="true" \S+(.*)<\/Basement>/s, '<Walkout isExposedSurface="true"$1</Walkout>'],
    [
      '<Configuration ',
      `<Measurements withSlab="${withSlab}" height="2.5" d1="2" d2="0.4" d3="0.2" d4="1.6" d5="0.2"
        l1="10" l2="8" l3="4" l4="2" />${more}<Configuration `,
    ],
  ];
  const sizes = ({ foundations }) =>
    foundations[0].walls.map((wall) => [wall.lengthM, wall.heightM, wall.depthM].join(' '));

  it('follows its four corners', () => {
    const house = imported(...walkout(false));
    expect(sizes(house)).toEqual(['8 2.5 1.8', '4 2.5 2', '6 2.5 1.2', '4 2.5 1.6', '6 2.5 0.9', '8 2.5 0.3']);
    expect(house.foundations[0]).toMatchObject({ kind: 'basement', floor: { areaM2: 80 } });
  });

  it('has pony walls above the concrete and around its slab', () => {
    const house = imported(...walkout(true), ...pony);
    expect(sizes(house)).toEqual(['8 2.2 2', '4 2.2 2', '4 1.2 1', '4 2.2 2', '4 1.2 1']);
    // 36 × 2.5 − 16 × 2.2 − 8 × 1.2
    expect([house.foundations[0].exposedPerimeterM, house.walls[1].areaM2]).toEqual([36, 45.2]);
  });

  it('keeps the stated part of each side', () => {
    const house = imported(...walkout(false, '<Locations><L1_1 x1="7" x2="10" /><L1_2 x1="0" x2="0" /></Locations>'));
    expect(sizes(house)).toEqual(['8 2.5 1.8', '3 2.5 0.8', '8 2.5 0.3']);
  });

  it('keeps the stated exposed areas', () => {
    const exposed = '<ExteriorSurfaces aboveGradeArea="2.4" belowGradeArea="20" ponyWallArea="7" slabPerimeter="4" />';
    const house = imported(...walkout(true, exposed), ...pony);
    expect([house.foundations[0].exposedPerimeterM, house.walls[1].areaM2]).toEqual([16, 17]);
  });
});

describe('a slab or a crawl space', () => {
  const floor =
    '<Floor><Construction><AddedToSlab rValue="1.8" /></Construction><Measurements area="100" perimeter="40" /></Floor>';
  const crawlspace = (venting) =>
    replacedBy(`<Crawlspace exposedSurfacePerimeter="40" id="7"><Configuration type="SCN" subtype="1" />
      <VentilationType code="${venting}" />${floor}
      <Wall><Construction>${whole('Type', 2)}</Construction><Measurements height="1" depth="0.5" /></Wall></Crawlspace>`);

  it('has the strip, thermal break and skirt of its configuration', () => {
    const { foundations } = imported(
      replacedBy(`<Slab exposedSurfacePerimeter="25" id="7"><Configuration type="SCB" subtype="21" />${floor}
        <Wall><RValues skirt="1.5" thermalBreak="0.9" /></Wall></Slab>`),
    );
    expect(foundations[0]).toMatchObject({
      kind: 'slab',
      exposedPerimeterM: 25,
      floor: { rsi: 2, insulatedWidthM: 1, edgeRsi: 0.9, skirt: { rsi: 1.5, position: 'vertical' } },
    });
  });

  it.each([
    [1, false, false, 'vented', [2], []],
    [2, true, false, 'open', [], []],
    [3, true, true, 'closed', [2], []],
    [1, true, true, 'closed', [2], ['h2k-heated-crawlspace-vented crawlspace-7']],
  ])('with venting %i and heating %s', (venting, heated, ...expected) => {
    const {
      foundations: [space],
      notes,
    } = imported(crawlspace(venting), ['heated="false"', `heated="${heated}"`]);
    expect([space.conditioned, space.venting, space.walls.map(({ rsi }) => rsi), notes]).toEqual(expected);
  });
});
