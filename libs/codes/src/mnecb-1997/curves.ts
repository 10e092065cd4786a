import type { EquipmentCurves } from '../building';
import { NECB_CURVES } from '../necb/curves';

const whateverItsFiring = ({ 'non-condensing': curve }: EquipmentCurves['boiler']): EquipmentCurves['boiler'] => ({
  'non-condensing': curve,
  condensing: curve,
  modulating: curve,
});

/** Appendix A, which NECB 2011 repeats. It has one curve for all boilers, and one for all furnaces. */
export const CURVES: EquipmentCurves = {
  ...NECB_CURVES,
  boiler: whateverItsFiring(NECB_CURVES.boiler),
  furnace: whateverItsFiring(NECB_CURVES.furnace),
};
