import { findLocation } from '@lintel/climate';
import type { Finding, Worksheet } from '../../assessment';
import { finding } from '../../necb/lighting/findings';
import { allowanceGaps, powerFindings } from '../../necb/lighting/power';
import { exteriorSheet, spacesSheet, totalsSheet } from '../../necb/lighting/worksheets';
import type { Basis, Survey } from '../../necb/survey';
import type { Setting } from '../../setting';
import { blockingFindings, outcomeOf } from '../../verdict';
import { interiorOf } from './allowance';
import { exteriorOf } from './exterior';
import { cite } from './findings';
import { daylightCreditSheet } from './model-sheets';
import { interiorNotices, modelNotices } from './notices';
import { controlFindings, gradesOf, productFindings, withNeeds } from './prescriptive';
import { ENERGY, tradeOffOf } from './trade-off';
import * as sheets from './worksheets';

const filled = (worksheets: Worksheet[]): Worksheet[] => worksheets.filter(({ rows }) => rows.length > 0);

function latitudeOf({ location, province, weather }: Setting): number {
  const match = findLocation(`${location}, ${province}`);
  return (match.found ? match.location : weather.station).latitudeDeg;
}

/** Meeting Section 4.2 indoors, as an alternative to the energy comparison. */
function asAlternative(prescriptive: readonly Finding[]): Finding {
  const outcome = outcomeOf(prescriptive);
  const [{ missing = '', element } = {}] = blockingFindings(prescriptive);
  const standing = outcome === 'complies' ? 'pass' : outcome === 'undetermined' ? { missing } : 'fail';
  return {
    ...finding('necb-lighting-prescriptive', cite('4.1.1.3.(1)(a)'), standing, element),
    requirement: `${ENERGY[0]}:`,
  };
}

export function survey({ building, setting, path }: Basis): Survey {
  const interior = interiorOf(building);
  const exterior = exteriorOf(building);
  const spaces = withNeeds(interior, building, latitudeOf(setting));
  const traded = [...powerFindings(interior), ...controlFindings(building, spaces)];
  const kept = [...productFindings(building, interior), ...exterior.findings];
  const simulated = path === 'performance';
  return {
    prescriptive: [...traded, ...kept],
    tradeOff: () => {
      const { findings, lines } = tradeOffOf(building, spaces);
      return {
        findings: spaces.length > 0 ? [...findings, asAlternative(traded), ...kept] : [...traded, ...kept],
        notices: [],
        worksheets: filled(sheets.tradeOffSheets(lines)),
      };
    },
    limits: allowanceGaps(interior),
    grades: gradesOf(interior, spaces, exterior),
    notices: [...interiorNotices(interior), ...(simulated ? modelNotices(building, interior, spaces, exterior) : [])],
    worksheets: filled([
      totalsSheet(interior),
      spacesSheet(interior),
      sheets.controlsSheet(spaces),
      sheets.daylitSheet(spaces),
      exteriorSheet(exterior),
      ...(simulated ? [daylightCreditSheet(interior)] : []),
    ]),
  };
}
