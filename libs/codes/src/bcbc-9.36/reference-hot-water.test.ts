import { models, near, TANK } from './testing/houses';

const of = (heater: object) => {
  const { reference, codes } = models({ hotWater: { heaters: [{ ...TANK, efficiency: 0.55, ...heater }] } });
  return { ...reference.hotWater.heaters[0]!, codes };
};
const GAS = { fuel: 'natural-gas', volumeL: 100 };
const OIL = { fuel: 'oil', volumeL: 100 };

it.each([
  [50.1, 45.02],
  [269.9, 88.98],
  [270, 89],
  [270.1, 88.9872],
  [454, 175.788],
])('lets an electric tank of %d L lose %d W', (volumeL, watts) => {
  expect(of({ volumeL, inputKw: 12 })).toMatchObject({ rating: 'thermal', standbyLossW: near(watts), codes: [] });
});

it('reads the loss of an electric tank over 12 kW as per cent an hour', () => {
  // 0.811 % of 200 L × 4186 J × 38.9 K, each hour.
  expect(of({ volumeL: 200, inputKw: 12.01 }).standbyLossW).toBeCloseTo(73.37, 1);
});

it.each([
  [{ volumeL: 50 }, 'reference-efficiency-kept'],
  [{ volumeL: 454.1 }, 'reference-efficiency-kept'],
  [{ kind: 'tankless', volumeL: 0 }, 'reference-efficiency-kept'],
  [{ ...OIL, inputKw: 35, volumeL: 454.1 }, 'reference-efficiency-kept'],
  [{ ...GAS, volumeL: 5000, firstHourRatingL: 300 }, 'reference-efficiency-kept'],
  [{ ...GAS, volumeL: 0 }, 'tank-volume-missing'],
])('keeps the efficiency of %j', (heater, code) => {
  expect(of(heater)).toMatchObject({ efficiency: 0.55, rating: 'ef', codes: [code] });
});

it.each([
  [68, 0.2926, 0.5482],
  [193, 0.5482, 0.6033],
  [284, 0.6033, 0.658],
])('changes the row of a gas tank at a first-hour rating of %d L', (litres, below, from) => {
  const at = (over: number) => of({ ...GAS, firstHourRatingL: litres + over }).efficiency;
  expect([-0.1, 0, 0.1].map(at)).toEqual([near(below), near(from), near(from)]);
});

it('takes the strictest row without a first-hour rating', () => {
  expect(of(GAS)).toMatchObject({ rating: 'uef', efficiency: near(0.658), codes: ['first-hour-rating-missing'] });
});

it.each([
  [GAS, 22, 0.658, 0.7897],
  [GAS, 30.5, 0.7897, 0.9],
  [OIL, 30.5, 0.63, 0.639],
  [OIL, 40.99, 0.639, 0.8],
  // A day's hot water at 3500 degree-days is 97.2 + 114 × 27.7 / 41.7, or 173 L.
  [{ ...GAS, kind: 'tankless' }, 73.2, 0.63318, 0.9],
  [{ ...OIL, kind: 'tankless' }, 61.5, 0.5935, 0.8],
])('changes the row of %j above %d kW', (heater, kw, upTo, above) => {
  const at = (over: number) => of({ ...heater, inputKw: kw + over }).efficiency;
  expect([-0.01, 0, 0.01].map(at)).toEqual([near(upTo), near(upTo), near(above)]);
});

it('gives large fired tanks a standby loss', () => {
  expect(of({ ...GAS, inputKw: 40 }).standbyLossW).toBeCloseTo(0.84 * (50 + 165.7));
  expect(of({ ...OIL, inputKw: 48 }).standbyLossW).toBeCloseTo(60 + 165.7);
  expect([454, 454.1].map((volumeL) => of({ ...GAS, inputKw: 25, volumeL }).rating)).toEqual(['uef', 'thermal']);
});

it('turns a tankless heater into a tank', () => {
  expect(of({ fuel: 'propane', kind: 'tankless', volumeL: 4 })).toMatchObject({
    kind: 'storage',
    fuel: 'propane',
    volumeL: 173,
    firstHourRatingL: 284,
    codes: ['reference-tank-assumed'],
  });
});

it.each([
  [
    { kind: 'heat-pump', efficiency: 3.4, rating: 'uef' },
    { kind: 'heat-pump', efficiency: 2.1, rating: 'ef' },
  ],
  [
    { ...GAS, kind: 'combo' },
    { kind: 'combo', efficiency: 0.8 },
  ],
  [
    { fuel: 'wood' },
    { kind: 'storage', fuel: 'natural-gas', efficiency: 0.8, codes: ['reference-water-heater-replaced'] },
  ],
  [{ location: 'unheated' }, { location: 'living' }],
  [{ location: 'basement' }, { location: 'basement' }],
])('turns %j into %j', (heater, expected) => {
  expect(of(heater)).toMatchObject(expected);
});
