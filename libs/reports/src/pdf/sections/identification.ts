import type { Content } from 'pdfmake/interfaces';
import type { Context } from '../context';
import { chapter, facts, note, type Fact } from '../layout';
import { authorFacts, blanks, describe, form, sizeFacts } from './form';

const ROOMS = ['kitchen', 'living', 'dining', 'utility', 'bathrooms', 'basement', 'other'] as const;

/** MNECH Appendix A, for an edition without a checklist of its own. */
export function identification(context: Context): Content[] {
  const { words, assessment, house, project } = context;
  if (!assessment || !house || assessment.code === 'bcbc-9.36') return [];
  const { building, heating, ventilation } = house;
  return chapter(words.say('form.identification'), [
    note(words.say('form.note')),
    ...form(words.say('form.project'), [
      [words.say('form.name'), project],
      [words.field('location'), `${assessment.site.location}, ${assessment.site.province}`],
      ...blanks(context, 'form.owner', 'form.address'),
      ...sizeFacts(context, house),
    ]),
    ...form(words.say('form.designer'), authorFacts(context)),
    ...form(words.say('form.rooms'), [
      [words.field('bedrooms'), String(building.bedrooms)],
      ...ROOMS.map((room): Fact => [words.say(`form.${room}`)]),
    ]),
    ...facts(
      [
        [words.say('form.heating'), describe(context, [heating.heatPump ?? heating.system])],
        [
          words.say('form.secondary'),
          describe(context, [heating.heatPump && heating.system, ...heating.supplementary]),
        ],
        [words.field('ventilation'), describe(context, ventilation.ventilators)],
        [words.field('thermalMass'), words.value(building.thermalMass)],
      ],
      words.say('form.characteristics'),
    ),
  ]);
}
