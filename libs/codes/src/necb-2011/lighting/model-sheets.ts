import type { Building } from '@lintel/design';
import type { Worksheet } from '../../assessment';
import { floorM2, totalOf } from '../../necb/lighting/lit-spaces';
import { interiorOf, type AllowedSpace, type Interior } from './allowance';
import { exteriorOf, exteriorPowerKw, isSimulated } from './exterior';
import { daylightCredit, proposedOf, referenceOf } from './performance';
import { kw, over, sheet, type Cell } from './sheet';

export function daylightCreditSheet({ spaces }: Interior): Worksheet {
  return sheet(
    'daylight-credit',
    'C 2.2.2.8.(3)(c)(vi)',
    ['space', 'source coded', 'daylit m²', 'supply', 'harvesting', 'annual'],
    spaces.flatMap((lit) => {
      const credit = daylightCredit(lit);
      if (!credit || 'missing' in credit) return [];
      return [[lit.space.id, credit.source, credit.areaM2, credit.factor, credit.harvesting, credit.annual]];
    }),
  );
}

/** Division C 2.2.2.8.(3)(c). Where Part 4 sets no allowance, the reference's power stands for it. */
export function lightingSummary({ building }: { readonly building: Building }): Worksheet {
  const { spaces } = interiorOf(building);
  const exterior = exteriorOf(building);
  const conditioned = spaces.filter(({ block }) => block.conditioning === 'conditioned');
  const areaM2 = floorM2(spaces);
  const powerW = (of: typeof proposedOf, within: readonly AllowedSpace[]): number =>
    totalOf(within, (lit) => of(lit).lightingW - (lit.scope === 'dwelling' ? 0 : lit.excludedW));
  const allowanceW = powerW(referenceOf, spaces);
  const row = (side: 'proposed' | 'reference', of: typeof proposedOf): Cell[] => [
    ...[side, kw(powerW(of, conditioned)), over(powerW(of, spaces), areaM2), kw(allowanceW), over(allowanceW, areaM2)],
    building.lighting.exterior && exteriorPowerKw(exterior)[side],
    isSimulated(building, exterior) ? 'simulated' : 'left-out',
  ];
  return sheet(
    'summary',
    'C 2.2.2.8.(3)(c)',
    [
      'building coded',
      'conditioned kW',
      'density W/m²',
      'allowance kW',
      'allowed-density W/m²',
      'exterior kW',
      'exterior-model coded',
    ],
    [row('proposed', proposedOf), row('reference', referenceOf)],
  );
}
