import { exp } from '@lintel/climate';

/** The terms of 6.3.2., in its own units: R-values, square feet, and efficiencies as fractions. */
export interface IndexTerms {
  readonly type: 'SWH-1' | 'SWH-2' | 'SWH-3';
  readonly flowRatio: number;
  readonly efficiency: number;
  readonly referenceEfficiency: number;
  readonly tankAreaFt2: number;
  readonly tankR: number;
  readonly pipeR: number;
  readonly motorEfficiency: number;
  readonly pumpEfficiency: number;
  readonly recoveryRatio: number;
}

export const BASE_TANK_R = 12.4;
/** They give the reference's term of 0.0141, so a system without a pump neither gains nor loses by it. */
export const BASE_PUMP = { motorEfficiency: 0.8, efficiency: 0.6 };

/**
 * 6.3.2.1. The tankless formula is printed with its first brace closed too early; it is read like the other two.
 * The constants are rounded, so the base case is zero only to four decimals.
 */
export function tradeOffIndex(terms: IndexTerms): number {
  const { type, flowRatio, referenceEfficiency, tankAreaFt2, tankR, pipeR, recoveryRatio } = terms;
  const efficiency = type === 'SWH-3' ? referenceEfficiency : terms.efficiency;
  const heating = ((2.813 * flowRatio) / efficiency) * (1 - 0.6514 * recoveryRatio * exp(-0.312 * recoveryRatio));
  const pumping = 0.00677 / (terms.motorEfficiency * terms.pumpEfficiency);
  const [losses, referenceLosses] =
    type === 'SWH-2'
      ? [1.611 / pipeR, 0.4329]
      : [0.06153 * (tankAreaFt2 / tankR + 26.18 / pipeR), 0.06153 * (tankAreaFt2 / BASE_TANK_R + 6.807) + 0.0141];
  const index = 2.813 / (heating + losses + pumping) - 2.813 / (2.813 / referenceEfficiency + referenceLosses);
  return Number(index.toFixed(4)) + 0;
}
