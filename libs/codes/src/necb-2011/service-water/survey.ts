import type { Finding } from '../../assessment';
import { areMet, gradesOf } from '../../judging';
import {
  unlistedNotices,
  unseenNotices,
  waterChecksOf,
  waterSheets,
  type WaterChecks,
} from '../../necb/service-water/survey';
import type { Basis, Survey } from '../../necb/survey';
import { WATER_RULES } from './tables';
import { tradeOffSheets, waterTradeOff } from './trade-off';

/** Part 6. */
export function survey(basis: Basis): Survey {
  const systems = waterChecksOf(basis, WATER_RULES);
  const prescriptive = systems.flatMap(({ traded, untraded, limits }) => [...traded, ...untraded, ...limits]);
  return {
    prescriptive,
    tradeOff: () => {
      const tradeOffs = systems.map((checks) => ({ checks, ...waterTradeOff(checks) }));
      return {
        findings: tradeOffs.flatMap(({ checks, finding }) => [
          ...eitherWay(checks, finding),
          ...checks.untraded,
          ...checks.limits,
        ]),
        notices: [],
        worksheets: tradeOffSheets(tradeOffs),
      };
    },
    limits: systems.flatMap(({ limits }) => limits),
    grades: gradesOf(prescriptive, 'serviceWater'),
    notices: [...unlistedNotices(prescriptive), ...unseenNotices(basis, systems)],
    worksheets: waterSheets(basis, WATER_RULES),
  };
}

function eitherWay({ traded }: WaterChecks, index: Finding): readonly Finding[] {
  if (index.outcome === 'pass') return [index];
  if (areMet(traded)) return traded;
  // One failure closes the prescriptive way, whatever else it still lacks.
  const closed = traded.some(({ outcome }) => outcome === 'fail');
  const unmet = traded.filter(({ outcome }) => outcome === (closed ? 'fail' : 'undetermined'));
  return [...unmet.map((finding) => ({ ...finding, requirement: index.requirement })), index];
}
