import { azimuthDeg } from '../fields';
import { smallHouse } from '../testing/small-house';
import { elementsOf } from '../elements';
import { aboveGradeAreaM2, exposedPerimeterM, heatedFloorAreaM2, openingAreasByHost } from './geometry';
import { houseSchema } from './house';

const house = houseSchema.parse(smallHouse());
const basement = house.foundations[0]!;

it('adds up areas', () => {
  expect([...openingAreasByHost(house)]).toEqual([['south', 8]]);
  expect(heatedFloorAreaM2(house)).toBe(100);
  expect([2, 2.5, 3].map((depthM) => aboveGradeAreaM2({ ...basement.walls[0]!, depthM }))).toEqual([18, 0, 0]);
});

it('takes the exposed perimeter as no less than the walls', () => {
  const stated = [undefined, 30, 40];
  expect(stated.map((length) => exposedPerimeterM({ ...basement, exposedPerimeterM: length }))).toEqual([36, 36, 40]);
});

it('turns a facing into degrees from north', () => {
  expect((['N', 'SE', 'W', 200] as const).map(azimuthDeg)).toEqual([0, 135, 270, 200]);
});

it('finds nested elements with their paths', () => {
  const paths = new Map(elementsOf(house).map(({ element, path }) => [element.id, path]));
  expect(paths.size).toBe(8);
  expect(paths.get('concrete')).toEqual(['foundations', 0, 'walls', 0]);
});
