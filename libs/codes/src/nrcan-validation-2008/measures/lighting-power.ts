import type { Space } from '@lintel/design';
import type { ModelledBlock, ModelledBuilding, ModelledSpace } from '../../building';
import { installedPower, type InstalledRules } from '../../necb/lighting/installed';
import { sheet, withLoads, type Adjusted, type Refusal, type Row } from '../guide';
import { isParking, isResidential, isSuite } from '../uses';

const W_PER_M2 = { dwelling: 9, creditedSuite: 11.8, garage: 3.2 };
/** Later codes excuse these purposes, and section 8.1.2 does not. */
// prettier-ignore
const INSTALLED: InstalledRules = {
  trackWPerM: 0,
  counted: [
    'equipment', 'refrigerated-case', 'food-warming', 'plant-growth', 'special-needs', 'display-window',
    'historic-landmark', 'for-sale', 'sports-broadcast', 'casino', 'dressing-mirror', 'pulpit-accent', 'essential-to-use',
  ],
};

/** The ids of the suites whose lighting is credited. */
export type LitSuites = ReadonlySet<string>;
/** For one copy of a space, by MNECB 5.3.4. */
export type AllowanceW = (space: ModelledSpace, block: ModelledBlock) => number;

export interface LightingPower extends Adjusted {
  readonly suites: LitSuites;
  /** The reference always has its allowance, which is how less lighting earns a credit (1.5). */
  readonly referenceW: (space: ModelledSpace, block: ModelledBlock) => number;
}

/** Undefined where the lighting is still to be designed. */
export function fixedLightingW(space: Space): number | undefined {
  return installedPower(space, INSTALLED).countedW;
}

/** `credited`: Appendix D is open to the building. */
export function withLightingPower(model: ModelledBuilding, credited: boolean, allowanceW: AllowanceW): LightingPower {
  const [suiteRows, garageRows, refusals]: [Row[], Row[], Refusal[]] = [[], [], []];
  const suites = new Set<string>();
  const building = withLoads(model, '8.1, Appendix D', (space, { conditioning }) => {
    const { id, areaM2, tenantLitAreaM2 } = space;
    const fixedW = fixedLightingW(space);
    if (isParking(space) && credited && fixedW !== undefined) {
      garageRows.push([id, areaM2, fixedW / areaM2, W_PER_M2.garage]);
      return { lightingW: fixedW };
    }
    if (conditioning !== 'conditioned') return;
    // Lighting for a special purpose is left out (8.1.2).
    if (!isResidential(space, model)) return fixedW === undefined ? undefined : { lightingW: fixedW };
    if (tenantLitAreaM2 === undefined || !credited || !isSuite(space)) {
      if (tenantLitAreaM2 !== undefined)
        refusals.push({ element: id, reason: 'suites-too-few', section: 'Appendix D, 1', claimed: true });
      return { lightingW: W_PER_M2.dwelling * areaM2 };
    }
    // No room stays dark: without fixed lights, the tenant lights it all.
    const tenantM2 = fixedW ? tenantLitAreaM2 : areaM2;
    const lightingW = (fixedW ?? 0) + W_PER_M2.creditedSuite * tenantM2;
    suites.add(id);
    suiteRows.push([id, areaM2, fixedW ?? 0, tenantM2, lightingW / areaM2, W_PER_M2.creditedSuite]);
    return { lightingW };
  });
  const referenceW = (space: ModelledSpace, block: ModelledBlock): number => {
    const { existing, conditioning } = block;
    const { id, areaM2, loads } = space;
    if (suites.has(id)) return W_PER_M2.creditedSuite * areaM2;
    if (existing || isResidential(space, model) || fixedLightingW(space) === undefined) return loads.lightingW;
    if (isParking(space) && credited) return W_PER_M2.garage * areaM2;
    return conditioning === 'conditioned' ? allowanceW(space, block) : loads.lightingW;
  };
  const densities = [
    ['proposed', 'W/m²'],
    ['reference', 'W/m²'],
  ] as const;
  const suiteColumns = ['space', ['area', 'm²'], ['fixed-lights', 'W'], ['tenant-lit', 'm²'], ...densities] as const;
  return {
    building,
    suites,
    referenceW,
    refusals,
    sheets: [
      ...sheet('suite-lighting', 'Appendix D, 4', suiteColumns, suiteRows),
      ...sheet('garage-lighting', 'Appendix D, 2', ['space', ['area', 'm²'], ...densities], garageRows),
    ],
  };
}
