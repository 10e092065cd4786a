import type { ExplainedValue } from '@lintel/codes';
import { exposedPerimeterM, wallLengthM } from '@lintel/design';
import type { Content, TableCell } from 'pdfmake/interfaces';
import type { Context } from '../context';
import { modelOf, type Model } from '../entries';
import { chapter, INK, note, table, type Column } from '../layout';
import { ABSENT, clipped } from '../../wording';
import { SCHEDULES, type Schedule, type ScheduleColumn } from './schedules';

interface Models {
  readonly proposed: Model;
  readonly reference?: Model;
}

/** Shown for every system, even where the reference keeps them. */
const ALWAYS = new Set([
  'kind',
  'fuel',
  'efficiency',
  'source',
  'cop',
  'hspf',
  'seer',
  'cutoff',
  'heatRecovery',
  'supplyLps',
  'exhaustLps',
  'ach50',
  'thermalMass',
  'drainWaterRecovery.effectiveness',
]);
const MAX_NAMES = 6;

export function comparison(context: Context): Content[] {
  const { words, assessment, entries } = context;
  const inputs = assessment?.proposed?.inputs ?? entries.flatMap(({ values }) => [...values.values()]);
  const reference = assessment?.reference && modelOf(assessment.reference.inputs);
  const models = { proposed: modelOf([...inputs, ...floorGeometry(context)]), reference };
  const placed = new Map<string, Schedule | undefined>();
  for (const model of [models.proposed, reference ?? new Map<string, never>()]) {
    for (const [id, values] of model)
      if (!placed.has(id))
        placed.set(
          id,
          SCHEDULES.find(({ holds }) => holds(values, model)),
        );
  }
  const idsOf = (schedule: Schedule): string[] => [...placed].filter(([, its]) => its === schedule).map(([id]) => id);
  return chapter(words.say(reference ? 'compare.title' : 'compare.alone'), [
    note([...(reference ? [words.say('compare.note')] : []), words.say('compare.units')].join(' ')),
    ...SCHEDULES.flatMap((schedule) => scheduleTable(schedule, idsOf(schedule), models, context)),
    ...remainder(placed, models, context),
  ]);
}

/** Appendix A asks for these of a floor, and a design holds them in the walls around it. */
function floorGeometry({ houses }: Context): ExplainedValue[] {
  return houses
    .flatMap(({ foundations }) => foundations)
    .flatMap((foundation) => {
      const depths = foundation.walls.reduce((sum, { lengthM, depthM }) => sum + lengthM * depthM, 0);
      const figures = {
        meanDepthM: depths / (wallLengthM(foundation) || 1),
        perimeterM: exposedPerimeterM(foundation),
      };
      return Object.entries(figures).map(([field, value]) => ({
        element: foundation.id,
        field,
        value,
        source: 'entered' as const,
      }));
    });
}

function withClauses(text: string, clauses: readonly (string | undefined)[], { words }: Context): { stack: Content[] } {
  const cited = [...new Set(clauses)].filter((clause) => clause !== undefined);
  return { stack: [text, ...cited.map((clause) => ({ text: words.clause(clause), fontSize: 6, color: INK.muted }))] };
}

function scheduleTable(
  { title, columns }: Schedule,
  ids: readonly string[],
  { proposed, reference }: Models,
  context: Context,
): Content[] {
  const { words, elementName } = context;
  const cell = (
    { read, places, fields }: ScheduleColumn,
    model: Model,
    id: string,
    cites: boolean,
  ): { stack: Content[] } => {
    const values = model.get(id);
    const value = values && read(values, model);
    const text = typeof value === 'number' && places !== undefined ? words.fixed(value, places) : words.value(value);
    return withClauses(text, cites ? fields.map((field) => values?.get(field)?.clause) : [], context);
  };
  const rows = ids.map((id): TableCell[] => [
    elementName(id),
    ...columns.flatMap((column): TableCell[] => {
      if (!reference) return [cell(column, proposed, id, true)];
      if (column.paired)
        return [cell(column, proposed, id, true), { ...cell(column, reference, id, true), fillColor: INK.shade }];
      if (proposed.has(id)) return [cell(column, proposed, id, false)];
      const [first = ''] = column.fields;
      return [{ ...cell({ ...column, fields: [first] }, reference, id, true), fillColor: INK.shade }];
    }),
  ]);
  const heads = columns.flatMap(({ title: key, paired, places }): Column[] => {
    const own = {
      title: words.say(key),
      weight: !paired ? 54 : columns.length > 4 ? 44 : 72,
      right: places !== undefined,
    };
    return paired && reference ? [own, { ...own, title: words.say('compare.reference'), weight: 66 }] : [own];
  });
  const nameWeight = Math.max(105, 520 - heads.reduce((sum, { weight }) => sum + weight, 0));
  const totals =
    ids.length > 1 && columns.some(({ weighs }) => weighs)
      ? [totalRow(columns, ids, { proposed, reference }, context)]
      : [];
  return table([{ title: words.say('component'), weight: nameWeight }, ...heads], [...rows, ...totals], {
    title: words.say(title),
  });
}

