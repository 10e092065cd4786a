import type { EquipmentCurves } from '../building';
import { NECB_CURVES, waterCooled } from '../necb/curves';

const whateverItsFiring = ({ 'non-condensing': curve }: EquipmentCurves['boiler']): EquipmentCurves['boiler'] => ({
  'non-condensing': curve,
  condensing: curve,
  modulating: curve,
});

/** A.5. NECB 2011 differs in the last digit of two coefficients. */
const CENTRIFUGAL = waterCooled(
  [-0.29861976, 0.02996076, -0.00080125, 0.01736268, -0.00032606, 0.00063139],
  [0.51777196, -0.00400363, 0.00002028, 0.00698793, 0.0000829, -0.00015467],
);

/** Appendix A, which NECB 2011 repeats. It has one curve for all boilers, and one for all furnaces. */
export const CURVES: EquipmentCurves = {
  ...NECB_CURVES,
  boiler: whateverItsFiring(NECB_CURVES.boiler),
  furnace: whateverItsFiring(NECB_CURVES.furnace),
  chiller: (chiller) => {
    const curves = NECB_CURVES.chiller(chiller);
    return curves && chiller.type === 'centrifugal' ? { ...CENTRIFUGAL, partLoad: curves.partLoad } : curves;
  },
};
