import { takeOff, type Enveloped } from './take-off';

export interface EnvelopeGap {
  /** The assembly or product that lacks a figure, or the first surface or opening that names none. */
  readonly element: string;
  /** The field that would settle it. */
  readonly missing: 'assembly' | 'uValue' | 'openingType' | 'shgc';
  /** How many surfaces or openings wait for it. */
  readonly count: number;
}

/** What stops the envelope from being modelled. A door without an SHGC is opaque. */
export function envelopeGaps(building: Enveloped): EnvelopeGap[] {
  const gaps = new Map<string, EnvelopeGap>();
  const add = (missing: EnvelopeGap['missing'], element: string, key = element): void => {
    const before = gaps.get(`${missing} ${key}`) ?? { element, missing, count: 0 };
    gaps.set(`${missing} ${key}`, { ...before, count: before.count + 1 });
  };
  for (const { surface, assembly, uValue, opaqueM2, holes, role, exposure } of takeOff(building)) {
    if (!assembly && opaqueM2 > 0) add('assembly', surface.id, `${role} ${exposure}`);
    if (assembly && uValue === undefined) add('uValue', assembly.id);
    for (const { opening, type, kind } of holes) {
      if (!type) add('openingType', opening.id, kind);
      if (type && type.uValue === undefined) add('uValue', type.id);
      if (type && type.shgc === undefined && kind !== 'door' && exposure === 'outdoors') add('shgc', type.id);
    }
  }
  return [...gaps.values()];
}
