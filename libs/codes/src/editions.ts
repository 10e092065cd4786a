import { BCBC_9_36 } from './bcbc-9.36';
import type { Edition, EditionSummary } from './edition';
import { MNECB_1997 } from './mnecb-1997';
import { MNECH_1997 } from './mnech-1997';
import { NECB_2011 } from './necb-2011';
import { NECB_2020 } from './necb-2020';
import { NRCAN_VALIDATION_2008 } from './nrcan-validation-2008';

export const EDITIONS: readonly Edition[] = [
  BCBC_9_36,
  MNECH_1997,
  NECB_2011,
  NECB_2020,
  MNECB_1997,
  NRCAN_VALIDATION_2008,
];

export function editions(): EditionSummary[] {
  return EDITIONS.map(({ id, title, kind, paths, steps, coverage }) => ({ id, title, kind, paths, steps, coverage }));
}
