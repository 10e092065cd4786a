import type { Finding, Worksheet } from '../../assessment';
import { atMost, declared, gradesOf, judged, lacking } from '../../judging';
import type { Basis, Survey } from '../survey';

const MONITORED_ABOVE_KVA = 250;
const MOST_DROP_PERCENT = { feeder: 2, branch: 3 };

type Electrical = Basis['building']['electrical'];

/** Part 7. It has no trade-off, and keeps no limit under Part 8. */
export function electricalSurvey({ building, path }: Basis, edition: string): Survey {
  const { feederDropPercent, branchDropPercent, declarations } = building.electrical ?? {};
  const declaration = (
    name: keyof NonNullable<typeof declarations>,
    rule: string,
    clause: string,
    present = false,
  ): Finding => declared({ edition, rule, clause }, declarations?.[name], `electrical.declarations.${name}`, present);
  const hasDwellings = building.blocks.some(
    ({ existing, spaces }) =>
      !existing &&
      spaces.some(({ type, buildingType = building.building.type }) =>
        type ? type === 'dwelling-unit' : buildingType === 'multi-unit-residential',
      ),
  );
  const feeders = { edition, rule: 'necb-feeder-drop', clause: '7.2.2.1.', unit: '%' };
  const branches = { edition, rule: 'necb-branch-drop', clause: '7.2.2.2.', unit: '%' };
  const prescriptive = [
    monitoringFinding(building.electrical, edition),
    declaration('tenantMetering', 'necb-tenant-metering', '7.2.1.1.(2)', hasDwellings),
    atMost(feeders, feederDropPercent, MOST_DROP_PERCENT.feeder, 'electrical.feederDropPercent'),
    atMost(branches, branchDropPercent, MOST_DROP_PERCENT.branch, 'electrical.branchDropPercent'),
    declaration('transformers', 'necb-transformers', '7.2.3.1.'),
    declaration('motors', 'necb-motors', '7.2.4.1.'),
  ];
  const clauses = prescriptive.filter(({ outcome }) => outcome === 'fail').map(({ citation }) => citation.clause);
  return {
    prescriptive,
    tradeOff: () => ({ findings: prescriptive, notices: [], worksheets: [] }),
    limits: [],
    grades: gradesOf(prescriptive, 'electrical'),
    notices:
      path === 'performance' && clauses.length > 0
        ? [{ code: 'necb-shortfall-not-modelled', figures: { clauses: clauses.join(', ') } }]
        : [],
    worksheets: [sheetOf(building.electrical, edition)],
  };
}

function monitoringFinding({ capacityKva, declarations }: Electrical = {}, edition: string): Finding {
  const subject = { edition, rule: 'necb-monitoring', clause: '7.2.1.1.(1)' };
  if (capacityKva !== undefined && capacityKva <= MONITORED_ABOVE_KVA) return judged(subject, 'not-applicable');
  if (capacityKva === undefined && !declarations?.monitoring) return lacking(subject, 'electrical.capacityKva');
  return declared(subject, declarations?.monitoring, 'electrical.declarations.monitoring');
}

function sheetOf(
  { capacityKva, feederDropPercent, branchDropPercent, documents }: Electrical = {},
  edition: string,
): Worksheet {
  return {
    id: 'necb-electrical',
    citation: { edition, clause: 'C 2.2.2.7.' },
    columns: [
      { id: 'electrical-capacity', unit: 'kVA' },
      { id: 'electrical-feeder-drop', unit: '%' },
      { id: 'electrical-branch-drop', unit: '%' },
      { id: 'electrical-documents' },
    ],
    rows: [[capacityKva ?? null, feederDropPercent ?? null, branchDropPercent ?? null, documents ?? null]],
  };
}
