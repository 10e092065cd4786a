import { readText } from '../text/read-text';
import { readXml } from '../xml/read-xml';
import { Findings, Part } from './part';

const UNREAD = ['Program', 'Codes', 'FuelCosts'];
const MONTHS = 'january february march april may june july august september october november december'.split(' ');

/** The attributes of `Annual/HeatLoss` that make up each component. `floorsAboveBasement` is no part of the total. */
const LOSSES = {
  ceilings: ['ceiling'],
  walls: ['mainWalls'],
  windows: ['windows'],
  doors: ['doors'],
  exposedFloors: ['exposedFloors'],
  foundations: [
    'crawlspace',
    'slab',
    'basementBelowGradeWall',
    'basementAboveGradeWall',
    'basementFloorHeaders',
    'ponyWall',
  ],
  air: ['airLeakageAndNaturalVentilation'],
} as const;

/** HOT2000's own year for the house as entered. A figure that the file lacks is left out. */
export interface Hot2000Results {
  readonly heatingDeliveredGJ: number;
  readonly grossHeatLossGJ: number;
  readonly heatLossGJ: Readonly<Partial<Record<keyof typeof LOSSES, number>>>;
  readonly hotWaterLoadGJ?: number;
  readonly hotWaterEnergyGJ?: number;
}

/** The results that a `.h2k` file carries, if any. They are for showing beside ours, and never feed a design. */
export function readHot2000Results(bytes: Uint8Array): Hot2000Results | undefined {
  const results = asEntered(bytes);
  if (!results) return undefined;
  const annual = results.at('Annual');
  const grossHeatLossGJ = sum(annual.at('HeatLoss'), ['total']);
  // Versions 11.2 and 11.3 give delivered heat by the month only.
  const deliveredMJ =
    sum(results.at('Monthly/UtilizedAuxiliaryHeatRequired'), MONTHS) ?? sum(annual.at('Load'), ['auxiliaryEnergy']);
  if (!grossHeatLossGJ || deliveredMJ === undefined) return undefined;

  return {
    heatingDeliveredGJ: deliveredMJ / 1000,
    grossHeatLossGJ,
    heatLossGJ: known(Object.entries(LOSSES).map(([name, parts]) => [name, sum(annual.at('HeatLoss'), parts)])),
    ...known([
      ['hotWaterLoadGJ', sum(annual.at('HotWaterDemand'), ['base'])],
      ['hotWaterEnergyGJ', sum(annual.at('Consumption/HotWater'), ['total'])],
    ]),
  };
}

/** The other sets are for standard conditions, a reference house, or upgrades. */
function asEntered(bytes: Uint8Array): Part | undefined {
  const text = readText(bytes);
  if (!text.ok || !text.value.trimStart().startsWith('<')) return undefined;
  const xml = readXml(text.value, UNREAD);
  if (!xml.ok || xml.value.name !== 'HouseFile') return undefined;
  return new Part(xml.value, new Findings())
    .at('AllResults')
    .children.find((set) => set.name === 'Results' && !set.text('@houseCode') && !set.text('@type'));
}

function sum(part: Part, attributes: readonly string[]): number | undefined {
  const total = attributes.reduce((sofar, name) => sofar + (part.number(`@${name}`) ?? NaN), 0);
  return Number.isFinite(total) && total >= 0 ? total : undefined;
}

function known(figures: [string, number | undefined][]): Record<string, number> {
  return Object.fromEntries(figures.filter((figure): figure is [string, number] => figure[1] !== undefined));
}
