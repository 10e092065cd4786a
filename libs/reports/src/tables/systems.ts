import type { AirSystemResult, BlockResult } from '@lintel/codes';
import type { ReportKey } from '@lintel/messages';
import type { Wording } from '../wording';
import { totalGJ } from './energy';
import { MJ_PER_GJ, SIDES, type Models } from './models';
import { groupsOf, sumOf, type Cell, type Table } from './table';

type Size = 'supplyAirLps' | 'outdoorAirLps' | 'supplyFanKw' | 'returnFanKw' | 'heatingKw' | 'coolingKw';

const sized = (systems: readonly AirSystemResult[], size: Size): number => sumOf(systems, (system) => system[size]);

/** The units into which a model splits a system are named `system/block`. */
const designId = ({ id }: AirSystemResult): string => id.split('/')[0] ?? id;

/** Each system of the design, followed by the reference's systems that do the same for its blocks. The rest come last. */
export function systemsSideBySide(models: Models, words: Wording): Table {
  const designed = groupsOf(models.proposed.airSystems, designId);
  const duty = ({ type }: AirSystemResult, block = ''): string => `${type === 'dedicated-outdoor-air'} ${block}`;
  const serving = new Map(
    models.proposed.airSystems.flatMap((each) => each.blocks.map((block) => [duty(each, block), designId(each)])),
  );
  const hostOf = (system: AirSystemResult): string => serving.get(duty(system, system.blocks[0])) ?? '';
  const counterparts = new Map(groupsOf(models.reference.airSystems, hostOf).map((group) => [hostOf(group[0]), group]));

  const row = (side: (typeof SIDES)[number], units: [AirSystemResult, ...AirSystemResult[]]): Cell[] => [
    words.id(designId(units[0])),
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
        words.id(id),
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

const BLOCK_FIGURES = [
  ['peakHeatingKw', 'kW'],
  ['peakCoolingKw', 'kW'],
  ['supplyAirLps', 'L/s'],
] as const;

export function blockLoads(models: Models, words: Wording): Table {
  const references = new Map(models.reference.blocks.map((block) => [block.id, block]));
  const paired = (block: BlockResult): Cell[] =>
    BLOCK_FIGURES.flatMap(([figure]) => [block[figure], references.get(block.id)?.[figure]]);
  const headings = BLOCK_FIGURES.flatMap(([figure, unit]) =>
    SIDES.map((side) => ({
      title: `${words.say(`block.${figure}`)}, ${words.say(`side.${side}`).toLowerCase()}`,
      unit,
    })),
  );
  return {
    title: words.say('table.loads'),
    joinable: true,
    columns: [{ title: words.say('block') }, ...headings],
    rows: models.proposed.blocks
      .filter(({ heated, cooled }) => heated || cooled)
      .map((block) => [block.id, ...paired(block)]),
  };
}
