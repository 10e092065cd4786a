import type { Finding } from '@lintel/codes';
import { heatedFloorAreaM2, type House } from '@lintel/design';
import type { ReportKey } from '@lintel/messages';
import type { Content, TableCell } from 'pdfmake/interfaces';
import type { Context } from '../context';
import { INK, table, type Fact } from '../layout';
import { clipped } from '../wording';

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

export function sizeFacts({ words }: Context, house: House): Fact[] {
  return [
    [words.say('form.floorArea'), words.fixed(heatedFloorAreaM2(house), 1)],
    [words.field('volumeM3'), words.fixed(house.building.volumeM3, 1)],
  ];
}

export function authorFacts(context: Context): Fact[] {
  const { words, file, personName } = context;
  return [
    [words.say('form.name'), file?.certification && personName(file.certification.by)],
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
    .filter(({ id, values }) => ids.has(id) && !values.has('areaM2'))
    .map(({ values, group }) => {
      const said = SUMMARY.flatMap((field) => {
        const value = values.get(field)?.value;
        if (value === undefined) return [];
        return SELF_EVIDENT.has(field) ? words.value(value) : words.pair(words.field(field), words.value(value));
      });
      return [...(values.has('kind') ? [] : [words.field(group)]), ...said].join('; ');
    });
  return [...new Set(lines)].join('\n') || words.say('none');
}
