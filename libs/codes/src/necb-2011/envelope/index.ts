import type { Worksheet } from '../../assessment';
import type { ModelledBuilding } from '../../building';
import { withReferenceEnvelope } from '../../necb/envelope/reference';
import { summaryOf } from '../../necb/envelope/summary';
import type { Enveloped } from '../../necb/envelope/take-off';
import { EDITION, envelopeRules } from './tables';

export { envelopeGaps, type EnvelopeGap } from '../../necb/envelope/gaps';
export { climateZone } from '../../necb/envelope/rules';
export { COVERAGE } from './coverage';
export { survey } from './survey';

/** 8.4.4.4. and 8.4.4.5. */
export function referenceEnvelope(modelled: ModelledBuilding, hdd: number): ModelledBuilding {
  return withReferenceEnvelope(modelled, envelopeRules(hdd));
}

export function envelopeSummary(proposed: Enveloped, reference?: Enveloped): Worksheet {
  return summaryOf({ edition: EDITION, clause: 'C 2.2.2.3.' }, proposed, reference);
}
