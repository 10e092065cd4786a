import { azimuthDeg, openingAreaM2, type Door, type House, type Window } from '@lintel/design';
import type { Finding } from '../../assessment';
import { sumOf } from '../../collections';
import type { CoverageRow } from '../../edition';
import { enclosesHeatedSpace, WALL_FROM_DEG } from '../../gross-wall';
import { SKYLIGHTS, WINDOWS_AND_DOORS } from '../tables/envelope';
import {
  ABOVE_GROUND_TABLES,
  DOOR_ALLOWANCE,
  DWELLING_WINDOWS,
  SITE_BUILT,
  type SiteBuiltOption,
} from '../tables/prescriptive-envelope';
import { ceilingRow } from './above-ground';
import {
  atLeast,
  atMost,
  ENCLOSED_CREDIT_RSI,
  exact,
  holds,
  judged,
  lacking,
  RSI,
  U_VALUE,
  type Basis,
  type Measured,
} from './check';

const GLASS_BLOCK = { uValue: 2.9, areaM2: 1.85 };
const NOMINAL = { vehicle: { clause: '9.36.2.7.(7)', rsi: 1.1 }, hatch: { clause: '9.36.2.7.(8)', rsi: 2.6 } };

export const OPENINGS_COVERAGE: readonly CoverageRow[] = [
  ['9.36.2.7.(1), (2), (11)', 'calculated', 'Windows, doors and skylights'],
  [
    '9.36.2.7.(3) to (10)',
    'calculated',
    'Site-built windows, glass block, storm and vehicle doors, hatches, doors over the limit',
  ],
];

export interface RatedWindow {
  readonly finding: Measured;
  readonly areaM2: number;
  readonly azimuthDeg: number | undefined;
}

export interface Openings {
  /** Those that may be traded. */
  readonly windows: readonly RatedWindow[];
  /** Against the table, before any allowance. */
  readonly doors: readonly { readonly finding: Measured; readonly count: number }[];
  readonly others: readonly Finding[];
  /** Windows and doors, without skylights. */
  readonly areaM2: number;
}

export function windowTable({ tables }: Basis): typeof WINDOWS_AND_DOORS {
  return tables === 'C' ? DWELLING_WINDOWS : WINDOWS_AND_DOORS;
}

/** 9.36.2.7. The glass in a door is judged with its door. */
export function openingsOf(basis: Basis): Openings {
  const { house, zone, tables } = basis;
  const hosts = envelopeHosts(house);
  const rated = (
    rule: string,
    opening: Window | Door,
    uValue: number,
    clause: string,
    { table, uValue: limits }: typeof SKYLIGHTS,
  ): Measured => {
    const sheltered = (opening.adjacentTo ?? hosts.get(opening.in)?.adjacentTo) === 'enclosed-space';
    const limit = sheltered ? 1 / (1 / limits[zone] - ENCLOSED_CREDIT_RSI) : limits[zone];
    return atMost({ rule, element: opening.id, clause, table, unit: U_VALUE }, uValue, limit);
  };
  const windows: RatedWindow[] = [];
  const doors: Openings['doors'][number][] = [];
  const others: Finding[] = [];
  let [areaM2, glassBlockM2] = [0, 0];

  for (const window of house.windows) {
    const host = hosts.get(window.in);
    if (!host) continue;
    const { id: element, product, uValue, siteBuilt } = window;
    const skylight = (window.tiltDeg ?? host.slopeDeg ?? 90) < WALL_FROM_DEG && host.slopeDeg !== undefined;
    if (!skylight) areaM2 += openingAreaM2(window);
    if (product === 'glass-block') {
      glassBlockM2 += openingAreaM2(window);
      others.push(
        atMost({ rule: 'glass-block-u', element, clause: '9.36.2.7.(4)', unit: U_VALUE }, uValue, GLASS_BLOCK.uValue),
      );
    } else if (skylight) others.push(rated('skylight-u', window, uValue, '9.36.2.7.(2)', SKYLIGHTS));
    else if (product === 'storm')
      others.push(judged({ rule: 'window-u', element, clause: '9.36.2.7.(6)' }, 'not-applicable'));
    // Sentence (3) lifts Sentence (1), and not the limit for dwellings in Sentence (11).
    else if (siteBuilt && tables !== 'C') others.push(siteBuiltFinding(window, basis));
    else {
      const facing = window.facing ?? host.facing;
      windows.push({
        finding: rated(
          'window-u',
          window,
          uValue,
          tables === 'C' ? '9.36.2.7.(11)' : '9.36.2.7.(1)',
          windowTable(basis),
        ),
        areaM2: openingAreaM2(window),
        azimuthDeg: facing === undefined ? undefined : azimuthDeg(facing),
      });
    }
  }
  if (glassBlockM2 > 0) {
    others.push(
      atMost({ rule: 'glass-block-area', clause: '9.36.2.7.(4)', unit: 'm²' }, glassBlockM2, GLASS_BLOCK.areaM2),
    );
  }
  for (const door of house.doors.filter((door) => hosts.has(door.in))) {
    const { id: element, product, nominalRsi, count } = door;
    areaM2 += openingAreaM2(door);
    if (product === 'storm') others.push(judged({ rule: 'door-u', element, clause: '9.36.2.7.(6)' }, 'not-applicable'));
    else if (product) {
      const subject = { rule: `${product}-rsi`, element, clause: NOMINAL[product].clause, unit: RSI };
      others.push(
        nominalRsi === undefined ? lacking(subject, 'nominalRsi') : atLeast(subject, nominalRsi, NOMINAL[product].rsi),
      );
    } else {
      const lites = house.windows.filter((window) => window.in === element);
      others.push(...lites.filter(({ siteBuilt }) => siteBuilt).map((lite) => siteBuiltFinding(lite, basis)));
      const ratedLites = lites.filter(({ siteBuilt }) => !siteBuilt);
      const opaqueM2 = Math.max(0, openingAreaM2(door) - sumOf(lites, openingAreaM2));
      const ratedM2 = opaqueM2 + sumOf(ratedLites, openingAreaM2);
      const lossWK = opaqueM2 * door.uValue + sumOf(ratedLites, (lite) => openingAreaM2(lite) * lite.uValue);
      if (ratedM2 > 0)
        doors.push({ finding: rated('door-u', door, lossWK / ratedM2, '9.36.2.7.(1)', WINDOWS_AND_DOORS), count });
    }
  }
  return { windows, doors, others, areaM2 };
}

