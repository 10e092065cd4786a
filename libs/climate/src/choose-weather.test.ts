import { chooseWeather } from './choose-weather';

const vancouver: any = { hash: 'vancouver', latitudeDeg: 49.19, longitudeDeg: -123.18 };
const kamloops: any = { hash: 'kamloops', latitudeDeg: 50.7, longitudeDeg: -120.45 };

it.each([
  ['Victoria, BC', [kamloops, vancouver], 'vancouver'],
  ['Kelowna, BC', [vancouver, kamloops], 'kamloops'],
  ['Kelowna, BC', [], null],
  ['Nowhere Flats, BC', [kamloops], 'kamloops'],
  ['Nowhere Flats, BC', [kamloops, vancouver], null],
])('chooses for %s (%#)', (place, installed, expected) => {
  expect(chooseWeather(installed, place)).toBe(expected);
});
