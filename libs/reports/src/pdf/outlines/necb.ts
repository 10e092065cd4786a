import type { Worksheet } from '@lintel/codes';
import { energyBySource, energyBySystem, energyByUse } from '../../tables/energy';
import { blockLoads, plantsSideBySide, systemsSideBySide } from '../../tables/systems';
import { answer, statement } from '../building/answer';
import { documents, type RequiredDocument } from '../building/documents';
import { modelInputs } from '../building/model-inputs';
import * as part from '../building/parts';
import { certification } from '../sections/certification';
import { energyCost } from '../sections/cost';
import { contents } from '../sections/cover';
import { decision } from '../sections/decision';
import { allFindings } from '../sections/findings';
import { everyGrade } from '../sections/grades';
import { software } from '../sections/software';
import { warnings } from '../sections/warnings';
import type { Outline } from './outline';

const { chapterOf, computed, noted, whenSimulated, worksheets } = part;

const DOCUMENTS: readonly RequiredDocument[] = [
  ['document.plans', 'C 2.2.2.1.(2)', 'drawing'],
  ['document.airBarrier', 'C 2.2.2.3.(1)(j)', 'drawing'],
  ['document.leakage', 'C 2.2.2.3.(1)(k)', 'test-report'],
  ['document.lightingDiagram', 'C 2.2.2.4.(1)(a)', 'drawing'],
  ['document.interiorControls', 'C 2.2.2.4.(1)(g)', 'other'],
  ['document.exteriorControls', 'C 2.2.2.4.(1)(i)', 'other'],
  ['document.hvacDescription', 'C 2.2.2.5.(1)(a)', 'other'],
  ['document.hvacDiagrams', 'C 2.2.2.5.(1)(b)', 'drawing'],
  ['document.hvacProcedures', 'C 2.2.2.5.(1)(c)', 'other'],
  ['document.waterDescription', 'C 2.2.2.6.(1)(a)', 'other'],
  ['document.waterDiagrams', 'C 2.2.2.6.(1)(b)', 'drawing'],
  ['document.waterProcedures', 'C 2.2.2.6.(1)(c)', 'other'],
  ['document.powerDiagram', 'C 2.2.2.7.(1)(a)', 'drawing'],
  ['document.powerControls', 'C 2.2.2.7.(1)(b)', 'drawing'],
  ['document.manuals', 'C 2.2.2.7.(1)(c)', 'other'],
];

/** By the clause that a sheet cites, so that a new sheet finds its chapter. The first that matches decides. */
const PLACES: readonly (readonly [place: string, clause: RegExp])[] = [
  ['exclusions', /^2\.2\.2\.8\.\(8\)|^8\.4\.2\.2\./],
  ['adaptations', /^2\.2\.2\.8\.\(9\)/],
  ['envelope', /^3\.|^2\.2\.2\.3\.|^2\.2\.2\.8\.\(3\)\(b\)/],
  ['lighting', /^4\.|^2\.2\.2\.4\.|^2\.2\.2\.8\.\(3\)\(c\)\(vi\)/],
  ['lightingSummary', /^2\.2\.2\.8\.\(3\)\(c\)/],
  ['hvac', /^5\.|^2\.2\.2\.5\./],
  ['hvacSummary', /^2\.2\.2\.8\.\(3\)\(d\)/],
  ['water', /^6\.|^2\.2\.2\.6\./],
  ['waterSummary', /^2\.2\.2\.8\.\(3\)\(e\)/],
  ['electrical', /^7\.|^2\.2\.2\.7\./],
  ['unmet', /^8\.4\.1\.2\./],
  ['reference', /^8\.4\.4\./],
];

function placeOf({ citation }: Worksheet): string {
  const clause = `${citation?.clause.replace(/^\D+/, '')}.`;
  return PLACES.find(([, cited]) => cited.test(clause))?.[0] ?? 'other';
}

/** Division C, 2.2.2.3. to 2.2.2.8. Only Part 8 asks for the chapters that need a simulation. */
export function necbOutline(path: string | undefined): Outline {
  const performance = path === 'performance';
  return {
    title: performance ? 'title.performance' : 'title',
    fullHeader: true,
    lead: answer,
    statements: { complies: 'necb.complies', withinTarget: 'necb.withinTarget', overTarget: 'necb.overTarget' },
    placeOf,
    sections: [
      contents,
      decision,
      chapterOf('chapter.project', part.projectInformation),
      warnings,
      chapterOf(
        'chapter.energy',
        noted('energy.caution', computed(energyBySource), statement, computed(energyByUse), part.useChart),
        part.furtherResults,
      ),
      energyCost,
      chapterOf('chapter.envelope', worksheets('envelope')),
      chapterOf('chapter.lighting', worksheets('lightingSummary'), worksheets('lighting')),
      chapterOf('chapter.hvac', worksheets('hvacSummary'), part.ventilationBasis, worksheets('hvac')),
      chapterOf('chapter.water', worksheets('waterSummary'), worksheets('water')),
      chapterOf('chapter.electrical', worksheets('electrical')),
      chapterOf('chapter.reference', worksheets('reference')),
      chapterOf(
        'chapter.systems',
        part.systemChart,
        computed(energyBySystem),
        noted('systems.note', computed(systemsSideBySide)),
        computed(plantsSideBySide),
      ),
      chapterOf('chapter.unmet', worksheets('unmet'), computed(blockLoads)),
      everyGrade,
      allFindings,
      whenSimulated(chapterOf('chapter.exclusions', worksheets('exclusions', 'exclusions.none'))),
      whenSimulated(chapterOf('chapter.adaptations', worksheets('adaptations', 'adaptations.none'))),
      chapterOf('chapter.other', worksheets('other')),
      documents(DOCUMENTS),
      software,
      certification(
        performance
          ? ['necb.certify.analysis', 'necb.certify.input', 'necb.certify.rest']
          : ['certify.building', 'necb.certify.declarations', 'certify.unaltered'],
      ),
      modelInputs,
    ],
  };
}
