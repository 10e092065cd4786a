import type { Assessment, HouseResult } from '@lintel/codes';

import type { Content } from 'pdfmake/interfaces';
import type { Context } from '../context';
import { VERSION } from '../installation';
import { chapter, note, type Fact } from '../layout';
import { ABSENT, dayOf } from '../../wording';
import { characteristics, openingPercent } from './characteristics';
import { findingName, placesFor } from './findings';
import { authorFacts, blanks, findingOf, form, ofEachPart, sizeFacts, sumOver } from './form';

const STEP_RULES = ['meui', 'improvement', 'tedi', 'heat-loss-reduction', 'airtightness'];

/** The Province's Part 9 checklist, by its own letters, and what Division C 2.2.8.3. adds once a house is built. */
export function checklist(context: Context): Content[] {
  const { words, assessment, houses, file } = context;
  if (houses.length === 0 || assessment?.code !== 'bcbc-9.36') return [];

  const sections = [
    [
      'A',
      'form.project',
      [
        [words.say('form.stage'), words.say(`stage.${file?.stage ?? 'design'}`)],
        [words.say('jurisdiction'), file?.jurisdiction],
        [words.field('type'), ofEachPart(context, ({ building }) => building.type)],
        [words.field('dwellingUnits'), String(sumOver(houses, ({ building }) => building.dwellingUnits))],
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
    ['D', 'form.characteristics', characteristics(context)],
    ['E', 'form.energy', energyUse(context, assessment)],
    ['F', 'form.step', stepCode(context, assessment)],
    ['G', 'form.carbon', carbon(context, assessment)],
  ] as const satisfies readonly (readonly [string, string, readonly Fact[]])[];
  return chapter(words.say('form.checklist'), [
    note(words.say('form.note')),
    ...sections.flatMap(([letter, title, lines]) => form(`${letter}. ${words.say(title)}`, lines)),
    ...form(words.say('form.test'), airtightnessTest(context)),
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
    [
      words.field('ach50'),
      [
        ...new Set(proposed.inputs.filter(({ field }) => field === 'ach50').map(({ value }) => words.value(value))),
      ].join('; '),
    ],
  ];
}

function judged(context: Context, wanted: (rule: string) => boolean): Fact[] {
  const { words, assessment } = context;
  return (assessment?.findings ?? [])
    .filter(({ rule }) => wanted(rule))
    .map((finding): Fact => {
      const { actual, limit, bound, unit = '', outcome } = finding;
      const places = placesFor(actual, limit, outcome === 'fail');
      const value = `${words.fixed(actual ?? 0, places)} ${words.label('unit', unit)}`;
      const bounded = limit === undefined ? '' : ` (${bound === 'min' ? '≥' : '≤'}\u00a0${words.fixed(limit, places)})`;
      return [
        findingName(finding, context),
        actual === undefined
          ? words.label('finding', outcome)
          : words.pair(value + bounded, words.label('finding', outcome)),
      ];
    });
}

function stepCode(context: Context, { site, step }: Assessment): Fact[] {
  const { words, houses } = context;
  const figure = (rule: string, id: string): string => words.value(findingOf(context, rule)?.figures?.[id], id, 2);
  if (step === undefined) return [];
  return [
    ...judged(context, (rule) => STEP_RULES.includes(rule)),
    [words.field('ach50'), figure('airtightness', 'ach50')],
    [words.say('form.nla'), figure('airtightness', 'nla10')],
    [words.say('form.nlr'), figure('airtightness', 'nlr50')],
    ...sizeFacts(context),
    [words.say('form.envelopeArea'), figure('airtightness', 'envelopeAreaM2')],
    [words.say('form.fdwr'), words.fixed(openingPercent(houses), 1)],
    [words.say('form.cooled'), figure('meui', 'cooledPercent')],
    [words.label('fact', 'site'), words.label('site', 'summary', site)],
    [words.say('software.name'), `Lintel ${VERSION}`],
    ...blanks(context, 'form.adaptations'),
  ];
}

function carbon(context: Context, { figures = {} }: Assessment): Fact[] {
  const { words, file, houses } = context;
  const sources = (fuels: readonly (string | undefined)[]): string =>
    [...new Set(fuels)].flatMap((fuel) => (fuel ? words.value(fuel) : [])).join(', ');
  const heaters = houses.flatMap(({ heating }) => [
    heating.heatPump && 'electricity',
    ...[heating.system, ...heating.supplementary].map((part) => part?.fuel),
  ]);
  const isOfCarbon = (id: string): boolean => /carbon|ghg|emission/i.test(id);
  return [
    [words.say('form.levelRequired'), file?.run && words.value(file.run.options.zeroCarbonLevel)],
    ...Object.entries(figures)
      .filter(([id]) => isOfCarbon(id))
      .map(([id, value]): Fact => [words.label('figure', id), words.value(value, id, 2)]),
    ...judged(context, isOfCarbon),
    [words.pair(words.say('form.sources'), words.field('heating')), sources(heaters)],
    [
      words.pair(words.say('form.sources'), words.field('hotWater')),
      sources(houses.flatMap(({ hotWater }) => hotWater.heaters).map(({ fuel }) => fuel)),
    ],
  ];
}

function airtightnessTest(context: Context): Fact[] {
  const { words } = context;

  const measured = (field: 'ach50' | 'leakageAreaCm2' | 'test'): Fact => [
    words.field(field),
    ofEachPart(context, ({ airtightness }) => (airtightness.basis === 'tested' ? airtightness[field] : undefined)),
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
