import type { ReportInput } from '../report-input';
import { HOUSE } from './house';
import { mnecbOutline } from './mnecb';
import { necbOutline } from './necb';
import type { Outline } from './outline';
import { validationProgrammeOutline } from './validation-programme';

/** An edition whose report differs from the usual one for its kind of design is listed here. */
const BY_EDITION = new Map([
  ['necb-2011', necbOutline],
  ['necb-2020', necbOutline],
  ['nrcan-validation-2008', validationProgrammeOutline],
]);

export function outlineOf({ design, assessment }: ReportInput): Outline {
  if (assessment?.code === 'mnecb-1997') return mnecbOutline(assessment);
  const own = BY_EDITION.get(assessment?.code ?? '') ?? (design.kind === 'building' ? necbOutline : undefined);
  return own?.(assessment?.path) ?? HOUSE;
}
