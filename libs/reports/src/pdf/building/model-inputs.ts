import type { ExplainedValue } from '@lintel/codes';
import type { Content } from 'pdfmake/interfaces';
import { pairInputs, type PairedInput } from '../../tables/inputs';
import { SIDES } from '../../tables/models';
import { groupsOf } from '../../tables/table';
import type { Wording } from '../../wording';
import type { Context } from '../context';
import type { Entry } from '../entries';
import { grid, namesOf } from '../grid';
import { chapter, INK, note, room, subheading } from '../layout';
import { clausesText, linesOf, pairText, type Presence } from './input-texts';

interface Element {
  readonly name: string;
  readonly kind: string;
  readonly presence: Presence;
  readonly fields: ReadonlyMap<string, PairedInput>;
}

/** An element that a model adds is in no list of the design, so it is told by a field that only its kind has. */
const KIND_BY_FIELD = Object.entries({
  'occupants.weekday': 'schedules',
  fanOperation: 'airSystems',
  riseK: 'coolingPlants',
  lowestC: 'waterLoops',
  cells: 'tower',
  dropK: 'heatingPlants',
  runs: 'pumps',
  condenser: 'chillers',
  storageL: 'heaters',
  storageC: 'serviceWater',
  firing: 'boilers',
  embeddedHeating: 'assemblies',
  operable: 'openingTypes',
  beyond: 'surfaces',
  areaM2: 'openings',
});
/** Fewer elements than this are each written out, and more go in a table. */
const TABLED_FROM = 3;
const WRITTEN_OUT = new Set(['schedules', 'assemblies']);

/** Every input of both models. What like elements share is said once, and the rest is a row for each. */
export function modelInputs(context: Context): Content[] {
  const { words, assessment } = context;
  const simulated = assessment?.proposed !== undefined;
  const content = groupsOf(elementsOf(context), ({ kind }) => kind).flatMap((ofKind) => [
    room(100),
    subheading(words.field(ofKind[0].kind)),
    ...groupsOf(ofKind, ({ presence, fields }) => [presence, ...[...fields.keys()].sort()].join())
      .flatMap((alike) =>
        alike.length < TABLED_FROM || WRITTEN_OUT.has(ofKind[0].kind) ? alike.map((each) => [each]) : [alike],
      )
      .flatMap((alike) => listing(alike, simulated, words)),
  ]);
  return chapter(words.say('inputs.title'), [
    note(words.say(simulated ? 'inputs.models' : 'inputs.design')),
    ...content,
  ]);
}

/** A model gives a list such as an assembly's layers as one value. The design names each of its fields. */
function spelledOut(input: ExplainedValue, entry: Entry | undefined): ExplainedValue[] {
  const { field, source } = input;
  if (!entry || source === 'clause' || entry.values.has(field) || typeof input.value !== 'string') return [input];
  const items = [...entry.values.values()].filter((each) => each.field.startsWith(`${field}.`));
  return items.length > 0 ? items.map((each) => (each.source === 'entered' ? { ...each, source } : each)) : [input];
}

function elementsOf({ assessment, entries, elementName }: Context): Element[] {
  const designed = new Map(entries.map((entry) => [entry.id, entry]));
  const [proposed, reference] = SIDES.map((side) =>
    assessment?.[side]?.inputs.flatMap((input) => spelledOut(input, designed.get(input.element))),
  );
  const inputs = pairInputs(proposed ?? entries.flatMap(({ values }) => [...values.values()]), reference ?? []);
  return [...inputs].map(([id, fields]) => {
    const { group, parent, isSection } = designed.get(id) ?? {};
    const kind = group ?? KIND_BY_FIELD.find(([field]) => fields.has(field))?.[1] ?? id;
    const isIn = (side: 'proposed' | 'reference'): boolean => [...fields.values()].some((pair) => pair[side]);
    const named =
      parent === undefined || id.startsWith(`${parent}-`) ? elementName(id) : `${parent} › ${elementName(id)}`;
    return {
      name: isSection || (!group && kind === id) ? '' : named,
      kind,
      presence: !isIn('reference') ? 'proposed' : isIn('proposed') ? 'both' : 'reference',
      fields,
    };
  });
}

function listing(elements: readonly Element[], simulated: boolean, words: Wording): Content[] {
  const [first] = elements;
  if (!first) return [];
  const columns = [...first.fields.keys()].map((field) => {
    const pairs = elements.flatMap(({ fields }) => fields.get(field) ?? []);
    const written = (cite: boolean): string[] => pairs.map((pair) => pairText(pair, first.presence, cite, words));
    const cited = written(true);
    const clauses = new Set(
      pairs.map(({ proposed, reference }) => JSON.stringify([proposed?.clause, reference?.clause])),
    );
    // Clauses that the whole column shares go in its heading.
    const shared = clauses.size === 1 && pairs[0] ? clausesText(pairs[0], first.presence, words) : '';
    const varies = cited.some((text) => text !== cited[0]);
    return {
      field,
      name: words.field(pairs[0]?.field ?? field),
      varies,
      shared,
      texts: varies && shared ? written(false) : cited,
    };
  });
  const varying = columns.filter(({ varies }) => varies);
  const names = elements.map(({ name }) => name);
  const subject =
    varying.length > 0 ? words.say('inputs.following', { count: names.length }) : namesOf(names, words).join('; ');
  const only = simulated && first.presence !== 'both' ? `(${words.say(`only.${first.presence}`)})` : '';
  const common = linesOf(
    columns.filter(({ varies }) => !varies).flatMap(({ field }) => first.fields.get(field) ?? []),
    first.presence,
    words,
  );
  const lead = [subject, only].filter(Boolean).join(' ');
  const rows = groupsOf(
    names.map((name, row) => ({ name, cells: varying.map(({ texts }) => texts[row] ?? '') })),
    ({ cells }) => JSON.stringify(cells),
  ).flatMap((group) =>
    namesOf(
      group.map(({ name }) => name),
      words,
    ).map((run) => [run, ...group[0].cells]),
  );
  const headings = varying.map(({ name, shared }) => ({ title: `${name} ${shared}`.trim() }));
  return [
    ...(varying.length > 0 ? [room(70)] : []),
    {
      text: [{ text: lead && `${lead}\u00a0 `, bold: true, color: INK.main }, common.join('\n')],
      fontSize: 7,
      lineHeight: 1.1,
      margin: [0, 0, 0, 3],
    },
    ...(varying.length > 0
      ? grid({ title: '', columns: [{ title: words.say('component') }, ...headings], rows }, words)
      : []),
  ];
}
