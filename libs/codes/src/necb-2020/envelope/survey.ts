import type { Building, Notice } from '@lintel/design';
import type { Finding } from '../../assessment';
import { atMost, declared, gradesOf, lacking, under } from '../../judging';
import type { UnderPart8 } from '../../necb/assessing';
import { envelopeNotices } from '../../necb/envelope/notices';
import { opaqueFindings } from '../../necb/envelope/opaque-checks';
import { leakageFindings, openingFindings } from '../../necb/envelope/opening-checks';
import type { EnvelopeRules } from '../../necb/envelope/rules';
import { envelopeSheets } from '../../necb/envelope/sheets';
import { LEAKAGE_UNIT } from '../../necb/envelope/summary';
import { ratioOf, takeOff, type Piece } from '../../necb/envelope/take-off';
import type { Basis } from '../../necb/survey';
import { LEAKAGE_AT_75_PA, leakageNotices } from './leakage';
import { EDITION, envelopeRules } from './tables';

const TESTED = { edition: EDITION, clause: '3.2.4.2.(1)', rule: 'necb-building-leakage', unit: LEAKAGE_UNIT };
const NO_ENVELOPE = { edition: EDITION, clause: '3.1.1.2.(1)', rule: 'necb-envelope-applies' };
const DECLARATIONS = {
  insulationProtection: ['necb-insulation-protection', '3.2.1.1.'],
  airBarrier: ['necb-air-barrier', '3.2.4.1.'],
  loadingDocks: ['necb-loading-docks', '3.2.4.3.(10)'],
  fireplaceDoors: ['necb-fireplace-doors', '3.2.4.3.(11)'],
} as const;

/** Part 3, as far as Part 8 needs it: the limits of 3.4.1.2., and the grades for the report. */
export function survey(basis: Basis): UnderPart8 {
  const { building } = basis;
  const rules = envelopeRules(basis.hdd);
  const pieces = takeOff(building);
  const added = pieces.filter(({ existing }) => !existing);
  const rate = building.envelope?.airtightness?.lpsPerM2At75Pa;
  const whole = rate === undefined ? [] : [atMost(TESTED, rate, LEAKAGE_AT_75_PA)];
  const products = leakageFindings(added, rules);
  // 3.2.4.1. accepts either the test of the whole or the rules for each part.
  const sealing =
    whole[0]?.outcome === 'pass'
      ? whole
      : [...products, declaration(building, 'loadingDocks'), declaration(building, 'fireplaceDoors')];
  const graded = [
    ...ratioFindings(added, rules),
    ...opaqueFindings(added, rules),
    ...openingFindings(added, added, rules),
  ];
  return {
    limits: [
      ...(pieces.length === 0 ? [lacking(NO_ENVELOPE, 'surfaces')] : []),
      declaration(building, 'insulationProtection'),
      declaration(building, 'airBarrier'),
      ...sealing,
    ],
    grades: gradesOf([...graded, ...whole, ...products], 'envelope'),
    notices: [...envelopeNotices(basis, added, rules), ...leakageNotices(building), ...bridgeNotices(building)],
    worksheets: envelopeSheets(building, pieces, EDITION),
  };
}

function ratioFindings(added: readonly Piece[], { fdwr, skylightShare }: EnvelopeRules): Finding[] {
  const percent = (role: 'wall' | 'roof'): number => 100 * ratioOf(added, role).share;
  const ratio = { edition: EDITION, unit: '%' };
  return [
    atMost({ ...ratio, rule: 'necb-fdwr', clause: '3.2.1.4.(1)' }, percent('wall'), 100 * fdwr),
    under({ ...ratio, rule: 'necb-skylight-ratio', clause: '3.2.1.4.(2)' }, percent('roof'), 100 * skylightShare),
  ];
}

function declaration({ envelope }: Building, name: keyof typeof DECLARATIONS): Finding {
  const [rule, clause] = DECLARATIONS[name];
  return declared({ edition: EDITION, rule, clause }, envelope?.declarations?.[name], `envelope.declarations.${name}`);
}

/** U-values that were good for 2011 may leave out much that this edition counts. */
function bridgeNotices({ envelope }: Building): Notice[] {
  const counted = envelope?.declarations?.thermalBridges === true && !envelope.penetrationsM2;
  return counted ? [] : [{ code: 'necb-thermal-bridges', figures: {} }];
}
