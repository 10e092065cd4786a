import type { Worksheet } from '@lintel/codes';
import type { ReportKey } from '@lintel/messages';
import type { Content } from 'pdfmake/interfaces';
import { energyBySource, energyBySystem, energyByUse } from '../../tables/energy';
import { blockLoads, plantsSideBySide, systemsSideBySide } from '../../tables/systems';
import { modelInputs } from '../building/model-inputs';
import * as part from '../building/parts';
import type { Context } from '../context';
import { INK, note } from '../layout';
import { certification } from '../sections/certification';
import { contents } from '../sections/cover';
import { decision } from '../sections/decision';
import { allFindings } from '../sections/findings';
import { software } from '../sections/software';
import { warnings } from '../sections/warnings';
import type { Outline } from './outline';

const { chapterOf, computed, noted, whenSimulated, worksheets } = part;

/** By the id of a sheet. The first that matches decides. */
const PLACES: readonly (readonly [place: string, id: RegExp])[] = [
  ['energy', /^nrcan-energy/],
  ['air', /^nrcan-(excess|outdoor)-air$/],
  ['readings', /^nrcan-(decisions|equivalents)$/],
  ['reference', /^nrcan-(reference|hospital)|^mnecb-/],
  ['credits', /^nrcan-/],
];

function placeOf({ id }: Worksheet): string {
  return PLACES.find(([, named]) => named.test(id))?.[0] ?? 'other';
}

/** The figures that the target compares, which are not the totals of the simulations. */
function saving({ words, assessment }: Context): Content[] {
  const { comparedEnergyMJ, comparedReferenceMJ, savingPercent } = assessment?.figures ?? {};
  const caution = note(words.say('nrcan.comparison'));
  if (typeof savingPercent !== 'number') return [caution];
  const figure = (name: ReportKey, text: string): Content => ({
    stack: [
      { text: words.say(name), color: INK.muted, fontSize: 7.5 },
      { text, bold: true, fontSize: 13 },
    ],
  });
  const columns = [
    figure('nrcan.proposed', `${words.grouped(Number(comparedEnergyMJ), 0)}\u00a0MJ`),
    figure('nrcan.reference', `${words.grouped(Number(comparedReferenceMJ), 0)}\u00a0MJ`),
    // Rounded down, so that a near miss never reads as 25.0.
    figure('nrcan.saving', `${words.grouped(Math.floor(10 * savingPercent + 1e-9) / 10, 1)}\u00a0%`),
  ];
  return [{ margin: [0, 0, 0, 4], columns }, caution];
}

export function validationProgrammeOutline(): Outline {
  return {
    title: 'nrcan.title',
    fullHeader: true,
    lead: saving,
    placeOf,
    sections: [
      contents,
      decision,
      chapterOf('chapter.project', part.projectInformation),
      warnings,
      chapterOf(
        'chapter.energy',
        noted('nrcan.comparison', worksheets('energy')),
        part.furtherResults,
        noted('nrcan.simulated', computed(energyBySource), computed(energyByUse), part.useChart),
      ),
      chapterOf('nrcan.chapter.air', part.ventilationBasis, worksheets('air')),
      whenSimulated(chapterOf('nrcan.chapter.credits', worksheets('credits', 'nrcan.noCredits'))),
      chapterOf('chapter.reference', worksheets('reference')),
      chapterOf(
        'chapter.systems',
        computed(energyBySystem),
        noted('systems.note', computed(systemsSideBySide)),
        computed(plantsSideBySide),
      ),
      chapterOf('chapter.unmet', computed(blockLoads)),
      allFindings,
      chapterOf('nrcan.chapter.readings', worksheets('readings')),
      chapterOf('chapter.other', worksheets('other')),
      software,
      certification(['nrcan.certify.input', 'nrcan.certify.mandatory', 'certify.unaltered']),
      modelInputs,
    ],
  };
}
