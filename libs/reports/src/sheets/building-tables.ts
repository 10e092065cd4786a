import type { Assessment } from '@lintel/codes';
import { energyByMonth, energyBySource, energyBySystem, energyByUse } from '../tables/energy';
import { allInputs } from '../tables/inputs';
import { modelsOf } from '../tables/models';
import { blockLoads, plantsSideBySide, systemsSideBySide } from '../tables/systems';
import { tableOfWorksheet, type Table } from '../tables/table';
import type { Wording } from '../wording';

const OF_MODELS = [
  energyBySource,
  energyByUse,
  energyBySystem,
  energyByMonth,
  systemsSideBySide,
  plantsSideBySide,
  blockLoads,
];

/** The tables of a large building's report. A house has none. */
export function buildingTables(assessment: Assessment, words: Wording): Table[] {
  const { worksheets, proposed, reference } = assessment;
  const models = modelsOf(assessment);
  if (!models && !worksheets) return [];
  return [
    ...(models ? OF_MODELS.map((make) => make(models, words)) : []),
    gradesOf(assessment, words),
    ...(worksheets ?? []).map((sheet) => tableOfWorksheet(sheet, words)),
    allInputs(proposed?.inputs ?? [], reference?.inputs ?? [], words),
  ].filter(({ rows }) => rows.length > 0);
}

function gradesOf({ grades = [] }: Assessment, words: Wording): Table {
  const titles = [
    'grades.flag',
    'component',
    'property',
    'side.proposed',
    'grades.prescriptive',
    'unit',
    'clause',
  ] as const;
  return {
    title: words.say('table.grades'),
    columns: titles.map((key) => ({ title: words.say(key) })),
    rows: grades.map(({ grade, element, characteristic, value, prescriptive, unit, citation }) => [
      words.say(`grades.${grade}`),
      element,
      words.label('rule', characteristic),
      value,
      prescriptive,
      unit && words.label('unit', unit),
      words.citation(citation),
    ]),
  };
}
