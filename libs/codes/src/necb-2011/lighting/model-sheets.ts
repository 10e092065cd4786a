import type { Building } from '@lintel/design';
import type { Worksheet } from '../../assessment';
import type { Interior } from '../../necb/lighting/allowance';
import { summarySheet } from '../../necb/lighting/modelled';
import { sheet } from '../../necb/lighting/sheet';
import { interiorOf } from './allowance';
import { exteriorOf } from './exterior';
import { cite } from './findings';
import { daylightCredit, proposedOf, referenceOf } from './performance';

export function daylightCreditSheet({ spaces }: Interior): Worksheet {
  return sheet(
    'daylight-credit',
    cite('C 2.2.2.8.(3)(c)(vi)'),
    ['space', 'source coded', 'daylit m²', 'supply', 'harvesting', 'annual'],
    spaces.flatMap((lit) => {
      const credit = daylightCredit(lit);
      if (!credit || 'missing' in credit) return [];
      return [[lit.space.id, credit.source, credit.areaM2, credit.factor, credit.harvesting, credit.annual]];
    }),
  );
}

export function lightingSummary({ building }: { readonly building: Building }): Worksheet {
  const sides = { proposed: proposedOf, reference: referenceOf };
  return summarySheet(building, interiorOf(building), exteriorOf(building), sides);
}
