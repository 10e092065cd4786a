import { pow } from '@lintel/climate';
import { hasUnitPerBlock, type Building } from '@lintel/design';
import type { Finding } from '../../assessment';
import { ifApplies } from '../../necb/hvac/findings';
import { atLeast, atMost, exempt, holds, lacking, type Subject } from './check';
import { isNew, type Scope } from '../../necb/hvac/scope';

const FEEDS_TERMINALS = ['variable-volume', 'dual-duct', 'variable-dual-duct', 'induction'];
type Lists = Required<NonNullable<Building['hvac']>>;
export type Duct = Lists['ducts'][number];
export type Pipe = Lists['pipes'][number];
type Damper = Lists['dampers'][number];

/** Table 5.2.2.3., from the loosest. */
const SEAL_CLASSES = ['none', 'C', 'B', 'A'] as const;
/** Table 5.2.2.4.: under 500 Pa, to 750 Pa, and above. */
const LEAKAGE_CLASSES = { rectangular: [24, 12, 6], round: [12, 6, 3] } as const;
/** Table 5.2.2.5. */
const DUCT_RSI = { moderate: 0.58, high: 0.88 };
/** 5.2.4. */
const DAMPERS = { smallM2: 0.08, leakageLpsPerM2: 15 };

type PipeRow = readonly [
  leastConductivity: number,
  mostConductivity: number,
  thicknessMm: readonly [number, number, number, number, number],
];
/** Table 5.2.5.3. The thicknesses are of runouts, then of pipes to 25.4, 51 and 102 mm, and larger. */
const PIPE_ROWS = {
  above177: [0.046, 0.049, [38.1, 63.5, 63.5, 76.2, 88.9]],
  to177: [0.042, 0.045, [38.1, 50.8, 63.5, 63.5, 88.9]],
  to121: [0.039, 0.043, [25.4, 38.1, 38.1, 50.8, 50.8]],
  to93: [0.036, 0.042, [25.4, 25.4, 25.4, 38.1, 38.1]],
  to60: [0.035, 0.04, [25.4, 25.4, 25.4, 25.4, 38.1]],
  to13: [0.033, 0.039, [25.4, 25.4, 25.4, 25.4, 25.4]],
  under5: [0.033, 0.039, [25.4, 25.4, 38.1, 38.1, 38.1]],
} as const satisfies Record<string, PipeRow>;
export const UNINSULATED_C = { above: 13, under: 41 } as const;

export function distributionFindings(scope: Scope, wallUValue: number): Finding[] {
  const { ducts = [], pipes = [], dampers = [] } = scope.building.hvac ?? {};
  const withTerminals = new Set(
    scope.units
      .filter(
        ({ system, blocks }) =>
          FEEDS_TERMINALS.includes(system.type) || blocks.some(({ hvac }) => hvac.reheat ?? hvac.terminalCooling),
      )
      .map(({ system }) => system.id),
  );
  const mayFeedTerminals = ({ system }: Duct): boolean =>
    system === undefined ? withTerminals.size > 0 : withTerminals.has(system);
  return [
    ...unlisted(scope),
    ...ducts.filter(isNew).flatMap((duct) => [sealing(duct, mayFeedTerminals(duct)), ductInsulation(duct, wallUValue)]),
    ...pipes.filter(isNew).map(pipeInsulation),
    ...dampers.filter(isNew).flatMap(damper),
  ];
}

/** A list may be empty only where the design does not show that it has such parts. */
function unlisted({ building, units, blocks, heatingPlants, coolingPlants, waterLoops }: Scope): Finding[] {
  const central = units.filter(({ system }) => !hasUnitPerBlock(system));
  const exhausts = blocks.some(({ hvac }) => hvac.exhaustFans.length > 0);
  const hydronic = heatingPlants.length + coolingPlants.length > 0;
  const lists = [
    [
      'ducts',
      'necb-duct-insulation',
      '5.2.2.',
      units.length > 0 || exhausts,
      central.some((unit) => unit.blocks.length > 1),
    ],
    ['pipes', 'necb-pipe-insulation', '5.2.5.3.', hydronic || waterLoops.length + units.length > 0, hydronic],
    ['dampers', 'necb-damper', '5.2.4.', units.length > 0 || exhausts, exhausts || central.length > 0],
  ] as const;
  return lists.flatMap(([name, rule, clause, possible, certain]) => {
    const list = building.hvac?.[name];
    return (list ? certain && list.length === 0 : possible) ? [lacking({ rule, clause }, `hvac.${name}`)] : [];
  });
}

export function isInside({ location }: Duct): boolean {
  return location === 'served-space' || location === 'conditioned';
}

/** 5.2.2.3.(3) and (4). */
function sealing(duct: Duct, mayFeedTerminals: boolean): Finding {
  const { role, location, beforeTerminals = mayFeedTerminals && undefined } = duct;
  if (role === 'return' && isInside(duct)) return exempt(sealingSubject(duct));
  if (role !== 'supply' || location !== 'served-space') return tightness(duct);
  return beforeTerminals === false
    ? exempt(sealingSubject(duct))
    : ifApplies(beforeTerminals, tightness(duct), 'beforeTerminals');
}

function sealingSubject({ id }: Duct): Subject {
  return { rule: 'necb-duct-sealing', element: id, clause: '5.2.2.3.', table: '5.2.2.3.' };
}

