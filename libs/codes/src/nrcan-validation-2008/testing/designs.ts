import { parseDesign } from '@lintel/design';
import { splitUnits } from '../../building';
import { block, design, valueOf } from '../../necb-2011/performance/testing/designs';
import { Context } from '../../mnecb-1997';
import { classify, withProgrammeLoads } from '../classification';
import { outdoorAirOf } from '../measures/outdoor-air';

export { block, design, valueOf };

export const parsed = (more = {}): any => valueOf(parseDesign(design(more))).building;

/** With its loads and schedules, as the measures get it. */
export function modelled(more = {}): any {
  const [building, context] = [parsed(more), new Context('ON-A', {} as any)];
  const mnecb = { buildingType: 'office', classification: 'building-type' };
  return splitUnits(withProgrammeLoads(building, classify({ ...building, mnecb }, context), context));
}

/** The same with the outdoor air that its spaces state. */
export const ventilated = (more = {}): any => outdoorAirOf(modelled(more), () => 0).building;

export const loadsOf = (building: any, i = 0, j = 0) => building.blocks[i].spaces[j].loads;
export const rowsOf = ({ sheets }: any, i = 0) => sheets[i].rows;
export const reasonsOf = ({ refusals }: any) => refusals.map(({ reason }) => reason);
export const codesOf = ({ notices }: any) => notices.map(({ code }) => code);
export const near = (value: number, digits = 1) => expect.closeTo(value, digits);

export const MURB = { type: 'multi-unit-residential', storeys: 4 };
export const suite = (id: string, areaM2 = 1000, space = {}, more = {}) =>
  block(id, areaM2, { type: 'dwelling-unit', outdoorAir: undefined, ...space }, more);
export const garage = (id: string, areaM2 = 500, space = {}, more = {}) =>
  block(id, areaM2, { type: 'parking-garage', ...space }, more);
