import type { Content } from 'pdfmake/interfaces';
import type { Context } from '../context';
import { chapter, facts, note, type Fact } from '../layout';
import { authorFacts, blanks, form, heatingFacts, ofEachPart, sizeFacts, sumOver } from './form';

const ROOMS = ['kitchen', 'living', 'dining', 'utility', 'bathroom', 'basement', 'other'] as const;

/** MNECH Appendix A, for an edition without a checklist of its own. */
export function identification(context: Context): Content[] {
  const { words, assessment, houses, project } = context;
  if (!assessment || houses.length === 0 || assessment.code === 'bcbc-9.36') return [];
  const { owner, rooms } = houses[0]?.mnech ?? {};
  return chapter(words.say('form.identification'), [
    note(words.say('form.note')),
    ...form(words.say('form.project'), [
      [words.say('form.name'), project],
      [words.field('location'), `${assessment.site.location}, ${assessment.site.province}`],
      [words.say('form.owner'), owner],
      ...blanks(context, 'form.address'),
      ...sizeFacts(context),
    ]),
    ...form(words.say('form.designer'), authorFacts(context)),
    ...form(words.say('form.rooms'), [
      [words.field('bedrooms'), String(sumOver(houses, ({ building }) => building.bedrooms))],
      ...ROOMS.map((room): Fact => [words.field(room), rooms && String(rooms[room])]),
    ]),
    ...facts(
      [
        ...heatingFacts(context),
        ...seasonalFacts(context),
        [words.field('thermalMass'), ofEachPart(context, ({ building }) => building.thermalMass)],
      ],
      words.say('form.characteristics'),
    ),
  ]);
}

/** As ratios, which give away no annual total. */
function seasonalFacts({ words, assessment }: Context): Fact[] {
  if (!assessment?.proposed?.energyGJ.heating) return [];
  const { heatingDeliveredGJ, energyGJ, fuelGJ } = assessment.proposed;
  const fuels = Object.entries(fuelGJ).filter(([, used]) => used > 0);
  const total = fuels.reduce((sum, [, used]) => sum + used, 0);
  return [
    [words.say('form.seasonal'), words.fixed(heatingDeliveredGJ / energyGJ.heating, 2)],
    [
      words.say('form.split'),
      fuels.map(([fuel, used]) => `${words.value(fuel)} ${words.fixed((100 * used) / total, 0)}\u00a0%`).join('; '),
    ],
  ];
}
