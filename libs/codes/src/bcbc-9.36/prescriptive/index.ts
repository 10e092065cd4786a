import { partsOfBuilding, type Notice } from '@lintel/design';
import type { Finding, Grade } from '../../assessment';
import type { CoverageRow, EditionInput, EditionResult } from '../../edition';
import { outcomeOf } from '../../verdict';
import { geometryNotices } from '../../geometry-checks';
import { zoneOf } from '../tables/zones';
import { ABOVE_GROUND_COVERAGE, aboveGroundAssemblies, type Assembly } from './above-ground';
import { APPLICATION_COVERAGE, isDwellingsOnly } from './application';
import { holds, lacking, type Basis } from './check';
import { CHECKLIST_COVERAGE, checklistFindings } from './checklist';
import { HOT_WATER_COVERAGE, hotWaterFindings } from './hot-water';
import { heatPumpFindings, heatRecoveryFindings, HVAC_COVERAGE, otherHvacFindings } from './hvac';
import { ON_GROUND_COVERAGE, onGroundFindings } from './on-ground';
import { doorFindings, OPENINGS_COVERAGE, openingsOf, type Openings } from './openings';
import { opaqueTradeOff, TRADE_OFF_COVERAGE, windowTradeOff } from './trade-offs';
import { declarationsOf, wholeBuilding } from './whole-building';

export const PRESCRIPTIVE_COVERAGE: readonly CoverageRow[] = [
  ...APPLICATION_COVERAGE,
  ...ABOVE_GROUND_COVERAGE,
  ...OPENINGS_COVERAGE,
  ...ON_GROUND_COVERAGE,
  ...TRADE_OFF_COVERAGE,
  ...HVAC_COVERAGE,
  ...HOT_WATER_COVERAGE,
  ...CHECKLIST_COVERAGE,
];

/** Each part of a house against its table, before any allowance or trade. */
export interface Survey {
  readonly basis: Basis;
  readonly assemblies: readonly Assembly[];
  readonly openings: Openings;
  readonly rest: readonly Finding[];
  readonly parts: readonly Basis[];
}

export function survey(input: EditionInput): Survey {
  const [first, ...others] = partsOfBuilding(input);
  const building = wholeBuilding([first.house, ...others.map(({ house }) => house)]);
  const parts = [first, ...others].map(({ id, design, house: own }) => {
    const house = { ...own, declarations: declarationsOf(own, first.house) };
    const heatRecovery = heatRecoveryFindings(house, input.setting.designTemperatures.januaryC, id);
    return { id, design, house, heatRecovery };
  });
  const recoversHeat = parts.every(
    ({ house, heatRecovery }) => house.building.dwellingUnits === 0 || mayConform(heatRecovery),
  );
  const generalTables = recoversHeat ? 'B' : 'A';
  const tables = isDwellingsOnly(building) && !building.building.logHome ? 'C' : generalTables;
  const basis: Basis = { house: building, zone: zoneOf(input.hdd), tables, generalTables };
  const rest = parts.flatMap(({ id, design, house, heatRecovery }) => {
    const heatPump = heatPumpFindings(house);
    return [
      ...onGroundFindings({ ...basis, house }),
      ...(tables === 'C' && house.building.dwellingUnits > 0 ? [dwellingSystems([heatRecovery, heatPump], id)] : []),
      ...heatRecovery,
      ...heatPump,
      // As written, since a motor that is left out is unknown and not inefficient.
      ...otherHvacFindings(house, design.heating.circulationFan?.efficientMotor),
      ...hotWaterFindings(house),
    ];
  });
  return {
    basis,
    assemblies: aboveGroundAssemblies(basis),
    openings: openingsOf(basis),
    rest,
    parts: parts.map(({ house }) => ({ ...basis, house })),
  };
}

/** Subsections 9.36.2. to 9.36.4. */
export function assessPrescriptive(
  { path, setting }: EditionInput,
  { basis, assemblies, openings, rest, parts }: Survey,
): EditionResult {
  const { zone, tables } = basis;
  const envelope =
    path === 'trade-off'
      ? [...opaqueTradeOff(assemblies, openings.areaM2, basis), ...windowTradeOff(openings.windows)]
      : [...assemblies, ...openings.windows].map(({ finding }) => finding);
  const notices: Notice[] = [
    ...(setting.province === 'BC' ? [] : [{ code: 'outside-bc', figures: { province: setting.province } }]),
    ...(tables === 'C' ? [{ code: 'prescriptive-for-dwellings', figures: {} }] : []),
    ...parts.flatMap(({ house }) => [...geometryNotices(house)]),
  ];
  return {
    zone,
    findings: [...envelope, ...doorFindings(openings, basis), ...openings.others, ...rest, ...checklistFindings(parts)],
    figures: { prescriptiveTables: tables },
    notices,
  };
}

export function gradesOf({ assemblies, openings, rest }: Survey): Grade[] {
  const rated = [...assemblies, ...openings.windows, ...openings.doors].map(({ finding }) => finding);
  return [...rated, ...openings.others, ...rest].flatMap(
    ({ element, rule, actual, limit, unit, citation, outcome }): Grade[] => {
      if (element === undefined || actual === undefined || limit === undefined) return [];
      const grade = actual === limit ? 'equal' : outcome === 'pass' ? 'better' : 'worse';
      return [
        { element, characteristic: rule, value: actual, prescriptive: limit, ...(unit && { unit }), citation, grade },
      ];
    },
  );
}

/** 9.36.2.6.(1)(c) and 9.36.2.8.(1)(c). */
function dwellingSystems(systems: readonly Finding[][], part: string | undefined): Finding {
  const subject = { rule: 'hrv-or-heat-pump', element: part, clause: '9.36.2.6.(1)(c)' };
  const standing = systems.filter(mayConform);
  const conforms = standing.some((findings) => outcomeOf(findings) === 'complies');
  const missing = standing.flat().find((finding) => finding.missing)?.missing;
  return conforms || missing === undefined ? holds(subject, conforms) : lacking(subject, missing);
}

function mayConform(findings: readonly Finding[]): boolean {
  return findings.length > 0 && outcomeOf(findings) !== 'does-not-comply';
}
