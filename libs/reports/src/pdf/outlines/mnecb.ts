import type { Assessment, Worksheet } from '@lintel/codes';
import type { ReportKey } from '@lintel/messages';
import { energyByUse } from '../../tables/energy';
import { blockLoads, plantsSideBySide, systemsSideBySide } from '../../tables/systems';
import { answer, statement } from '../building/answer';
import { modelInputs } from '../building/model-inputs';
import * as part from '../building/parts';
import type { Section } from '../context';
import { facts } from '../layout';
import { certification } from '../sections/certification';
import { contents } from '../sections/cover';
import { decision } from '../sections/decision';
import { allFindings } from '../sections/findings';
import { everyGrade } from '../sections/grades';
import { software } from '../sections/software';
import { warnings } from '../sections/warnings';
import type { Outline } from './outline';

const { chapterOf, computed, noted, worksheets } = part;

/** By the clause that a sheet cites. */
const PLACES = new Map([
  ['6.2.1.2.', 'envelope'],
  ['6.2.1.3.', 'lighting'],
  ['6.2.1.4.', 'hvac'],
  ['6.2.1.4.A.', 'water'],
  ['6.2.1.6.', 'energy'],
  ['4.3.2.', 'reference'],
  ['5.4.1.', 'reference'],
]);

/** What 6.2.1.1. asks beyond the usual. */
const parties: Section = ({ words, building, assessment }) => {
  if (!building || !assessment) return [];
  const given = (text?: string): string => text?.trim() || words.say('notGiven');
  const source = assessment.figures?.principalSource;
  return facts([
    [words.field('owner'), given(building.mnecb?.owner)],
    [words.field('designer'), given(building.mnecb?.designer)],
    [words.label('figure', 'region'), assessment.site.zone],
    [words.label('figure', 'principalSource'), source === undefined ? '–' : words.value(source)],
  ]);
};

/** Made-up tables prove nothing, nor does the weather of another station (4.1.4.(2)). */
const TRIALS: readonly string[] = ['tables-fictitious', 'mnecb-station-differs'];

/** 6.1.1.: the title heads every page, and so carries the mark. */
function titleOf(assessment: Assessment | undefined): ReportKey {
  if (assessment?.outcome !== 'complies') return 'mnecb.title.unmet';
  return assessment.warnings.some(({ code }) => TRIALS.includes(code)) ? 'mnecb.title.trial' : 'mnecb.title';
}

/** Chapter 6. A run that does not comply gives its reasons first, and has nothing to certify (6.3.). */
export function mnecbOutline(assessment: Assessment | undefined): Outline {
  const complies = assessment?.outcome === 'complies';
  return {
    title: titleOf(assessment),
    fullHeader: true,
    lead: answer,
    deciding: { rule: 'mnecb-energy', proposed: 'mnecb.use', target: 'mnecb.target' },
    statements: { complies: 'mnecb.complies', withinTarget: 'mnecb.withinTarget', overTarget: 'mnecb.overTarget' },
    placeOf: ({ citation }: Worksheet) => PLACES.get(citation?.clause ?? '') ?? 'other',
    sections: [
      contents,
      decision,
      ...(complies ? [] : [allFindings]),
      chapterOf('chapter.project', part.projectInformation, parties),
      chapterOf('chapter.envelope', worksheets('envelope')),
      chapterOf('chapter.lighting', worksheets('lighting')),
      chapterOf('chapter.hvac', worksheets('hvac')),
      chapterOf('chapter.water', worksheets('water')),
      everyGrade,
      warnings,
      chapterOf(
        'chapter.energy',
        worksheets('energy'),
        statement,
        computed(energyByUse),
        part.useChart,
        part.furtherResults,
      ),
      ...(complies ? [allFindings] : []),
      chapterOf('chapter.reference', worksheets('reference')),
      chapterOf('chapter.systems', computed(systemsSideBySide), computed(plantsSideBySide)),
      chapterOf('chapter.unmet', noted('mnecb.unmetHours', computed(blockLoads))),
      chapterOf('chapter.other', worksheets('other')),
      software,
      ...(complies ? [certification(['mnecb.certify.analysis', 'mnecb.certify.input', 'mnecb.certify.rest'])] : []),
      modelInputs,
    ],
  };
}
