import type { House, Notice } from '@lintel/design';

const R_PER_RSI = 5.678;
const BTU_PER_WH = 3.412;
const M_PER_FT = 0.3048;

/** What is built or sold, with room to spare. These bounds are Lintel's own, and only ask a reviewer to look. */
interface Range {
  readonly least: number;
  readonly most: number;
  /** The unit that may have been typed instead, and what one of it is in ours. */
  readonly slip?: readonly [unit: string, factor: number];
}

const rsi = (least: number, most: number): Range => ({ least, most, slip: ['h·ft²·°F/Btu', 1 / R_PER_RSI] });
const uValue = (least: number, most: number): Range => ({ least, most, slip: ['Btu/(h·ft²·°F)', R_PER_RSI] });
const cop = (least: number, most: number): Range => ({ least, most, slip: ['Btu/Wh', 1 / BTU_PER_WH] });
const height = (most: number): Range => ({ least: 0, most, slip: ['ft', M_PER_FT] });
const range = (least: number, most: number): Range => ({ least, most });

const BURNERS = {
  electricity: range(0.95, 1),
  'natural-gas': range(0.55, 0.99),
  propane: range(0.55, 0.99),
  oil: range(0.55, 0.96),
  wood: range(0.2, 0.88),
};

type Entry = readonly [element: string, field: string, value: number | undefined, range: Range];

/** One notice for each field and doubtful value, however many elements share it. */
export function valueNotices(house: House): Notice[] {
  const doubts = new Map<string, { entry: Entry; value: number; elements: string[] }>();
  for (const entry of [...envelopeEntries(house), ...systemEntries(house)]) {
    const [element, field, value, bounds] = entry;
    if (value === undefined || within(value, bounds)) continue;
    const key = `${field} ${value} ${bounds.least} ${bounds.most}`;
    const doubt = doubts.get(key) ?? { entry, value, elements: [] };
    if (doubt.elements.at(-1) !== element) doubt.elements.push(element);
    doubts.set(key, doubt);
  }
  return [...doubts.values()].map(({ entry: [, field, , bounds], value, elements }) => {
    const { least, most, slip } = bounds;
    const figures = { elements: listed(elements), field, value };
    return slip && within(value * slip[1], bounds)
      ? { code: 'value-looks-imperial', figures: { ...figures, unit: slip[0], metric: value * slip[1] } }
      : { code: 'value-implausible', figures: { ...figures, least, most } };
  });
}

function within(value: number, { least, most }: Range): boolean {
  return value >= least && value <= most;
}

/** Sorted, so that reordering a design does not reopen an accepted warning. */
function listed(ids: readonly string[]): string {
  const shown = [...ids].sort().slice(0, 4).join(', ');
  return ids.length > 4 ? `${shown} (+${ids.length - 4})` : shown;
}

function* envelopeEntries(house: House): Iterable<Entry> {
  for (const wall of house.walls) yield [wall.id, 'walls.rsi', wall.rsi, rsi(0.5, 11)];
  for (const { id, kind, rsi: value } of house.ceilings) {
    yield [id, 'ceilings.rsi', value, rsi(0.5, kind === 'attic' ? 19.5 : 16)];
  }
  for (const floor of house.exposedFloors) yield [floor.id, 'exposedFloors.rsi', floor.rsi, rsi(0.5, 15)];
  for (const { id, floor, walls, floorAboveRsi } of house.foundations) {
    yield [id, 'foundations.floor.rsi', floor.rsi, rsi(0, 7.9)];
    yield [id, 'foundations.floor.edgeRsi', floor.edgeRsi, rsi(0, 7.4)];
    yield [id, 'foundations.floorAboveRsi', floorAboveRsi, rsi(0, 15)];
    for (const wall of walls) {
      yield [wall.id, 'foundations.walls.rsi', wall.rsi, rsi(0, 9.5)];
      yield [wall.id, 'foundations.walls.heightM', wall.heightM, height(5)];
    }
  }
  for (const window of house.windows) {
    yield [window.id, 'windows.uValue', window.uValue, uValue(0.55, 7.5)];
    // No glazing that insulates this well lets in more sun.
    if (window.uValue <= 1.2 && window.uValue >= 0.55) yield [window.id, 'windows.shgc', window.shgc, range(0, 0.65)];
  }
  for (const door of house.doors) {
    yield [door.id, 'doors.uValue', door.uValue, uValue(0.45, 7)];
    yield [door.id, 'doors.heightM', door.heightM, height(5)];
  }
  yield ['airtightness', 'airtightness.ach50', house.airtightness.ach50, range(0.2, 30)];
}

function* systemEntries({ heating, cooling, ventilation, hotWater }: House): Iterable<Entry> {
  const { system, heatPump, supplementary } = heating;
  for (const { id, kind, fuel, efficiency, rating } of [...(system ? [system] : []), ...supplementary]) {
    const { least, most } = BURNERS[fuel];
    const mayBeLow = kind === 'fireplace' || kind === 'stove' || rating === 'tpf';
    yield [id, 'heating.efficiency', efficiency, range(mayBeLow ? 0 : least, most)];
  }
  if (heatPump) {
    yield [heatPump.id, 'heatPump.cop', heatPump.cop, cop(1.2, 5.8)];
    yield [heatPump.id, 'heatPump.hspf', heatPump.hspf, range(5, 14)];
  }
  if (cooling) {
    const air = cooling.kind !== 'ground-source' && cooling.kind !== 'water-source';
    yield [cooling.id, 'cooling.cop', cooling.cop, cop(1.5, air ? 7 : 10)];
    yield [cooling.id, 'cooling.seer', cooling.seer, range(6, 35)];
  }
  for (const { id, heatRecovery = [] } of ventilation.ventilators) {
    for (const { outdoorC, efficiency } of heatRecovery) {
      yield [id, 'heatRecovery.efficiency', efficiency, range(0.3, outdoorC < -10 ? 0.87 : 0.93)];
    }
  }
  for (const { id, kind, fuel, efficiency, rating } of hotWater.heaters) {
    // A tank's standing loss counts against an energy factor.
    const burnerMost = kind === 'storage' && rating !== 'thermal' ? 0.92 : 0.99;
    const bounds =
      kind === 'heat-pump' ? range(1.3, 4.5) : fuel === 'electricity' ? range(0.7, 1) : range(0.25, burnerMost);
    yield [id, 'hotWater.efficiency', efficiency, bounds];
  }
  const drain = hotWater.drainWaterRecovery?.effectiveness;
  yield ['hotWater', 'drainWaterRecovery.effectiveness', drain, range(0, 0.75)];
}