/** The reference has openings of its own, so only their totals compare. */
function totalRow(
  columns: readonly ScheduleColumn[],
  ids: readonly string[],
  { proposed, reference }: Models,
  { words }: Context,
): TableCell[] {
  const area = columns.find(({ weighs }) => weighs);
  const total = (column: ScheduleColumn, model: Model): TableCell => {
    const parts = ids.flatMap((id) => model.get(id) ?? []);
    const sum = (of?: ScheduleColumn): number =>
      parts.reduce((all, part) => all + Number(area?.read(part, model)) * (of ? Number(of.read(part, model)) : 1), 0);
    const value = column === area ? sum() : sum(column) / sum();
    return {
      text: Number.isFinite(value) ? words.fixed(value, 2) : ABSENT,
      bold: true,
      ...(model === reference && { fillColor: INK.shade }),
    };
  };
  const models = reference ? [proposed, reference] : [proposed];
  return [
    { text: words.say('compare.total'), bold: true },
    ...columns.flatMap((column): TableCell[] => (column.paired ? models.map((model) => total(column, model)) : [''])),
  ];
}

/** Whatever a clause sets, or the two houses differ in, that no schedule shows. Like rows are joined. */
function remainder(
  placed: ReadonlyMap<string, Schedule | undefined>,
  { proposed, reference }: Models,
  context: Context,
): Content[] {
  const { words, elementName } = context;
  const rows = new Map<string, { ids: string[]; field: string; ours?: ExplainedValue; theirs?: ExplainedValue }>();
  for (const [id, schedule] of placed) {
    const scheduled = (field: string): boolean =>
      schedule?.columns.some(
        ({ fields, paired }) => fields.includes(field) && (paired || !reference?.has(id) || !proposed.has(id)),
      ) ?? false;
    const [own, other] = [proposed.get(id), reference?.get(id)];
    for (const field of new Set([...(own?.keys() ?? []), ...(other?.keys() ?? [])])) {
      const [ours, theirs] = [own?.get(field), other?.get(field)];
      const ruled = ours?.clause !== undefined || theirs?.clause !== undefined;
      const differs = ours && theirs && ours.value !== theirs.value;
      if (scheduled(field) || !(ruled || differs || (!schedule && ALWAYS.has(field)))) continue;
      const key = JSON.stringify([schedule ? '' : id, field, ours?.value, ours?.clause, theirs?.value, theirs?.clause]);
      const row = rows.get(key) ?? { ids: [], field, ours, theirs };
      rows.set(key, row);
      row.ids.push(id);
    }
  }
  const cell = (input?: ExplainedValue): { stack: Content[] } =>
    withClauses(input ? clipped(words.value(input.value, input.field), 400) : ABSENT, [input?.clause], context);
  let previous = '';
  const body = [...rows.values()].map(({ ids, field, ours, theirs }): TableCell[] => {
    const others = ids.length > MAX_NAMES ? ` (+${ids.length - MAX_NAMES})` : '';
    const name = ids.length === 1 ? ids.map(elementName).join() : ids.slice(0, MAX_NAMES).join(', ') + others;
    const first = { text: name, color: name === previous ? INK.muted : INK.text, bold: name !== previous };
    previous = name;
    return [first, words.field(field), cell(ours), ...(reference ? [{ ...cell(theirs), fillColor: INK.shade }] : [])];
  });
  const columns = [
    { title: words.say('component'), weight: 5 },
    { title: words.say('property'), weight: 6 },
    { title: words.label('column', 'proposed'), weight: 5 },
    ...(reference ? [{ title: words.label('column', 'reference'), weight: 5 }] : []),
  ];
  return table(columns, body, { title: words.say('compare.rest') });
}
