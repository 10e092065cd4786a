import { houseJsonSchema, type HouseDesign } from '@lintel/design';
import { layoutOf, type Layout } from '../schedule/layout';
import { shapeOf, type Group } from '../schedule/shape';
import { writeSchedule, type SheetFormat } from '../schedule/write-schedule';

const ADVICE =
  'Fill in what is marked *, and a row for each component. A value may carry its unit: R-22, 1200 ft², 50 cfm, 95 %.';

let shape: Group | undefined;

export function houseShape(): Group {
  return (shape ??= shapeOf(houseJsonSchema()) as Group);
}

export function houseLayout(): Layout {
  return layoutOf('house', houseShape());
}

/** Blank, or filled in from a design. Its columns come from the schema, so a new field needs no change here. */
export function writeHouseTemplate(format: SheetFormat, design?: HouseDesign): Uint8Array {
  return writeSchedule(design ?? { lintel: 1, kind: 'house' }, houseLayout(), format, ADVICE);
}
