import type { Assessment, HouseResult } from '@lintel/codes';
import type { House } from '@lintel/design';
import type { Content } from 'pdfmake/interfaces';
import type { Context } from '../context';
import { VERSION } from '../installation';
import { chapter, note, type Fact } from '../layout';
import { ABSENT, dayOf } from '../wording';
import { characteristics, openingPercent } from './characteristics';
import { findingName, placesFor } from './findings';
import { authorFacts, blanks, findingOf, form, sizeFacts } from './form';

const STEP_RULES = ['meui', 'improvement', 'tedi', 'heat-loss-reduction', 'airtightness'];

/** The Province's Part 9 checklist, by its own letters, and what Division C 2.2.8.3. adds once a house is built. */
export function checklist(context: Context): Content[] {
  const { words, assessment, house, file } = context;
  if (!house || assessment?.code !== 'bcbc-9.36') return [];
  const { building } = house;
  const sections = [
    [
      'A',
      'form.project',
      [
        [words.say('form.stage'), words.say(`stage.${file?.stage ?? 'design'}`)],
        [words.say('jurisdiction'), file?.jurisdiction],
        [words.field('type'), words.value(building.type)],
        [words.field('dwellingUnits'), String(building.dwellingUnits)],
        ...blanks(context, 'form.permit', 'form.builder', 'form.address', 'form.postalCode', 'form.pid'),
      ],
    ],
    ['B', 'form.summary', summary(context, assessment)],
    [
      'C',
      'form.completedBy',
      [
        ...authorFacts(context),
        [words.say('form.date'), file?.certification && dayOf(file.certification.at)],
        ...blanks(context, 'form.serviceOrganization', 'form.advisor', 'form.pFile', 'form.codeco'),
      ],
    ],
    ['D', 'form.characteristics', characteristics(context, house)],
    ['E', 'form.energy', energyUse(context, assessment)],
    ['F', 'form.step', stepCode(context, assessment, house)],
    ['G', 'form.carbon', carbon(context, assessment, house)],
  ] as const satisfies readonly (readonly [string, string, readonly Fact[]])[];
  return chapter(words.say('form.checklist'), [
    note(words.say('form.note')),
    ...sections.flatMap(([letter, title, lines]) => form(`${letter}. ${words.say(title)}`, lines)),
    ...form(words.say('form.test'), airtightnessTest(context, house)),
  ]);
}

function summary(context: Context, { path, step, highestStep, outcome }: Assessment): Fact[] {
  const { words } = context;
  return [
    [words.say('form.path'), words.label('path', path)],
    [words.say('form.statement'), words.label('outcome', outcome)],
    [words.say('form.stepRequired'), words.value(step)],
    [words.label('fact', 'highest-step'), words.value(highestStep)],
    ...blanks(context, 'form.planAuthor', 'form.planVersion'),
  ];
}

function energyUse({ words }: Context, { proposed, reference }: Assessment): Fact[] {
  if (!proposed) return [];
  const hvac = ({ energyGJ }: HouseResult): number =>
    energyGJ.heating + energyGJ.cooling + energyGJ.fans + energyGJ.pumps;
  const both = (of: (house: HouseResult) => number): string =>
    words.say('form.both', {
      proposed: words.fixed(of(proposed), 1),
      reference: reference ? words.fixed(of(reference), 1) : ABSENT,
    });
  return [
    [words.say('form.hvac'), both(hvac)],
    [words.field('hotWater'), both(({ energyGJ }) => energyGJ.hotWater)],
    [words.say('form.sum'), both((house) => hvac(house) + house.energyGJ.hotWater)],
    [words.field('ach50'), words.value(proposed.inputs.find(({ field }) => field === 'ach50')?.value)],
  ];
}

function judged(context: Context, wanted: (rule: string) => boolean): Fact[] {
  const { words, assessment } = context;
  return (assessment?.findings ?? [])
    .filter(({ rule }) => wanted(rule))
    .map((finding): Fact => {
      const { actual, limit, bound, unit = '', outcome } = finding;
      const places = placesFor(actual, limit, outcome === 'fail');
      const value = actual === undefined ? ABSENT : `${words.fixed(actual, places)} ${words.label('unit', unit)}`;
      const bounded = limit === undefined ? '' : ` (${bound === 'min' ? '≥' : '≤'}\u00a0${words.fixed(limit, places)})`;
      return [findingName(finding, context), words.pair(value + bounded, words.label('finding', outcome))];
    });
}

function stepCode(context: Context, { site, step }: Assessment, house: House): Fact[] {
  const { words } = context;
  const figure = (rule: string, id: string): string => words.value(findingOf(context, rule)?.figures?.[id], id, 2);
  if (step === undefined) return [];
  return [
    ...judged(context, (rule) => STEP_RULES.includes(rule)),
    [words.field('ach50'), words.value(house.airtightness.ach50)],
    [words.say('form.nla'), figure('airtightness', 'nla10')],
    [words.say('form.nlr'), figure('airtightness', 'nlr50')],
    ...sizeFacts(context, house),
    [words.say('form.envelopeArea'), figure('airtightness', 'envelopeAreaM2')],
    [words.say('form.fdwr'), words.fixed(openingPercent(house), 1)],
    [words.say('form.cooled'), figure('meui', 'cooledPercent')],
    [words.label('fact', 'site'), words.label('site', 'summary', site)],
    [words.say('software.name'), `Lintel ${VERSION}`],
    ...blanks(context, 'form.adaptations'),
  ];
}

function carbon(context: Context, { figures = {} }: Assessment, { heating, hotWater }: House): Fact[] {
  const { words, file } = context;
  const sources = (fuels: readonly (string | undefined)[]): string =>
    [...new Set(fuels)].flatMap((fuel) => (fuel ? words.value(fuel) : [])).join(', ');
  const heaters = [heating.system, ...heating.supplementary].map((part) => part?.fuel);
  const isOfCarbon = (id: string): boolean => /carbon|ghg|emission/i.test(id);
  return [
    [words.say('form.levelRequired'), file?.run && words.value(file.run.options.zeroCarbonLevel)],
    ...Object.entries(figures)
      .filter(([id]) => isOfCarbon(id))
      .map(([id, value]): Fact => [words.label('figure', id), words.value(value, id, 2)]),
    ...judged(context, isOfCarbon),
    [
      words.pair(words.say('form.sources'), words.field('heating')),
      sources([heating.heatPump && 'electricity', ...heaters]),
    ],
    [words.pair(words.say('form.sources'), words.field('hotWater')), sources(hotWater.heaters.map(({ fuel }) => fuel))],
  ];
}

function airtightnessTest(context: Context, { airtightness }: House): Fact[] {
  const { words } = context;
  const tested = airtightness.basis === 'tested';
  const measured = (field: 'ach50' | 'leakageAreaCm2' | 'test'): Fact => [
    words.field(field),
    tested && airtightness[field] !== undefined ? words.value(airtightness[field]) : undefined,
  ];
  return [
    measured('ach50'),
    measured('leakageAreaCm2'),
    measured('test'),
    ...blanks(
      context,
      'form.testDate',
      'form.testPressure',
      'form.testState',
      'form.tester',
      'form.phone',
      'form.email',
      'form.notes',
    ),
  ];
}
