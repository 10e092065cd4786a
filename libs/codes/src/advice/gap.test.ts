import { gapToReference } from './gap';

const NO_LOSS = { ceilings: 0, walls: 0, windows: 0, doors: 0, exposedFloors: 0, foundations: 0, air: 0 };
const NO_USE = { cooling: 0, fans: 0, pumps: 0, lighting: 0, equipment: 0 };
const year = (walls: number, air: number, heatingDeliveredGJ: number, heating: number, hotWater: number) => ({
  grossHeatLossGJ: walls + air,
  heatLossGJ: { ...NO_LOSS, walls, air },
  heatingDeliveredGJ,
  energyGJ: { ...NO_USE, heating, hotWater, total: heating + hotWater },
});
const rows = ({ parts }: any) => parts.map(({ component, gapGJ, share }: any) => [component, gapGJ, share]);

it('splits both gaps as worked by hand', () => {
  const gap = gapToReference({ proposed: year(50, 15, 40, 40, 12), reference: year(30, 25, 32, 64, 8) })!;
  expect(rows(gap.heatLoss)).toEqual([
    ['walls', 20, 2],
    ['air', -10, -1],
  ]);
  // Fuel per heat is 1 and 2, so 1.5 on average; the mean heat is 36 GJ; the gains are 25 and 23 GJ.
  expect(gap.energy.gapGJ).toBe(-20);
  expect(rows(gap.energy)).toEqual([
    ['walls', 30, -1.5],
    ['hotWater', 4, -0.2],
    ['gains', -3, 0.15],
    ['air', -15, 0.75],
    ['heatingEquipment', -36, 1.8],
  ]);
});

it('gives no share of no gap, and nothing without a reference', () => {
  const { heatLoss } = gapToReference({ proposed: year(5, 4, 0, 0, 1), reference: year(4, 5, 0, 0, 1) })!;
  expect(heatLoss.parts.map(({ share }) => share)).toEqual([0, 0]);
  expect(gapToReference({ proposed: year(5, 4, 0, 0, 1) })).toBeUndefined();
});
