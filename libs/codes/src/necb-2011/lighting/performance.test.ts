import { lightingSummary } from '.';
import { lit, OFFICE_HOURS, room, SENSOR, WINDOW } from './testing/lit-building';

const both = (space, options = {}) => {
  const { proposed, reference } = lit([space], options);
  return [...proposed, ...reference].flatMap((each) => [each.lightingW, each.lightingFactor]);
};
const stated = { densityWPerM2: 8 };
const luminaires = [
  { id: 'general', inputW: 800 },
  { id: 'stage', inputW: 200, excluded: 'theatrical' },
  { id: 'escape', inputW: 50, excluded: 'emergency' },
];

it.each([
  ['a dwelling', room('dwelling-unit', 100, { ...stated, controls: SENSOR }), [500, 1, 500, 1]],
  ['unstated lighting', room('classroom', 100), [1330, 0.9, 1330, 0.9]],
  ['an unstated sensor', room('classroom', 100, stated), [800, 0.9, 1330, 0.9]],
  ['no sensor', room('classroom', 100, { ...stated, controls: { occupantSensor: 'none' } }), [800, 1, 1330, 0.9]],
  ['a sensor', room('classroom', 100, { ...stated, controls: SENSOR }), [800, 0.665, 1330, 0.9]],
  [
    'sensors on half',
    room('office-open', 100, { ...stated, controls: { ...SENSOR, sensorShare: 0.5, personal: true } }),
    [800, 0.933, 1100, 1],
  ],
  ['no space type', room(undefined, 100, stated), [800, 1, 970, 1]],
  [
    'an existing space',
    room('classroom', 100, { ...stated, controls: SENSOR }, { block: { existing: true } }),
    [800, 0.665, 800, 0.665],
  ],
  ['an exempt space', room('sales', 100, { ...stated, exemption: 'Dark room' }), [800, 1, 800, 1]],
  [
    'lighting that is not counted',
    room('classroom', 100, { luminaires, controls: SENSOR }),
    [1000, 0.732, 1530, 1397 / 1530],
  ],
])('models %s', (_name, space, figures) => {
  expect(both(space)).toEqual(figures.map((figure) => expect.closeTo(figure, 9)));
});

it('credits a photocontrol once the hours are known, and warns until then', () => {
  const daylight = { windows: [WINDOW], illuminanceLx: 500 };
  const space = room('workshop', 100, { ...stated, daylight, controls: { photocontrol: 'on-off' } });
  expect(both(space, { lighting: { hours: OFFICE_HOURS } })[1]).toBeCloseTo(
    1 - 0.1008 * 0.952 * 0.408 * 0.66 * 0.5 * 0.82,
    9,
  );
  expect([both(space)[1], lit([space]).notice('daylight-not-credited')?.figures.count]).toEqual([1, 1]);
});

it('says no more about 200 blocks than about four', () => {
  const [few, many] = [4, 200].map((count) => lit(Array(count).fill(room('office-enclosed', 100))));
  expect([many.prescriptive.length, many.notices.length]).toEqual([few.prescriptive.length, few.notices.length]);
  expect(many.notice('lighting-assumed')?.figures).toEqual({
    count: 200,
    areaM2: 20_000,
    spaces: 's0, s1, s2, s3, s4, s5, s6, s7, …',
  });
});

it('sums up both buildings, with a garage outside the conditioned power', () => {
  const garage = room('parking-garage', 100, { densityWPerM2: 1 }, { block: { conditioning: 'unconditioned' } });
  expect(lightingSummary(lit([room('office-open', 100, stated), garage])).rows).toEqual([
    ['lighting-proposed', 0.8, 4.5, 1.3, 6.5, null, 'lighting-left-out'],
    ['lighting-reference', 1.1, 6.5, 1.3, 6.5, null, 'lighting-left-out'],
  ]);
});
