import { pow } from '@lintel/climate';
import type { Building, Notice } from '@lintel/design';
import type { RequiredDocument } from '../../assessment';
import type { Conditions } from '../../building';
import { sumOf } from '../../collections';
import { madeByClause } from '../../explain';
import { takeOff } from '../../necb/envelope/take-off';
import type { Side } from '../../necb/performance/rules';
import { EDITION } from './tables';

/** L/(s·m²) at 75 Pa: the most that a test may find (3.2.4.2.), and what a model assumes without one (8.4.3.3.(3)). */
export const LEAKAGE_AT_75_PA = 1.5;
const UNTESTED_EXPONENT = 0.6;
const PRESSURE_RATIO = 5 / 75;

type Airtightness = NonNullable<NonNullable<Building['envelope']>['airtightness']>;

/** 8.4.2.9.(2): the leakage of the whole envelope in service, spread over the walls above ground. */
export function leakageOf(building: Building, side: Side): Pick<Conditions, 'leakageLpsPerM2' | 'leakageThrough'> {
  const own = side === 'proposed' ? building.envelope?.airtightness : undefined;
  const pieces = takeOff(building);
  const envelopeM2 = sumOf(pieces, ({ grossM2 }) => grossM2);
  const wallsM2 = sumOf(pieces, ({ role, exposure, grossM2 }) =>
    role === 'wall' && exposure !== 'ground' ? grossM2 : 0,
  );
  const flowLps = pow(PRESSURE_RATIO, exponentOf(own)) * (own?.lpsPerM2At75Pa ?? LEAKAGE_AT_75_PA) * envelopeM2;
  const clause = side === 'reference' ? '8.4.4.3.(6)' : own ? '8.4.3.3.(4)' : '8.4.3.3.(3)';
  return madeByClause(`${clause}, 8.4.2.9.(2)`, {
    leakageLpsPerM2: wallsM2 > 0 ? flowLps / wallsM2 : 0,
    leakageThrough: 'walls' as const,
  });
}

/** Only a test can give an exponent, so a target has none. */
function exponentOf(own: Airtightness | undefined): number {
  return (own?.basis === 'tested' ? own.flowExponent : undefined) ?? UNTESTED_EXPONENT;
}

export function leakageNotices({ envelope }: Building): Notice[] {
  const own = envelope?.airtightness;
  if (!own) return [];
  const rate = own.lpsPerM2At75Pa;
  if (own.basis === 'tested') return [{ code: 'necb-leakage-tested', figures: { rate, exponent: exponentOf(own) } }];
  return [{ code: 'necb-leakage-to-be-tested', figures: { rate } }];
}

export function leakageDocuments({ envelope }: Building): { documents?: RequiredDocument[] } {
  if (envelope?.airtightness?.basis !== 'tested') return {};
  const citation = { edition: EDITION, clause: '8.4.3.3.(4)' };
  return { documents: [{ id: 'air-leakage-test', citation, permission: false }] };
}
