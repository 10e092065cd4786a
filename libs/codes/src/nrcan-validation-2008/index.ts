import type { Checked } from '@lintel/design';
import type { Worksheet } from '../assessment';
import { groupBy, named } from '../collections';
import {
  coverageOf,
  type BuildingEdition,
  type BuildingInput,
  type BuildingYear,
  type CoverageRow,
  type EditionResult,
} from '../edition';
import { checkTemperatures, noModel, resultOf } from '../mnecb-1997';
import { reviewerChecks } from '../reviewer';
import { billAlso } from './cost';
import { decisionsSheet } from './decisions';
import { eligibility, residentialOf } from './eligibility';
import { balanceOf, balanceSheet, energyMJ, energyUse, targetFindings, type Balance } from './energy';
import { equivalentsSheet } from './equivalents';
import { CODED, noticeOf, sheet, type Refusal, type Working } from './guide';
import { appliancesOf, type Appliances } from './measures/appliances';
import { hoodOption, withoutHoods } from './measures/fume-hoods';
import { exhaustHeatMJ } from './measures/garages';
import { fixtureFindings } from './measures/hot-water';
import { onSiteOf, type OnSite } from './measures/on-site-energy';
import { withoutProcessExhaust } from './measures/unventilated';
import { compare, type Compared } from './models';

const COVERAGE: readonly CoverageRow[] = [
  ['1.4', 'calculated', 'Eligibility: date, size, use, renovations and additions'],
  ['1.4.4', 'calculated', 'The share of an existing system that serves an addition'],
  ['1.5', 'calculated', 'What earns no credit, and how the reference departs from the MNECB'],
  ['1.5, solar gain', 'calculated', 'The option of a reference SHGC of 0.65'],
  ['3.3, 3.6.2', 'calculated', 'A saving of 25 % on unweighted energy, less process loads'],
  ['3.3, mandatory', 'declared', 'The mandatory provisions of the MNECB'],
  ['3.6.3, Appendix F', 'calculated', 'Low-flow fixtures and drain-water heat recovery'],
  ['4.1.9, 4.8.3, 8.2.2', 'declared', 'The yield of renewable energy and cogeneration'],
  ['4.2.6, 4.2.7, 4.3.2', 'calculated', 'Return water, flue-gas recovery, absorption chillers'],
  ['4.8.4, 4.8.5', 'not-covered', 'Condensate recovery and thermal storage'],
  ['5.5', 'calculated', 'Excess outdoor air, hospitals, unventilated blocks and demand control'],
  ['5.7', 'calculated', 'Heat recovery and solar air heating'],
  ['8.1.1', 'calculated', 'Lighting controls'],
  ['9', 'declared', 'Documents and permissions'],
  ['Appendix D', 'calculated', 'Garages, suite lighting and appliances'],
  ['Appendix E', 'calculated', 'Fume hoods'],
];

export const NRCAN_VALIDATION_2008: BuildingEdition = {
  id: 'nrcan-validation-2008',
  kind: 'building',
  title: 'NRCan’s validation of new building designs, 2008 (MNECB 1997 less 25 %)',
  paths: ['performance'],
  steps: [],
  coverage: coverageOf(COVERAGE),
  assess,
  energyUse,
  simulate,
};

