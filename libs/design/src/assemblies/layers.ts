import * as z from 'zod';
import { between, positive } from '../fields';
import { FRAMING_RSI_PER_MM, MATERIALS, type Material, type MaterialName } from './materials';

/** A stud of 5½ inches is 139.7 mm deep. */
const DEPTH_TOLERANCE_MM = 1;
/** NBC Table A-9.36.2.4.(1)-B: the weight of the parallel-path result for steel framing. */
const STEEL_K1 = { wideFromMm: 500, wide: 0.5, sheathed: 0.4, bare: 0.33 };

const layerFields = z.strictObject({
  material: z
    .enum(Object.keys(MATERIALS) as MaterialName[])
    .optional()
    .describe('With framing, what fills the cavities. Give this or `rsi`.'),
  rsi: between(0, 40, 'Of a product that the library lacks, as installed, m²·K/W.').optional(),
  thicknessMm: positive(2000, 'With framing, the depth of its members.').optional(),
  framing: z
    .strictObject({
      material: z.enum(['wood', 'steel']),
      share: between(0.001, 0.99, 'Of the area, plates and lintels included. For steel, that of the webs.'),
      spacingMm: between(100, 1500, 'On centre. Needed for steel.').optional(),
    })
    .optional(),
});

export type Layer = z.output<typeof layerFields>;

export const layer = layerFields.superRefine((given, context) => {
  const refuse = (problem: string, path: string[], figures = {}): void =>
    context.addIssue({ code: 'custom', path, params: { problem, figures } });
  const { rsi, thicknessMm, framing } = given;
  const material = materialOf(given);
  if (!material === (rsi === undefined)) refuse('one-of-two', [], { first: 'material', second: 'rsi' });
  if (thicknessMm === undefined) {
    if (framing || (material && 'rsiPerMm' in material)) refuse('field-missing', ['thicknessMm']);
  } else if (material && 'rsi' in material && thicknessMm < (material.depthMm ?? 0) - DEPTH_TOLERANCE_MM) {
    refuse('batt-compressed', ['thicknessMm'], { depthMm: material.depthMm });
  }
  if (framing?.material === 'steel' && framing.spacingMm === undefined) {
    refuse('field-missing', ['framing', 'spacingMm']);
  }
});

export function isSteelFramed({ framing }: Layer): boolean {
  return framing?.material === 'steel';
}

/**
 * NBC Note A-9.36.2.4.(1), for layers from the inside out, of which at most one is steel-framed.
 * `working` shows the sum to a reviewer.
 */
export function effectiveRsi(layers: readonly Layer[], filmsRsi: number): { rsi: number; working: string } {
  const isothermal = layers.reduce((sum, each) => sum + layerRsi(each), filmsRsi);
  const working = [`films ${filmsRsi.toFixed(3)}`, ...layers.map(shown)].join(' + ');
  const at = layers.findIndex(isSteelFramed);
  const steel = layers[at];
  if (!steel) return { rsi: isothermal, working };

  const parallel = sideBySide(steel, isothermal - layerRsi(steel));
  const sheathed = layers.slice(at + 1).some((each) => !each.framing && 'insulatingBoard' in (materialOf(each) ?? {}));
  const wide = (steel.framing?.spacingMm ?? 0) >= STEEL_K1.wideFromMm;
  const k1 = STEEL_K1[wide ? 'wide' : sheathed ? 'sheathed' : 'bare'];
  return {
    rsi: k1 * parallel + (1 - k1) * isothermal,
    working: `${k1} × ${parallel.toFixed(3)} + ${(1 - k1).toFixed(2)} × (${working})`,
  };
}

function materialOf({ material }: Layer): Material | undefined {
  return material && MATERIALS[material];
}

function fillRsi(given: Layer): number {
  const material = materialOf(given);
  if (!material) return given.rsi ?? 0;
  return 'rsi' in material ? material.rsi : material.rsiPerMm * (given.thicknessMm ?? 0);
}

export function layerRsi(given: Layer): number {
  return sideBySide(given, 0);
}

/** The paths through the framing and through the cavities, each in series with `restRsi`. */
function sideBySide(given: Layer, restRsi: number): number {
  const { framing, thicknessMm = 0 } = given;
  const cavityRsi = restRsi + fillRsi(given);
  if (!framing) return cavityRsi;
  const memberRsi = restRsi + FRAMING_RSI_PER_MM[framing.material] * thicknessMm;
  return 1 / (framing.share / memberRsi + (1 - framing.share) / cavityRsi);
}

function shown(given: Layer): string {
  const { material = `RSI ${given.rsi}`, thicknessMm, framing } = given;
  const details = [
    thicknessMm && `${thicknessMm} mm`,
    framing && `${Number((100 * framing.share).toFixed(2))} % ${framing.material}`,
  ].filter(Boolean);
  return `${material}${details.length > 0 ? ` (${details.join(', ')})` : ''} ${layerRsi(given).toFixed(3)}`;
}
