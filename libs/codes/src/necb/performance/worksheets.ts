import type { Building } from '@lintel/design';
import type { Worksheet } from '../../assessment';
import { designIdOf } from '../../building';
import { byId, groupBy, rounded, sumOf } from '../../collections';
import type { Comparison } from './compare';
import type { Selection } from './reference/selection';
import type { PerformanceRules, Side, Subject } from './rules';

type Row = Worksheet['rows'][number];
/** An id, with its unit or `coded`. */
type Column = string | readonly [id: string, unit: string];

const SIDES: readonly Side[] = ['proposed', 'reference'];
const GROUPING_CLAUSE: Readonly<Record<Selection['grouping'], Subject>> = {
  'own-use': 'selection',
  'serves-neighbours': 'ancillary',
  ancillary: 'ancillary',
  'minor-use': 'minorUse',
};

/** Labels are global, so the ids of these sheets' columns and coded cells all start alike. */
export function sheetOf(
  id: string,
  edition: string,
  clause: string,
  columns: readonly Column[],
  rows: readonly Row[],
): Worksheet {
  const described = columns.map((column): Worksheet['columns'][number] => {
    const [name, unit] = typeof column === 'string' ? [column] : column;
    return { id: `model-${name}`, ...(unit === 'coded' ? { coded: true } : unit && { unit }) };
  });
  const cellsOf = (row: Row): Row =>
    row.map((cell, i) => (described[i]?.coded && cell !== null ? `model-${String(cell)}` : cell));
  return { id, citation: { edition, clause }, columns: described, rows: rows.map(cellsOf) };
}

/** Why each block has its reference system, and how the equipment was sized. */
export function workingSheets(comparison: Comparison, { edition, clauses }: PerformanceRules): Worksheet[] {
  const { proposed, reference, basis, steps } = comparison;
  const others = byId(reference.result.building.blocks);
  const clauseOf = ({ reason, grouping }: Selection): string =>
    clauses[
      reason === 'is-existing' ? 'addition' : reason === 'has-heat-pump' ? 'heatPump' : GROUPING_CLAUSE[grouping]
    ];
  const percent = (factor: number): number => rounded(100 * (factor - 1));
  return [
    sheetOf(
      'necb-system-selection',
      edition,
      clauses.selection,
      [
        'block',
        ['use', 'coded'],
        ['grouping', 'coded'],
        ['system-type', 'coded'],
        ['reason', 'coded'],
        'system',
        'clause',
      ],
      basis.plan.selections.map((each) => [
        each.block.id,
        `use-${each.use}`,
        each.grouping,
        `system-${each.system}`,
        each.reason,
        others.get(each.block.id)?.system ?? null,
        clauseOf(each),
      ]),
    ),
    sheetOf(
      'necb-oversizing',
      edition,
      clauses.oversizing,
      [
        ['duty', 'coded'],
        ['proposed', '%'],
        ['reference', '%'],
      ],
      (['heating', 'cooling'] as const).map((duty) => [
        duty,
        percent(basis.proposedOversizing[duty]),
        percent(basis.plan.oversizing[duty]),
      ]),
    ),
    sheetOf(
      'necb-unmet-hours',
      edition,
      `${clauses.unmetHeating}, ${clauses.unmetCooling}`,
      [
        'block',
        ['proposed-heating', 'h'],
        ['reference-heating', 'h'],
        ['proposed-cooling', 'h'],
        ['reference-cooling', 'h'],
      ],
      proposed.result.building.blocks
        .filter(({ heated, cooled }) => heated || cooled)
        .map(({ id, unmetHeatingHours, unmetCoolingHours }) => [
          id,
          unmetHeatingHours,
          others.get(id)?.unmetHeatingHours ?? null,
          unmetCoolingHours,
          others.get(id)?.unmetCoolingHours ?? null,
        ]),
    ),
    sheetOf(
      'necb-resizing',
      edition,
      clauses.resizing,
      [
        'step',
        ['building', 'coded'],
        'block',
        ['unmet-heating', 'h'],
        ['unmet-cooling', 'h'],
        ['added-heating', 'kW'],
        ['added-cooling', 'kW'],
        ['added-air', 'L/s'],
      ],
      steps.map((each) => [
        each.step,
        each.side,
        each.block,
        each.unmetHeatingHours,
        each.unmetCoolingHours,
        rounded(each.heatingKw, 2),
        rounded(each.coolingKw, 2),
        rounded(each.airLps),
      ]),
    ),
  ].filter(({ rows }) => rows.length > 0);
}

/** The summaries of HVAC and service water that the report must hold. */
export function summarySheets(
  { building }: Building,
  comparison: Pick<Comparison, Side>,
  edition: string,
  clauses: Readonly<Record<'hvac' | 'serviceWater', string>>,
): Worksheet[] {
  const detail = (side: Side) => comparison[side].result.building;
  const capacities = (duty: 'heating' | 'cooling' | 'hotWater'): Row[] =>
    [...new Set(SIDES.flatMap((side) => Object.keys(detail(side).capacityKw[duty])))].map((fuel) => [
      `capacity-${duty}`,
      fuel,
      ...SIDES.map((side) => rounded(new Map(Object.entries(detail(side).capacityKw[duty])).get(fuel) ?? 0)),
    ]);
  const total = (side: Side, field: 'supplyAirLps' | 'outdoorAirLps' | 'supplyFanKw' | 'returnFanKw'): number =>
    sumOf(detail(side).airSystems, (system) => system[field]);
  const perFlow = (side: Side): number | null =>
    total(side, 'supplyAirLps') > 0
      ? rounded((1000 * (total(side, 'supplyFanKw') + total(side, 'returnFanKw'))) / total(side, 'supplyAirLps'), 2)
      : null;
  const columns: Column[] = [['item', 'coded'], ['source', 'coded'], 'proposed', 'reference'];
  const water = capacities('hotWater');
  const systems = SIDES.flatMap((side) =>
    [...groupBy(detail(side).airSystems, ({ id }) => designIdOf(id))].map(([id, units]): Row => [
      side,
      id,
      `type-${units[0].type}`,
      sumOf(units, ({ copies }) => copies),
      ...(['supplyAirLps', 'supplyFanKw', 'returnFanKw', 'heatingKw', 'coolingKw'] as const).map((field) =>
        rounded(sumOf(units, (unit) => unit[field])),
      ),
    ]),
  );
  return [
    sheetOf('necb-hvac-summary', edition, clauses.hvac, columns, [
      ...capacities('heating'),
      ...capacities('cooling'),
      ...(['supplyAirLps', 'outdoorAirLps', 'supplyFanKw', 'returnFanKw'] as const).map((field) => [
        field,
        null,
        ...SIDES.map((side) => rounded(total(side, field))),
      ]),
      ['fan-power-per-flow', null, ...SIDES.map(perFlow)],
      ['ventilation-basis', null, ...SIDES.map(() => building.ventilationBasis ?? null)],
    ]),
    sheetOf(
      'necb-air-systems',
      edition,
      clauses.hvac,
      [
        ['building', 'coded'],
        'system',
        ['system-type', 'coded'],
        'units',
        ['supply-air', 'L/s'],
        ['supply-fan', 'kW'],
        ['return-fan', 'kW'],
        ['heating', 'kW'],
        ['cooling', 'kW'],
      ],
      systems,
    ),
    sheetOf('necb-service-water-summary', edition, clauses.serviceWater, columns, [
      ['water-simulated', null, ...SIDES.map((side) => comparison[side].building.serviceWater.length > 0)],
      ...water,
    ]),
  ].filter(({ rows }) => rows.length > 0);
}