function assess(input: BuildingInput): EditionResult {
  const { building } = input;
  const residential = residentialOf(building);
  const admitted = [...eligibility(building), ...fixtureFindings(building.serviceWater)];
  const plain = compare(input, { residential: residential.credited, hoods: false });
  if (!('runs' in plain)) return reviewed(input, { ...plain, findings: [...plain.findings, ...admitted] });

  const appliances = appliancesOf(building, residential.credited);
  const { balance, onSite } = summed(plain, appliances);
  const option = hoodOption(building);
  const second =
    option.open && compare({ ...input, onProgress: undefined }, { residential: residential.credited, hoods: true });
  const hooded = second && 'runs' in second ? { ...second, ...summed(second, appliances) } : undefined;
  // A design that cannot be simulated with its hoods running, or kept warm, has no saving to show with them.
  const warm = hooded && checkTemperatures(hooded.runs, hooded.models.context).outcome === 'pass';
  const withHoods = warm ? hooded.balance : option.open ? { ...balance, savingPercent: undefined } : undefined;

  const working: Working[] = [residential, ...plain.working, appliances, onSite, option, ...(hooded?.working ?? [])];
  const refusals = working.flatMap((each) => each.refusals ?? []);
  const common = resultOf(input, plain.models, plain.runs);
  const { proposed, reference } = plain.runs;
  const steadyMJ = appliances.proposedMJ - exhaustHeatMJ(proposed.building);
  billAlso(proposed.result, { steadyMJ, savedMJ: onSite.savedByFuelMJ });
  billAlso(reference.result, { steadyMJ: appliances.referenceMJ });
  return reviewed(input, {
    ...common,
    findings: [...targetFindings(balance, withHoods), ...admitted, ...common.findings],
    figures: {
      ...(balance.savingPercent !== undefined && {
        savingPercent: balance.savingPercent,
        comparedEnergyMJ: balance.proposedMJ,
        comparedReferenceMJ: balance.referenceMJ,
      }),
      ...(withHoods?.savingPercent !== undefined && { savingWithHoodsPercent: withHoods.savingPercent }),
      ...(residential.suiteShare > 0 && { suiteSharePercent: 100 * residential.suiteShare }),
      ...common.figures,
    },
    worksheets: [
      ...balanceSheet('energy', '3.3, 3.6.2', balance),
      ...(warm ? balanceSheet('energy-with-hoods', 'Appendix E', hooded.balance) : []),
      ...working.flatMap(({ sheets = [] }) => sheets),
      ...refusalsSheet(refusals),
      ...(common.worksheets ?? []),
      ...equivalentsSheet(plain.models.proposed.building, proposed.result.building.plants),
      ...decisionsSheet(),
    ],
    notices: [
      ...working.flatMap(({ notices = [] }) => notices),
      ...noticeOf(
        'nrcan-credits-refused',
        refusals.filter(({ claimed }) => claimed).map(({ element }) => element),
      ),
      ...common.notices,
    ],
  });
}

function summed({ runs, asElectric }: Compared, appliances: Appliances): { balance: Balance; onSite: OnSite } {
  const { proposed, reference } = runs;
  const onSite = onSiteOf(proposed);
  const balance = balanceOf(proposed.result, reference.result, [
    ['absorption', asElectric ? energyMJ(asElectric.result) - energyMJ(proposed.result) : 0, 0],
    ['appliances', appliances.proposedMJ, appliances.referenceMJ],
    ['on-site', -onSite.savedMJ, 0],
  ]);
  return { balance, onSite };
}

function refusalsSheet(refusals: readonly Refusal[]): Worksheet[] {
  const rows = [...groupBy(refusals, ({ reason }) => reason)].map(([reason, all]) => {
    const { count, elements } = named(all.map(({ element }) => element));
    return [reason, count, elements, all[0].section];
  });
  return sheet('no-credit', '1.5', [['reason', CODED], 'count', 'elements', 'section'], rows);
}

function reviewed({ building, setting }: BuildingInput, result: EditionResult): EditionResult {
  const { proposed, reference, findings, notices, worksheets = [] } = result;
  const said = [...setting.weatherNotices, ...notices];
  const review = reviewerChecks({ building: withoutProcessExhaust(withoutHoods(building)), proposed, reference }, said);
  return {
    ...result,
    findings: [...findings, ...review.findings],
    worksheets: [...worksheets, ...review.worksheets],
    notices: [...notices, ...review.notices],
    documents: review.documents,
  };
}

function simulate(input: BuildingInput, side: 'proposed' | 'reference'): Checked<BuildingYear> {
  const found = compare(input, { residential: residentialOf(input.building).credited, hoods: false });
  if (!('runs' in found)) return noModel(found);
  const notices = [...found.working.flatMap((each) => each.notices ?? []), ...found.models.context.notices];
  return { ok: true, value: { result: found.runs[side].result, notices } };
}
