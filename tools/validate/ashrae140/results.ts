import type { RealData, Row } from '../../real-data';
import { pearson, rootMeanSquare } from '../statistics';
import { runCoolingCases } from './cooling';
import { runFabricCases } from './fabric';
import { runFurnaceCases } from './furnace';

export interface Value {
  readonly case: string;
  readonly metric: string;
  readonly unit: string;
  readonly value: number;
  /** The spread of the example programs. */
  readonly min: number;
  readonly max: number;
  readonly limits?: { readonly low: number; readonly high: number; readonly group: string; readonly met: boolean };
}

export interface DayCurve {
  readonly case: string;
  readonly date: string;
  readonly group: string;
  readonly ours: readonly number[];
  readonly theirs: readonly number[];
  readonly pearson: number;
  readonly pearsonAbove: number;
  readonly rmse: number;
  readonly rmseBelow: number;
  readonly met: boolean;
}

export interface EquipmentValue {
  readonly case: string;
  readonly metric: string;
  readonly unit: string;
  readonly value: number;
  readonly analytical: number;
}

export interface Ashrae140Results {
  readonly values: readonly Value[];
  readonly curves: readonly DayCurve[];
  readonly furnace: readonly EquipmentValue[];
  readonly cooling: readonly EquipmentValue[];
}

export function ashrae140Results(data: RealData): Ashrae140Results {
  const fabric = runFabricCases(data);
  const values = data.table('bestest/ranges.csv').map((row): Value => {
    const [name, metric] = [row.text('case'), row.text('metric')];
    const value = fabric.valueOf(name, metric);
    if (value === undefined) throw new Error(`Case ${name} gives no ${metric}`);
    const [low, high] = [row.optional('accept_low'), row.optional('accept_high')];
    const limits =
      low === undefined || high === undefined
        ? undefined
        : { low, high, group: row.text('accept_group'), met: low <= value && value <= high };
    return {
      case: name,
      metric,
      unit: row.text('unit'),
      value,
      min: row.number('min'),
      max: row.number('max'),
      limits,
    };
  });

  const curves = data.table('bestest/acceptance-hourly.csv').map((row): DayCurve => {
    const [name, date] = [row.text('case'), row.text('date')];
    const ours = fabric.loadsOn(name, date);
    const theirs = ours.map((_, hour) => row.number(`h${hour + 1}`));
    const fit = {
      pearson: pearson(ours, theirs),
      pearsonAbove: row.number('pearson_above'),
      rmse: rootMeanSquare(ours, theirs),
      rmseBelow: row.number('rmse_below_kwh'),
    };
    const met = fit.pearson > fit.pearsonAbove && fit.rmse < fit.rmseBelow;
    return { case: name, date, group: row.text('accept_group'), ours, theirs, ...fit, met };
  });

  return {
    values,
    curves,
    furnace: besideAnalytical(runFurnaceCases(data), data.table('bestest/equipment/furnace-results.csv'), 'analytical'),
    cooling: besideAnalytical(
      runCoolingCases(data),
      data.table('bestest/equipment/cooling-results.csv'),
      'analytical_TUD',
    ),
  };
}

function besideAnalytical(
  cases: ReadonlyMap<string, Record<string, number>>,
  rows: readonly Row[],
  column: string,
): EquipmentValue[] {
  return rows.flatMap((row) => {
    const [name, metric, analytical] = [row.text('case'), row.text('metric'), row.optional(column)];
    const value = cases.get(name)?.[metric];
    return value === undefined || analytical === undefined
      ? []
      : [{ case: name, metric, unit: row.text('unit'), value, analytical }];
  });
}
