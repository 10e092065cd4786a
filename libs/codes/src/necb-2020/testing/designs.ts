import { parseDesign } from '@lintel/design';
import { assess } from '../../assess';
import { climateOf } from '../../building';
import { proposedOf } from '../../necb/performance/proposed';
import { referenceOf } from '../../necb/performance/reference';
import { withPlants } from '../../necb/performance/reference/plants';
import { valueOf } from '../../necb/testing/designs';
import { settingOf } from '../../setting';
import { rulesFor } from '../performance';

const setting = valueOf(settingOf('Ottawa, ON', undefined, false));
const climate = climateOf(setting);
const NO_YEAR: any = { building: { blocks: [], airSystems: [], plants: [] } };

export function inputOf(written: any, hdd = 4500): any {
  return { ...valueOf(parseDesign(written)), setting, hdd, path: 'performance', tables: {} };
}

/** Both buildings as they go to the engine, without running it. */
export function modelled(written: any) {
  const input = inputOf(written);
  const rules = rulesFor(input);
  const { sized, gaps }: any = proposedOf(input.building, climate, rules);
  if (gaps) throw new Error(JSON.stringify(gaps));
  const basis = referenceOf(sized, NO_YEAR, rules);
  return {
    proposed: rules.withPurchased!(sized.building, 'proposed'),
    reference: rules.withPurchased!(withPlants(basis.airSide, basis.plan).building, 'reference'),
    basis,
  };
}

export function assessed(written: any, options = {}) {
  return valueOf(assess(written, setting.weather, { code: 'necb-2020', ...options }));
}
