import type { Finding } from '../assessment';
import type { EditionInput, EditionResult, HouseEdition } from '../edition';
import { COVERAGE } from './coverage';
import { energyUse } from './findings';
import { assessPerformance } from './performance';
import { assessPrescriptive, gradesOf, survey, type Survey } from './prescriptive';
import { isExempt, occupancyFindings } from './prescriptive/application';
import { STEPS } from './tables/steps';

export const BCBC_9_36: HouseEdition = {
  kind: 'house',
  id: 'bcbc-9.36',
  title: 'BC Building Code 2024, Section 9.36 (Energy Step Code for houses)',
  paths: ['performance', 'prescriptive', 'trade-off'],
  steps: STEPS,
  pathsWithoutSteps: ['prescriptive', 'trade-off'],
  coverage: COVERAGE,
  assess: assessHouse,
  energyUse,
};

function assessHouse(input: EditionInput): EditionResult {
  const surveyed = survey(input);
  const building = surveyed.basis.house;
  const { highestStep, ...result } =
    input.path === 'performance' ? assessPerformance(input) : byTables(input, surveyed);
  const occupancy = [...occupancyFindings(building, input.path)];
  const pathIsOpen = occupancy.every(({ outcome }) => outcome === 'pass');
  const findings = [...occupancy, ...result.findings];
  const exempt = isExempt(building);
  return {
    ...result,
    ...(highestStep !== undefined && pathIsOpen && { highestStep }),
    findings: exempt ? findings.map(lifted) : findings,
    grades: gradesOf(surveyed),
    notices: [...(exempt ? [{ code: 'exempt-as-seasonal', figures: {} }] : []), ...result.notices],
  };
}

/** Emissions need a model, whatever the path. */
function byTables(input: EditionInput, surveyed: Survey): EditionResult {
  const result = assessPrescriptive(input, surveyed);
  if (input.zeroCarbonLevel === undefined) return result;
  const modelled = assessPerformance({ ...input, step: STEPS[0] });
  return {
    ...result,
    findings: [...result.findings, ...modelled.findings.filter((finding) => !isOfThisSection(finding))],
    figures: { ...modelled.figures, ...result.figures },
    notices: [...result.notices, ...modelled.notices],
  };
}

function isOfThisSection({ citation }: Finding): boolean {
  return citation.clause.startsWith('9.36.');
}

function lifted(finding: Finding): Finding {
  const { missing, ...rest } = finding;
  return isOfThisSection(finding) ? { ...rest, outcome: 'not-applicable' } : finding;
}
