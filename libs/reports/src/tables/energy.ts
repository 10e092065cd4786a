import type { BuildingDetail, DetailedUse, EnergyUse } from '@lintel/codes';
import type { Wording } from '../wording';
import { comparedHeadings, comparedMJ, MJ_PER_GJ, ofBoth, sideHeadings, SIDES, type Models } from './models';
import { sumOf, type Table } from './table';

/** The end uses that NECB Division C 2.2.2.8.(3)(f)(v) lists, and exterior lighting, which completes the total. */
const REPORTED_AS = {
  heating: 'heating',
  cooling: 'cooling',
  lighting: 'lighting',
  hotWater: 'hotWater',
  elevators: 'elevators',
  fans: 'fans',
  pumps: 'otherHvac',
  heatRejection: 'otherHvac',
  humidification: 'otherHvac',
  process: 'miscellaneous',
  receptacles: 'receptacles',
  exteriorLighting: 'exteriorLighting',
} as const satisfies Record<DetailedUse, string>;

const REPORTED = [...new Set(Object.values(REPORTED_AS))];

export const totalGJ = (uses: readonly EnergyUse[]): number => sumOf(uses, ({ energyGJ }) => energyGJ);

const gjWhere =
  (holds: (use: EnergyUse) => boolean) =>
  ({ endUses }: BuildingDetail): number =>
    totalGJ(endUses.filter(holds));

function fuelsOf(models: Models): EnergyUse['fuel'][] {
  return [...new Set(ofBoth(models, ({ endUses }) => endUses.map(({ fuel }) => fuel)).flat())].sort();
}

export function energyBySource(models: Models, words: Wording): Table {
  const peaks = SIDES.map((side) => ({ title: words.say(`peak.${side}`), unit: 'kW' }));
  const rows = fuelsOf(models).map((fuel) => [
    words.name(fuel),
    ...comparedMJ(
      models,
      gjWhere((use) => use.fuel === fuel),
    ),
    ...ofBoth(models, ({ peakKw }) => peakKw[fuel] ?? 0),
  ]);
  const total = [words.say('allSources'), ...comparedMJ(models, ({ endUses }) => totalGJ(endUses))];
  return {
    title: words.say('table.sources'),
    columns: [{ title: words.say('source') }, ...comparedHeadings(words), ...peaks],
    rows: [...rows, [...total, undefined, undefined]],
    totalled: true,
  };
}

/** Every end use has a row, so that a zero is stated and not implied. */
export function energyByUse(models: Models, words: Wording): Table {
  const fuels = fuelsOf(models);
  const figures = (holds: (use: EnergyUse) => boolean) => [
    ...fuels.flatMap((fuel) =>
      ofBoth(
        models,
        gjWhere((use) => holds(use) && use.fuel === fuel),
      ).map((gj) => MJ_PER_GJ * gj),
    ),
    ...comparedMJ(models, gjWhere(holds)),
  ];
  const byFuel = fuels.flatMap((fuel) =>
    sideHeadings(words, 'MJ').map((side) => ({ ...side, title: `${words.name(fuel)}, ${side.title.toLowerCase()}` })),
  );
  return {
    title: words.say('table.uses'),
    columns: [{ title: words.say('endUse') }, ...byFuel, ...comparedHeadings(words)],
    rows: [
      ...REPORTED.map((id) => [words.say(`use.${id}`), ...figures(({ use }) => REPORTED_AS[use] === id)]),
      [words.label('energy', 'total'), ...figures(() => true)],
    ],
    totalled: true,
  };
}

export interface Share {
  readonly name: string;
  readonly proposed: number;
  readonly reference: number;
}

function shareOf(name: string, models: Models, gjOf: (model: BuildingDetail) => number): Share {
  return { name, proposed: gjOf(models.proposed), reference: gjOf(models.reference) };
}

export function gjByUse(models: Models, words: Wording): Share[] {
  return REPORTED.map((id) =>
    shareOf(
      words.say(`use.${id}`),
      models,
      gjWhere(({ use }) => REPORTED_AS[use] === id),
    ),
  );
}

const PLANTS = ['heating', 'cooling', 'water-loop', 'service-water'] as const;

function drawsOf(words: Wording): [name: string, of: (model: BuildingDetail) => EnergyUse[]][] {
  return [
    [words.say('draw.air'), ({ airSystems }) => airSystems.flatMap(({ energy }) => energy)],
    [words.say('draw.blocks'), ({ blocks }) => blocks.flatMap(({ energy }) => energy)],
    ...PLANTS.map((kind): ReturnType<typeof drawsOf>[number] => [
      words.label('plant', kind),
      ({ plants }) => plants.filter((plant) => plant.kind === kind).flatMap(({ energy }) => energy),
    ]),
  ];
}

/** By kind, since the two buildings have no system in common. */
export function gjBySystem(models: Models, words: Wording): Share[] {
  return drawsOf(words).map(([name, of]) => shareOf(name, models, (model) => totalGJ(of(model))));
}

export function energyBySystem(models: Models, words: Wording): Table {
  const rows = drawsOf(words).flatMap(([name, of]) =>
    [...new Set(ofBoth(models, of).flatMap((uses) => uses.map(({ use }) => use)))].map((use) => [
      name,
      words.label('use', use),
      ...comparedMJ(models, (model) => totalGJ(of(model).filter((each) => each.use === use))),
    ]),
  );
  return {
    title: words.say('table.systemEnergy'),
    columns: [{ title: words.say('system') }, { title: words.say('endUse') }, ...comparedHeadings(words)],
    rows,
  };
}

export function energyByMonth(models: Models, words: Wording): Table {
  return {
    title: words.say('table.months'),
    columns: [
      ...(['model', 'endUse', 'source'] as const).map((key) => ({ title: words.say(key) })),
      ...Array.from({ length: 12 }, (_, i) => ({ title: words.say('month', { month: i + 1 }), unit: 'MJ' })),
    ],
    rows: SIDES.flatMap((side) =>
      models[side].endUses.map(({ use, fuel, monthlyGJ }) => [
        words.say(`side.${side}`),
        words.label('use', use),
        words.name(fuel),
        ...monthlyGJ.map((gj) => MJ_PER_GJ * gj),
      ]),
    ),
  };
}
