import { compareWithHot2000 } from './hot2000';

const THEIRS = { heatingDeliveredGJ: 100, grossHeatLossGJ: 160, heatLossGJ: { walls: 40, doors: 0 } };
const ours = (heatingDeliveredGJ: number): any => ({
  heatingDeliveredGJ,
  grossHeatLossGJ: 200,
  heatLossGJ: { walls: 30, doors: 1, air: 50 },
  energyGJ: { hotWater: 15 },
});
const warningsAt = (deliveredGJ: number) => compareWithHot2000(THEIRS, ours(deliveredGJ)).warnings;

it('puts each figure that the file has beside ours', () => {
  expect(compareWithHot2000({ ...THEIRS, hotWaterEnergyGJ: 20 }, ours(110)).rows).toEqual([
    { quantity: 'heatingDelivered', oursGJ: 110, hot2000GJ: 100, differencePercent: 10 },
    { quantity: 'grossHeatLoss', oursGJ: 200, hot2000GJ: 160, differencePercent: 25 },
    { quantity: 'walls', oursGJ: 30, hot2000GJ: 40, differencePercent: -25 },
    { quantity: 'doors', oursGJ: 1, hot2000GJ: 0 },
    { quantity: 'hotWaterEnergy', oursGJ: 15, hot2000GJ: 20, differencePercent: -25 },
  ]);
});

it('warns only past 15 %, either way', () => {
  expect([84.99, 85, 85.01, 114.99, 115, 115.01].map((gj) => warningsAt(gj).length)).toEqual([1, 0, 0, 0, 0, 1]);
  expect(compareWithHot2000({ ...THEIRS, heatingDeliveredGJ: 0 }, ours(5)).warnings).toHaveLength(1);
});

it('keeps the fingerprint only while the figures shown are the same', () => {
  const [first, same, other] = [130, 130.01, 131].map((gj) => warningsAt(gj)[0]!);
  expect(first!.figures).toEqual({ oursGJ: 130, hot2000GJ: 100, limitPercent: 15 });
  expect(same!.fingerprint).toBe(first!.fingerprint);
  expect(other!.fingerprint).not.toBe(first!.fingerprint);
});
