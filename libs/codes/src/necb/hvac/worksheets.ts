import { blockAreaM2, type AirSystem } from '@lintel/design';
import type { Worksheet } from '../../assessment';
import { thermalEfficiency } from '../../building';
import { groupBy, sumOf } from '../../collections';
import { rounded } from '../../judging';
import type { Scope } from './scope';

type Cell = Worksheet['rows'][number][number];

const CLAUSE = 'C 2.2.2.5.';
export const column = (id: string, unit?: string): Worksheet['columns'][number] => ({
  id: `hvac-${id}`,
  ...(unit && { unit }),
});
export const coded = (id: string): Worksheet['columns'][number] => ({ id: `hvac-${id}`, coded: true });
const cell = (value: string | undefined): Cell => (value === undefined ? null : `hvac-${value}`);

export function hvacWorksheets(scope: Scope): Worksheet[] {
  return [systems(scope), plants(scope)].filter(({ rows }) => rows.length > 0);
}

/** Sizes are the totals of all the units of a system. */
function systems({ edition, units }: Scope): Worksheet {
  const rows = [...groupBy(units, ({ system }) => system.id).values()].map((all): Cell[] => {
    const [{ system, served }] = all;
    const total = (of: (system: AirSystem) => number | undefined): Cell => {
      const sum = sumOf(all, (unit) => (unit.served?.copies ?? 1) * (of(unit.system) ?? NaN));
      return Number.isNaN(sum) ? null : rounded(sum, 1);
    };
    return [
      system.label ?? system.id,
      cell(system.type),
      served ? total(() => 1) : null,
      rounded(
        sumOf(all, ({ blocks }) => sumOf(blocks, (block) => block.multiplier * blockAreaM2(block))),
        1,
      ),
      total(({ supplyAirLps }) => supplyAirLps),
      cell(system.heatPump ? 'heat-pump' : system.heating?.source),
      total(({ heatPump, heating }) => (heatPump ?? heating)?.capacityKw),
      cell(system.cooling?.source),
      total(({ cooling }) => cooling?.capacityKw),
      system.economizer !== undefined,
      system.heatRecovery?.sensibleEffectiveness ?? null,
      system.sequenceOfOperation ?? null,
    ];
  });
  const columns = [
    column('system'),
    coded('kind'),
    column('units'),
    column('area', 'm²'),
    column('airflow', 'L/s'),
    coded('heating'),
    column('capacity', 'kW'),
    coded('cooling'),
    column('cooling-capacity', 'kW'),
    column('economizer'),
    column('recovery'),
    column('sequence'),
  ];
  return { id: 'necb-hvac-systems', citation: { edition, clause: CLAUSE }, columns, rows };
}

function plants({ edition, heatingPlants, coolingPlants }: Scope): Worksheet {
  const rows = [
    ...heatingPlants.flatMap(({ id, label, supplyC, boilers }) =>
      boilers.map((boiler): Cell[] => {
        const { source, capacityKw, standby } = boiler;
        const efficiency = source === 'fuel' ? thermalEfficiency(boiler, 'boiler') : boiler.cop;
        return [
          label ?? id,
          boiler.label ?? boiler.id,
          cell(source),
          rounded(capacityKw, 1),
          rounded(efficiency),
          supplyC,
          standby,
        ];
      }),
    ),
    ...coolingPlants.flatMap(({ id, label, supplyC, chillers }) =>
      chillers.map((chiller): Cell[] => {
        const { type, capacityKw, standby } = chiller;
        return [
          label ?? id,
          chiller.label ?? chiller.id,
          cell(type),
          rounded(capacityKw, 1),
          rounded(chiller.cop),
          supplyC,
          standby,
        ];
      }),
    ),
  ];
  const columns = [
    column('plant'),
    column('machine'),
    coded('kind'),
    column('size', 'kW'),
    column('efficiency'),
    column('supply', '°C'),
    column('standby'),
  ];
  return { id: 'necb-hvac-plants', citation: { edition, clause: CLAUSE }, columns, rows };
}
