import type { Block, Building, Space } from '@lintel/design';
import type { Worksheet } from '../../assessment';
import { need } from '../../building/modelled';
import type { AllowedSpace, Interior } from './allowance';
import { exteriorPowerKw, isSimulated, type Exterior } from './exterior';
import { floorM2, totalOf, type LitSpace } from './lit-spaces';
import { kw, over, sheet, type Cell } from './sheet';

const DWELLING_W_PER_M2 = 5;

/** Of one copy of a space. */
export interface ModelledLighting {
  readonly lightingW: number;
  readonly lightingFactor: number;
  /** The clause that set each figure. One that is left out is as designed. */
  readonly clauses: { readonly lightingW?: string; readonly lightingFactor?: string };
}

export type LightingOf = (block: Pick<Block, 'id'>, space: Pick<Space, 'id'>) => ModelledLighting;

export type OfSpace = (lit: AllowedSpace) => ModelledLighting;

/** Lighting that 4.2.1.4 does not count still warms the space. It is the same in both buildings, with no credit. */
export function withExcluded(
  { excludedW }: LitSpace,
  watts: number,
  factor: number,
  clauses: ModelledLighting['clauses'],
): ModelledLighting {
  const lightingW = watts + excludedW;
  return { lightingW, lightingFactor: excludedW > 0 ? (watts * factor + excludedW) / lightingW : factor, clauses };
}

export function dwelling({ space }: LitSpace, clause: string): ModelledLighting {
  return { lightingW: DWELLING_W_PER_M2 * space.areaM2, lightingFactor: 1, clauses: { lightingW: clause } };
}

export function lookUp({ spaces }: Interior, of: OfSpace): LightingOf {
  const byId = new Map(spaces.map((lit) => [lit.space.id, of(lit)]));
  return (_block, { id }) => need(byId.get(id), `the lighting of ${id}`);
}

/** Division C 2.2.2.8.(3)(c). Where Part 4 sets no allowance, the reference's power stands for it. */
export function summarySheet(
  building: Building,
  { edition, spaces }: Interior,
  exterior: Exterior,
  sides: Readonly<Record<'proposed' | 'reference', OfSpace>>,
): Worksheet {
  const conditioned = spaces.filter(({ block }) => block.conditioning === 'conditioned');
  const areaM2 = floorM2(spaces);
  const powerW = (of: OfSpace, within: readonly AllowedSpace[]): number =>
    totalOf(within, (lit) => of(lit).lightingW - (lit.scope === 'dwelling' ? 0 : lit.excludedW));
  const allowanceW = powerW(sides.reference, spaces);
  const row = (side: 'proposed' | 'reference', of: OfSpace): Cell[] => [
    ...[side, kw(powerW(of, conditioned)), over(powerW(of, spaces), areaM2), kw(allowanceW), over(allowanceW, areaM2)],
    building.lighting.exterior && exteriorPowerKw(exterior)[side],
    isSimulated(building, exterior) ? 'simulated' : 'left-out',
  ];
  return sheet(
    'summary',
    { edition, clause: 'C 2.2.2.8.(3)(c)' },
    [
      'building coded',
      'conditioned kW',
      'density W/m²',
      'allowance kW',
      'allowed-density W/m²',
      'exterior kW',
      'exterior-model coded',
    ],
    [row('proposed', sides.proposed), row('reference', sides.reference)],
  );
}
