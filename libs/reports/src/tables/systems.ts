import type { AirSystemResult, BlockResult, BuildingDetail } from '@lintel/codes';
import type { Fuel } from '@lintel/design';
import type { ReportKey } from '@lintel/messages';
import type { Wording } from '../wording';
import { totalGJ } from './energy';
import { MJ_PER_GJ, ofBoth, sideHeadings, SIDES, type Models } from './models';
import { groupsOf, sumOf, type Cell, type Table } from './table';

type Size = 'supplyAirLps' | 'outdoorAirLps' | 'supplyFanKw' | 'returnFanKw' | 'heatingKw' | 'coolingKw';
type Service = keyof BuildingDetail['capacityKw'];

const sized = (systems: readonly AirSystemResult[], size: Size): number => sumOf(systems, (system) => system[size]);

function summary(title: ReportKey, rows: Cell[][], words: Wording): Table {
  const columns = [{ title: words.say('property') }, { title: words.say('unit') }, ...sideHeadings(words)];
  return { title: words.say(title), columns, rows };
}

function capacityRows(service: Service, models: Models, words: Wording): Cell[][] {
  const name = words.say(`capacity.${service}`);
  const fuels = new Set(ofBoth(models, ({ capacityKw }) => Object.keys(capacityKw[service]) as Fuel[]).flat());
  return [
    [name, 'kW', ...ofBoth(models, ({ capacityKw }) => sumOf(Object.values(capacityKw[service]), (kw) => kw))],
    ...[...fuels]
      .sort()
      .map((fuel) => [
        `${name}, ${words.value(fuel)}`,
        'kW',
        ...ofBoth(models, ({ capacityKw }) => capacityKw[service][fuel] ?? 0),
      ]),
  ];
}

export function hvacSummary(models: Models, words: Wording): Table {
  const total = (size: Exclude<Size, 'heatingKw' | 'coolingKw'>, unit: string): Cell[] => [
    words.say(`total.${size}`),
    unit,
    ...ofBoth(models, ({ airSystems }) => sized(airSystems, size)),
  ];
  const fanPower = ({ airSystems }: BuildingDetail): Cell => {
    const flowLps = sized(airSystems, 'supplyAirLps');
    const fansKw = sized(airSystems, 'supplyFanKw') + sized(airSystems, 'returnFanKw');
    return flowLps > 0 ? (1000 * fansKw) / flowLps : undefined;
  };
  const types = ({ airSystems }: BuildingDetail): string =>
    groupsOf(airSystems, ({ type }) => type)
      .map((group) => `${words.label('system', group[0].type)} (${sumOf(group, ({ copies }) => copies)})`)
      .join('; ') || words.say('noAirSystem');
  const rows = [
    ...capacityRows('heating', models, words),
    ...capacityRows('cooling', models, words),
    total('supplyAirLps', 'L/s'),
    total('outdoorAirLps', 'L/s'),
    total('supplyFanKw', 'kW'),
    total('returnFanKw', 'kW'),
    [words.say('fanPower'), 'W/(L/s)', ...ofBoth(models, fanPower)],
    [words.say('systemTypes'), '', ...ofBoth(models, types)],
  ];
  return summary('table.hvac', rows, words);
}

export function serviceWaterSummary(models: Models, words: Wording): Table {
  const simulated = ofBoth(models, ({ plants }) => plants.some(({ kind }) => kind === 'service-water'));
  const rows = [
    [words.say('waterSimulated'), '', ...simulated.map((each) => words.value(each))],
    ...(simulated.includes(true) ? capacityRows('hotWater', models, words) : []),
  ];
  return summary('table.water', rows, words);
}

/** The units into which a model splits a system are named `system/block`. */
const designId = ({ id }: AirSystemResult): string => id.split('/')[0] ?? id;

