import { conditionedAreaM2 } from '@lintel/design';
import type { ReportKey } from '@lintel/messages';
import type { Content } from 'pdfmake/interfaces';
import { gjBySystem, gjByUse } from '../../tables/energy';
import { modelsOf, type Models } from '../../tables/models';
import { tableOfWorksheet, type Table } from '../../tables/table';
import type { Wording } from '../../wording';
import { pairedBars } from '../charts';
import type { Context, Section } from '../context';
import { grid } from '../grid';
import { chapter, facts, note, type Fact } from '../layout';

/** A chapter of these parts. It is left out when they are all empty. */
export function chapterOf(title: ReportKey, ...parts: Section[]): Section {
  return (context) =>
    chapter(
      context.words.say(title),
      parts.flatMap((part) => part(context)),
    );
}

/** A note above some parts, unless they are empty. */
export function noted(text: ReportKey, ...parts: Section[]): Section {
  return (context) => {
    const content = parts.flatMap((part) => part(context));
    return content.length > 0 ? [note(context.words.say(text)), ...content] : [];
  };
}

/** For a run that simulated both buildings. */
export function whenSimulated(part: Section): Section {
  return (context) => (modelsOf(context.assessment) ? part(context) : []);
}

export function computed(make: (models: Models, words: Wording) => Table): Section {
  return ({ assessment, words }) => {
    const models = modelsOf(assessment);
    return models ? grid(make(models, words), words) : [];
  };
}

/** The worksheets that the outline puts in this place. `ifNone` is said where they have no rows. */
export function worksheets(place: string, ifNone?: ReportKey): Section {
  return ({ assessment, outline, words }) => {
    const placed = (assessment?.worksheets ?? []).filter((sheet) => outline.placeOf?.(sheet) === place);
    const content = placed.flatMap((sheet) => grid(tableOfWorksheet(sheet, words), words));
    return content.length === 0 && ifNone ? [words.say(ifNone)] : content;
  };
}

function chart(title: ReportKey, sharesOf: typeof gjByUse): Section {
  return ({ assessment, words }) => {
    const models = modelsOf(assessment);
    return models ? pairedBars(words.say(title), sharesOf(models, words), words) : [];
  };
}

export const useChart: Section = chart('chart.uses', gjByUse);
export const systemChart: Section = chart('chart.systems', gjBySystem);

export function projectInformation({ words, project, building, assessment, file }: Context): Content[] {
  if (!building || !assessment) return [];
  const { site, weather } = assessment;
  const { type, storeys, addition } = building.building;
  const given = (text?: string): string => text?.trim() || words.say('notGiven');
  const list: Fact[] = [
    [words.say('project.name'), project],
    [words.say('project.description'), given(building.description)],
    [words.say('project.address'), given(building.site.address)],
    [words.say('project.region'), words.label('site', 'summary', site)],
    [words.say('project.climate'), words.label('weather', weather.kind, weather)],
    [words.say('project.area'), `${words.grouped(conditionedAreaM2(building), 1)}\u00a0m²`],
    [
      words.field('building'),
      words.say('project.size', { type: words.name(type), storeys, blocks: building.blocks.length }),
    ],
    [words.field('addition'), addition && words.name(addition)],
    [words.say('firm'), file?.firm],
    [words.say('jurisdiction'), file?.jurisdiction],
  ];
  return facts(list.filter(([, value]) => value !== undefined));
}

/** A simulation's own summary has it, where the designer gave it. */
export function ventilationBasis({ words, building, assessment }: Context): Content[] {
  const basis = building?.building.ventilationBasis?.trim();
  if (!assessment || (assessment.reference && basis)) return [];
  return facts([[words.say('ventilationBasis'), basis || words.say('notGiven')]]);
}

export function furtherResults({ words, assessment }: Context): Content[] {
  const listed = Object.entries(assessment?.figures ?? {});
  return grid(
    {
      title: words.say('energy.figures'),
      columns: [{ title: '' }, { title: '' }],
      rows: listed.map(([id, value]) => [
        words.label('figure', id),
        typeof value === 'number' ? value : words.value(value),
      ]),
    },
    words,
  );
}
