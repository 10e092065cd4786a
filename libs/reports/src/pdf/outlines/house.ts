import { certification } from '../sections/certification';
import { checklist } from '../sections/checklist';
import { comparison } from '../sections/comparison';
import { energyCost } from '../sections/cost';
import { decision } from '../sections/decision';
import { energy } from '../sections/energy';
import { allFindings } from '../sections/findings';
import { departures } from '../sections/grades';
import { identification } from '../sections/identification';
import { inputs } from '../sections/inputs';
import { software } from '../sections/software';
import { warnings } from '../sections/warnings';
import type { Outline } from './outline';

/** In the order that a reviewer needs. */
export const HOUSE: Outline = {
  title: 'title',
  sections: [
    decision,
    warnings,
    departures,
    allFindings,
    energy,
    energyCost,
    comparison,
    checklist,
    identification,
    inputs,
    software,
    // The four points of MNECH Appendix A.
    certification(['certify.building', 'certify.requirements', 'certify.departures', 'certify.unaltered']),
  ],
};