/** 9.36.2.7.(9) and (10). */
export function doorFindings({ doors }: Openings, { house, zone, generalTables }: Basis): Finding[] {
  const over = sumOf(doors, ({ finding, count }) => (finding.outcome === 'fail' ? count : 0));
  const { count, uValue, oneMore, extraCeilingRsi, singleUValue } = DOOR_ALLOWANCE;
  const betterCeilings =
    house.ceilings.length > 0 &&
    house.ceilings.every(
      (ceiling) =>
        ceiling.rsi >= exact(ABOVE_GROUND_TABLES[generalTables][ceilingRow(ceiling)][zone] + extraCeilingRsi),
    );
  const allowed = count[zone] + (oneMore[zone] && betterCeilings ? 1 : 0);
  const clause = over > count[zone] && allowed > count[zone] ? '9.36.2.7.(10)' : '9.36.2.7.(9)';
  const findings = doors.map(({ finding }) => {
    const limit = over === 1 ? singleUValue : uValue[zone];
    if (finding.outcome === 'pass' || over > allowed || limit < finding.limit) return finding;
    return atMost({ rule: 'door-u', element: finding.element, clause, unit: U_VALUE }, finding.actual, limit);
  });
  return over > 0 ? [...findings, atMost({ rule: 'doors-over-limit', clause }, over, allowed)] : findings;
}

function siteBuiltFinding({ id: element, siteBuilt }: Window, { zone }: Basis): Finding {
  const meets = ({ panes, argon, brokenMetal, coated: [coats, emissivity] = [0, 0] }: SiteBuiltOption): boolean =>
    siteBuilt !== undefined &&
    (siteBuilt.frame === 'non-metallic' || (siteBuilt.frame === 'thermally-broken-metal' && brokenMetal === true)) &&
    siteBuilt.panes >= panes &&
    (siteBuilt.argon || !argon) &&
    siteBuilt.coatings.filter((coating) => coating <= emissivity).length >= coats;
  return holds(
    { rule: 'site-built', element, clause: '9.36.2.7.(3)', table: SITE_BUILT.table },
    SITE_BUILT.options[zone].some(meets),
  );
}

type Host = Pick<Window, 'facing' | 'adjacentTo'> & { readonly id: string; readonly slopeDeg?: number };

/** The walls and ceilings around heated space. */
function envelopeHosts(house: House): Map<string, Host> {
  const hosts: Host[] = [
    ...house.walls.filter((wall) => enclosesHeatedSpace(house, wall)),
    ...house.foundations.flatMap(({ conditioned, walls }) => (conditioned ? walls : [])),
    ...house.ceilings,
  ];
  return new Map(hosts.map((host) => [host.id, host]));
}
