import { gzipSync } from 'node:zlib';
import { sampleHot2000 } from '../testing/sample-hot2000';
import { readHot2000Results } from './results';

const set = (total: number | string, attributes = '') => `<Results ${attributes}><Annual>
  <HeatLoss total="${total}" mainWalls="20" windows="many" slab="3" /><Load auxiliaryEnergy="42000" />
  <HotWaterDemand base="12" /></Annual></Results>`;
const fileWith = (...sets: string[]) => sampleHot2000([/<Results>.*<\/Results>/, sets.join('')]);
const read = (text: string) => readHot2000Results(Buffer.from(text));

it('takes the house as entered, wherever it stands, and leaves out what is missing or no number', () => {
  expect(read(fileWith(set(1, 'houseCode="SOC"'), set(2, 'type="AllUpgrades"'), set(70)))).toEqual({
    heatingDeliveredGJ: 42,
    grossHeatLossGJ: 70,
    heatLossGJ: { walls: 20 },
    hotWaterLoadGJ: 12,
  });
});

it('reads a packed file in UTF-16', () => {
  const bytes = gzipSync(Buffer.from(`\ufeff${fileWith(set(70))}`, 'utf16le'));
  expect(readHot2000Results(bytes)?.grossHeatLossGJ).toBe(70);
});

it.each([
  ['no results', fileWith()],
  ['other conditions only', fileWith(set(70, 'houseCode="SOC"'))],
  ['a house never calculated', fileWith(set(0))],
  ['a total that is no number', fileWith(set('NaN'))],
  ['no delivered heat', sampleHot2000()],
  ['a cut file', fileWith(set(70)).slice(0, -40)],
  ['other XML', `<gbXML><AllResults>${set(70)}</AllResults></gbXML>`],
  ['YAML', 'lintel: 1'],
  ['nothing', ''],
])('finds nothing in %s', (_, text) => expect(read(text)).toBeUndefined());