/** Each system of the design, followed by the reference's systems that serve the same blocks. */
export function systemsSideBySide(models: Models, words: Wording): Table {
  const designed = groupsOf(models.proposed.airSystems, designId);
  // A block's main system, where it has one, takes the place of its outdoor-air system.
  const serving = new Map(models.proposed.airSystems.flatMap((each) => each.blocks.map((id) => [id, designId(each)])));
  for (const { id, system } of models.proposed.blocks) if (system) serving.set(id, system.split('/')[0] ?? system);
  const hostOf = ({ blocks }: AirSystemResult): string => serving.get(blocks[0] ?? '') ?? '';
  const counterparts = new Map(groupsOf(models.reference.airSystems, hostOf).map((group) => [hostOf(group[0]), group]));

  const row = (side: (typeof SIDES)[number], units: [AirSystemResult, ...AirSystemResult[]]): Cell[] => [
    designId(units[0]),
    words.say(`side.${side}`),
    words.label('system', units[0].type),
    sumOf(units, ({ copies }) => copies),
    sumOf(units, ({ blocks }) => blocks.length),
    sized(units, 'supplyAirLps'),
    sized(units, 'outdoorAirLps'),
    sized(units, 'supplyFanKw') + sized(units, 'returnFanKw'),
    sized(units, 'heatingKw'),
    sized(units, 'coolingKw'),
    MJ_PER_GJ * sumOf(units, ({ energy }) => totalGJ(energy)),
  ];
  const beside = (host: string): Cell[][] =>
    groupsOf(counterparts.get(host) ?? [], designId).map((units) => row('reference', units));
  const column = (key: ReportKey, unit?: string) => ({ title: words.say(key), unit });
  return {
    title: words.say('table.systems'),
    columns: [
      ...(['system', 'model', 'column.kind', 'units', 'blocks'] as const).map((key) => column(key)),
      column('supplyAir', 'L/s'),
      column('outdoorAir', 'L/s'),
      column('use.fans', 'kW'),
      column('heatingCoils', 'kW'),
      column('coolingCoils', 'kW'),
      column('drawn', 'MJ'),
    ],
    rows: [...designed.flatMap((units) => [row('proposed', units), ...beside(designId(units[0]))]), ...beside('')],
  };
}

export function plantsSideBySide(models: Models, words: Wording): Table {
  const all = SIDES.flatMap((side) => models[side].plants.map((plant) => ({ ...plant, side })));
  const column = (key: ReportKey, unit?: string) => ({ title: words.say(key), unit });
  return {
    title: words.say('table.plants'),
    columns: [
      ...(['system', 'model', 'column.kind'] as const).map((key) => column(key)),
      column('capacity', 'kW'),
      column('peakLoad', 'kW'),
      column('load', 'MJ'),
      column('drawn', 'MJ'),
      column('unmet', 'h'),
    ],
    rows: groupsOf(all, ({ kind }) => kind)
      .flat()
      .map(({ id, side, kind, capacityKw, peakLoadKw, loadGJ, energy, unmetHours }) => [
        id,
        words.say(`side.${side}`),
        words.label('plant', kind),
        capacityKw,
        peakLoadKw,
        MJ_PER_GJ * loadGJ,
        MJ_PER_GJ * totalGJ(energy),
        unmetHours,
      ]),
  };
}

type BlockFigure = 'unmetHeatingHours' | 'unmetCoolingHours' | 'peakHeatingKw' | 'peakCoolingKw' | 'supplyAirLps';

function byBlock(title: ReportKey, figures: [BlockFigure, string][], models: Models, words: Wording): Table {
  const references = new Map(models.reference.blocks.map((block) => [block.id, block]));
  const paired = (block: BlockResult): Cell[] =>
    figures.flatMap(([figure]) => [block[figure], references.get(block.id)?.[figure]]);
  const headings = figures.flatMap(([figure, unit]) =>
    SIDES.map((side) => ({
      title: `${words.say(`block.${figure}`)}, ${words.say(`side.${side}`).toLowerCase()}`,
      unit,
    })),
  );
  return {
    title: words.say(title),
    columns: [{ title: words.say('block') }, ...headings],
    rows: models.proposed.blocks
      .filter(({ heated, cooled }) => heated || cooled)
      .map((block) => [block.id, ...paired(block)]),
  };
}

export function unmetHours(models: Models, words: Wording): Table {
  return byBlock(
    'table.unmet',
    [
      ['unmetHeatingHours', 'h'],
      ['unmetCoolingHours', 'h'],
    ],
    models,
    words,
  );
}

export function blockLoads(models: Models, words: Wording): Table {
  return byBlock(
    'table.loads',
    [
      ['peakHeatingKw', 'kW'],
      ['peakCoolingKw', 'kW'],
      ['supplyAirLps', 'L/s'],
    ],
    models,
    words,
  );
}
