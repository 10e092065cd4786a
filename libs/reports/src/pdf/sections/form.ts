import type { Finding } from '@lintel/codes';
import { heatedFloorAreaM2, type House } from '@lintel/design';
import type { ReportKey } from '@lintel/messages';
import type { Content, TableCell } from 'pdfmake/interfaces';
import type { Context } from '../context';
import { INK, table, type Fact } from '../layout';
import { clipped } from '../../wording';

/** Two lines of a form abreast. A blank one leaves room to write. */
export function form(title: string, lines: readonly Fact[]): Content[] {
  const cells = ([name, value]: Fact = ['', '']): TableCell[] => [
    { text: name, color: INK.muted, fontSize: 7.5 },
    value === undefined
      ? {
          canvas: [
            {
              type: 'line',
              x1: 0,
              y1: 15,
              x2: 132,
              y2: 15,
              lineWidth: 0.5,
              lineColor: INK.muted,
              dash: { length: 1, space: 2 },
            },
          ],
        }
      : clipped(value, 400),
  ];
  const rows = lines.flatMap((line, i) => (i % 2 === 0 ? [[...cells(line), ...cells(lines[i + 1])]] : []));
  return table([{ weight: 118 }, { weight: 142 }, { weight: 118 }, { weight: 142 }], rows, { title });
}

export const blanks = ({ words }: Context, ...keys: ReportKey[]): Fact[] => keys.map((key) => [words.say(key)]);

export function findingOf({ assessment }: Context, rule: string): Finding | undefined {
  return assessment?.findings.find((finding) => finding.rule === rule);
}

export function sumOver(houses: readonly House[], of: (house: House) => number): number {
  return houses.reduce((sum, house) => sum + of(house), 0);
}

export function sizeOf(houses: readonly House[]): { floorAreaM2: number; volumeM3: number } {
  return {
    floorAreaM2: sumOver(houses, heatedFloorAreaM2),
    volumeM3: sumOver(houses, ({ building }) => building.volumeM3),
  };
}

export function sizeFacts({ words, houses }: Context): Fact[] {
  const { floorAreaM2, volumeM3 } = sizeOf(houses);
  return [
    [words.say('form.floorArea'), words.fixed(floorAreaM2, 1)],
    [words.field('volumeM3'), words.fixed(volumeM3, 1)],
  ];
}

/** The value of each part of the building, once each. Undefined if none has one. */
export function ofEachPart(
  { words, houses }: Context,
  of: (house: House) => string | number | undefined,
): string | undefined {
  const values = houses.map(of).filter((value) => value !== undefined);
  return [...new Set(values.map((value) => words.value(value)))].join('; ') || undefined;
}

export function heatingFacts(context: Context): Fact[] {
  const { words, houses } = context;
  const plants = houses.map(({ heating }) => heating);
  return [
    [
      words.say('form.heating'),
      describe(
        context,
        plants.map(({ heatPump, system }) => heatPump ?? system),
      ),
    ],
    [
      words.say('form.secondary'),
      describe(
        context,
        plants.flatMap(({ heatPump, system, supplementary }) => [heatPump && system, ...supplementary]),
      ),
    ],
    [
      words.field('ventilation'),
      describe(
        context,
        houses.flatMap(({ ventilation }) => ventilation.ventilators),
      ),
    ],
  ];
}

export function authorFacts(context: Context): Fact[] {
  const { words, file, houses, personName } = context;
  return [
    [words.say('form.name'), file?.certification ? personName(file.certification.by) : houses[0]?.mnech?.designer],
    [words.say('firm'), file?.firm],
    ...blanks(context, 'form.phone', 'form.email', 'form.address'),
  ];
}

const SUMMARY = [
  'kind',
  'source',
  'fuel',
  'efficiency',
  'rating',
  'cop',
  'hspf',
  'seer',
  'cutoff',
  'volumeL',
  'supplyLps',
  'exhaustLps',
  'heatRecovery',
];
const SELF_EVIDENT = new Set(['kind', 'fuel', 'rating']);

/** Equipment in a line each. */
export function describe({ words, entries }: Context, parts: readonly ({ readonly id: string } | undefined)[]): string {
  const ids = new Set(parts.map((part) => part?.id));
  const lines = entries
    .filter(({ id }) => ids.has(id))
    .map(({ values, group }) => {
      const said = SUMMARY.flatMap((field) => {
        const value = values.get(field)?.value;
        if (value === undefined || (value === 0 && field !== 'cutoff')) return [];
        return SELF_EVIDENT.has(field) ? words.value(value) : words.pair(words.field(field), words.value(value));
      });
      return [...(values.has('kind') ? [] : [words.field(group)]), ...said].join('; ');
    });
  return [...new Set(lines)].join('\n') || words.say('none');
}