function tightness(duct: Duct): Finding {
  const { id, pressureClass, sealClass, leakageTest } = duct;
  const subject = sealingSubject(duct);
  const required = pressureClass === undefined || pressureClass >= 4 ? 'A' : pressureClass > 2 ? 'B' : 'C';
  const sealed =
    sealClass === undefined
      ? lacking(subject, 'sealClass')
      : holds(subject, SEAL_CLASSES.indexOf(sealClass) >= SEAL_CLASSES.indexOf(required));
  const byClass = ifApplies(pressureClass !== undefined || sealClass === 'none' || undefined, sealed, 'pressureClass');
  if (byClass.outcome === 'pass' || !leakageTest) return byClass;
  const { shape, pressurePa, leakageLpsPerM2 } = leakageTest;
  const leakageClass = LEAKAGE_CLASSES[shape][pressurePa < 500 ? 0 : pressurePa <= 750 ? 1 : 2];
  // The text says "per 100 m²", but its constant gives the flow through one.
  const tested = { rule: 'necb-duct-leakage', element: id, clause: '5.2.2.4.', table: '5.2.2.4.', unit: 'L/(s·m²)' };
  return atMost(tested, leakageLpsPerM2, (leakageClass * pow(pressurePa, 0.65)) / 720);
}

function ductInsulation(duct: Duct, wallUValue: number): Finding {
  const { id, role, runout, inOneDwelling, factoryInstalled, temperatureDifferenceK: differenceK, rsi } = duct;
  const subject = { rule: 'necb-duct-insulation', element: id, clause: '5.2.2.5.', table: '5.2.2.5.', unit: 'm²·K/W' };
  if (isInside(duct) && (role === 'exhaust' || role === 'return' || inOneDwelling)) return exempt(subject);
  if (!isInside(duct) && role !== 'relief' && role !== 'outdoor-air') {
    const asWall = { ...subject, clause: factoryInstalled ? '5.2.2.5.(5)' : '5.2.2.5.(4)', table: undefined };
    return atLeast(asWall, rsi, factoryInstalled ? DUCT_RSI.moderate : 1 / wallUValue, 'rsi');
  }
  if (differenceK !== undefined && differenceK < 5) return exempt(subject);
  const moderate = runout || factoryInstalled || (differenceK ?? Infinity) <= 22;
  const finding = atLeast(subject, rsi, moderate ? DUCT_RSI.moderate : DUCT_RSI.high, 'rsi');
  return ifApplies(differenceK !== undefined || undefined, finding, 'temperatureDifferenceK');
}

/** A temperature or a size between two of the table's ranges takes the stricter. */
function pipeRow({ fluidC, outsideEnvelope }: Pipe): PipeRow {
  if (outsideEnvelope || fluidC > 177) return PIPE_ROWS.above177;
  if (fluidC > 121) return PIPE_ROWS.to177;
  if (fluidC > 93) return PIPE_ROWS.to121;
  if (fluidC > 60) return PIPE_ROWS.to93;
  if (fluidC >= UNINSULATED_C.under) return PIPE_ROWS.to60;
  return fluidC >= 5 ? PIPE_ROWS.to13 : PIPE_ROWS.under5;
}

function pipeInsulation(pipe: Pipe): Finding {
  const { id, fluidC, diameterMm, runout, inOneDwelling, outsideEnvelope, refrigerant, insulationMm } = pipe;
  const subject = { rule: 'necb-pipe-insulation', element: id, clause: '5.2.5.3.', table: '5.2.5.3.', unit: 'mm' };
  if (fluidC > UNINSULATED_C.above && fluidC < UNINSULATED_C.under) return exempt(subject);
  if (inOneDwelling && !outsideEnvelope && refrigerant !== 'suction') return exempt(subject);
  const [least, most, thicknesses] = pipeRow(pipe);
  const tableMm =
    thicknesses[
      runout && diameterMm <= 51 ? 0 : diameterMm <= 25.4 ? 1 : diameterMm <= 51 ? 2 : diameterMm <= 102 ? 3 : 4
    ];
  const conductivity = pipe.conductivityWPerMK ?? (insulationMm === 0 ? most : undefined);
  if (conductivity === undefined) return lacking(subject, 'conductivityWPerMK');
  return atLeast(
    subject,
    insulationMm,
    (tableMm * conductivity) / Math.min(most, Math.max(least, conductivity)),
    'insulationMm',
  );
}

function damper({ id, role, areaM2, kind, leakageLpsPerM2, exemption }: Damper): Finding[] {
  const subject = { rule: 'necb-damper', element: id, clause: '5.2.4.1.' };
  if (exemption) return [exempt(subject)];
  const small = areaM2 <= DAMPERS.smallM2;
  if (kind !== 'motorized') return [holds(subject, small && kind === (role === 'intake' ? 'manual' : 'backflow'))];
  const leakage = { rule: 'necb-damper-leakage', element: id, clause: '5.2.4.2.(2)', unit: 'L/(s·m²)' };
  return [
    holds(subject, true),
    ...(small ? [] : [atMost(leakage, leakageLpsPerM2, DAMPERS.leakageLpsPerM2, 'leakageLpsPerM2')]),
  ];
}
