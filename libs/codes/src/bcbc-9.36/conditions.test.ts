import { conditionsOf, mainsC } from './conditions';
import { buildingNotices, partNotices } from './scope';
import { BUILDING, house, near } from './testing/houses';

const sum = (hours: readonly number[]) => hours.reduce((a, b) => a + b);

it('runs a single house by the code, whatever its own operation says', () => {
  const conditions = conditionsOf(house({ operation: { heatingC: 25, hotWaterLPerDay: 1 } }), 3500, 'proposed');
  const { heatingC, internalGainsW, hotWater } = conditions;
  expect(heatingC).toEqual({
    living: Array(24).fill(20),
    basement: Array(24).fill(19),
    crawlspace: Array(24).fill(15),
  });
  expect(conditions).toMatchObject({ coolingC: 25, ventAboveC: 25.5, basementGainShare: 0.5 });
  expect([internalGainsW[0], internalGainsW[19], sum(internalGainsW)]).toEqual([646, 1305, 6957 + 11459]);
  expect(hotWater).toMatchObject({ deliveryC: 55, showerC: 41, mainsC: near(13.3) });
  expect([hotWater.drawsL[10], sum(hotWater.drawsL)]).toEqual([23.7, near(97.2)]);
  expect([hotWater.showersL[7], sum(hotWater.showersL)]).toEqual([114, 114]);
});

it('counts each of several units, and common space', () => {
  const building = { ...BUILDING, dwellingUnits: 2, commonAreaM2: 10 };
  const { internalGainsW, hotWater, heatingC } = conditionsOf(house({ building }), 3500, 'proposed');
  expect([internalGainsW[0], sum(internalGainsW)]).toEqual([near(829.8), near(2 * (4293 + 6933) + 24 * 35.8)]);
  expect([sum(hotWater.drawsL), hotWater.showersL[7]]).toEqual([near(129), 152]);
  expect(heatingC.living[0]).toBeCloseTo(19.95);
});

it('stops cooling the mains at 8000 degree-days', () => {
  expect([7998, 7999, 8000, 8001].map(mainsC)).toEqual([near(4.304), near(4.302), 4.3, 4.3]);
});

it('spares the circulation fan only in a proposed house whose ventilation has its own ducts', () => {
  const circulates = (distribution: string, model: 'proposed' | 'reference') =>
    conditionsOf(house({ ventilation: { distribution } }), 3500, model).circulatesVentilation;
  expect(circulates('heating-ducts', 'proposed')).toBe(true);
  expect(circulates('own-ducts', 'proposed')).toBe(false);
  expect(circulates('own-ducts', 'reference')).toBe(true);
});

describe('scope', () => {
  const codes = (building: object, province = 'BC') => {
    const one = house({ building: { ...BUILDING, ...building } });
    return [...buildingNotices([one], province), ...partNotices(one)].map(({ code }) => code);
  };

  it('names what applies and is not calculated', () => {
    expect(codes({})).toEqual([]);
    expect(codes({ indoorPool: true }, 'ON')).toEqual(['outside-bc', 'pool-not-modelled']);
  });

  it('limits common space to a fifth, except beside a secondary suite', () => {
    const over = (commonAreaM2: number, dwellingUnits = 3) =>
      codes({ commonAreaM2, dwellingUnits }).includes('common-space-over-limit');
    expect([over(39.9), over(40), over(40.1), over(60, 2)]).toEqual([false, false, true, false]);
  });
});
