import type { Building, ExteriorUse, ExteriorUseKind } from '@lintel/design';
import type { Finding } from '../../assessment';
import { sumOf } from '../../collections';
import { atLeast, atMost } from '../../judging';
import { finding, merged, type Standing } from './findings';

const BACKUP_HOURS = 10;
const SPECIFIC = { rule: 'necb-exterior-lighting-specific', clause: '4.2.3.1.(3)', unit: 'W' };
const GENERAL = { rule: 'necb-exterior-lighting-general', clause: '4.2.3.1.(4)', unit: 'W' };

/** For zones 0 to 4. */
export type ByZone = readonly [number, number, number, number, number];

export interface ExteriorRow {
  /** Its allowance cannot be spent on another use. */
  readonly specific?: true;
  readonly perM2?: ByZone;
  readonly perM?: ByZone;
  readonly first?: ByZone;
  /** Left out, as for the first. */
  readonly further?: ByZone;
}

export const developed = (watts: number): ByZone => [0, watts, watts, watts, watts];

export interface ExteriorRules {
  readonly edition: string;
  readonly siteW: ByZone;
  readonly rows: Readonly<Record<ExteriorUseKind, ExteriorRow>>;
  readonly backupClause: string;
}

export interface ExteriorLine {
  readonly entry: ExteriorUse;
  readonly group: 'specific' | 'general' | 'exempt' | 'existing';
  readonly allowedW: number;
  readonly control: Standing;
}

export interface Exterior {
  readonly edition: string;
  readonly lines: readonly ExteriorLine[];
  /** Those that have a limit. */
  readonly limited: readonly ExteriorLine[];
  readonly siteW: number;
  /** The site's allowance and every line's. */
  readonly allowedW: number;
  readonly findings: readonly Finding[];
}

/** A power that is not stated stands at its allowance. */
export const connectedW = ({ entry, allowedW }: ExteriorLine): number => entry.powerW ?? allowedW;

/** 4.2.4.1.(1) and (2). */
function controlStanding({ control, duskToDawn }: ExteriorUse): Standing {
  if (control === undefined) return { missing: 'lighting.exterior.uses.control' };
  if (control === 'photosensor' || control === 'astronomical-clock') return 'pass';
  return !duskToDawn && (control === 'photosensor-and-timer' || control === 'equivalent') ? 'pass' : 'fail';
}

function lineOf(entry: ExteriorUse, zone: number, { rows }: ExteriorRules): ExteriorLine {
  const { specific, perM2, perM, first, further = first } = rows[entry.use];
  const allowedW = Math.max(
    (perM2?.[zone] ?? 0) * (entry.areaM2 ?? 0),
    (perM?.[zone] ?? 0) * (entry.lengthM ?? 0),
    (first?.[zone] ?? 0) + (further?.[zone] ?? 0) * (entry.count - 1),
  );
  const control = entry.existing || entry.vehicleEntrance ? 'not-applicable' : controlStanding(entry);
  const exempt = entry.exempt !== undefined && control !== 'fail';
  const group = entry.existing ? 'existing' : exempt ? 'exempt' : specific ? 'specific' : 'general';
  return { entry, group, allowedW, control };
}

export function exteriorBy({ lighting: { exterior } }: Building, rules: ExteriorRules): Exterior {
  const { edition } = rules;
  const { zone = 0, uses = [], backupHours } = exterior ?? {};
  const lines = uses.map((entry) => lineOf(entry, zone, rules));
  const limited = lines.filter(({ group }) => group === 'specific' || group === 'general');
  const siteW = limited.length > 0 ? (rules.siteW[zone] ?? 0) : 0;
  const controls = lines.map(({ entry, control }) => [entry.id, control] as const);
  const findings = exterior
    ? [
        ...powerFindings(limited, siteW, edition),
        ...merged('necb-exterior-lighting-controls', { edition, clause: '4.2.4.1.' }, controls),
        ...backupFindings(uses, backupHours, rules),
      ]
    : [finding(GENERAL.rule, { edition, clause: GENERAL.clause }, { missing: 'lighting.exterior' })];
  return { edition, lines, limited, siteW, allowedW: siteW + sumOf(limited, ({ allowedW }) => allowedW), findings };
}

/** The site's allowance goes first to what each specific use draws beyond its own, and the rest to the general uses. */
function powerFindings(lines: readonly ExteriorLine[], siteW: number, edition: string): Finding[] {
  const excess = new Map<string, number>();
  for (const line of lines.filter(({ group }) => group === 'specific')) {
    excess.set(line.entry.use, (excess.get(line.entry.use) ?? 0) + connectedW(line) - line.allowedW);
  }
  const excessW = sumOf([...excess.values()], (watts) => Math.max(0, watts));
  const general = lines.filter(({ group }) => group === 'general');
  const generalLimitW = sumOf(general, ({ allowedW }) => allowedW) + Math.max(0, siteW - excessW);
  const unstated = lines.find(({ entry }) => entry.powerW === undefined);
  if (unstated)
    return [
      finding(
        GENERAL.rule,
        { edition, clause: GENERAL.clause },
        { missing: 'lighting.exterior.uses.powerW' },
        unstated.entry.id,
      ),
    ];
  return [
    ...(excess.size > 0 ? [atMost({ ...SPECIFIC, edition }, excessW, siteW)] : []),
    ...(general.length > 0 ? [atMost({ ...GENERAL, edition }, sumOf(general, connectedW), generalLimitW)] : []),
  ];
}

function backupFindings(
  uses: readonly ExteriorUse[],
  hours: number | undefined,
  { edition, backupClause }: ExteriorRules,
): Finding[] {
  const subject = { rule: 'necb-exterior-lighting-backup', edition, clause: backupClause, unit: 'h' };
  const timed = ['astronomical-clock', 'photosensor-and-timer', 'timer'];
  if (!uses.some(({ existing, control = 'none' }) => !existing && timed.includes(control))) return [];
  return [atLeast(subject, hours, BACKUP_HOURS, 'lighting.exterior.backupHours')];
}

/** 8.4.1.1. lets it be left out where it complies, and 8.4.3.1. takes what is not stated to comply. */
export function isSimulated(building: Building, { edition, limited, siteW, findings }: Exterior): boolean {
  const assumed = limited.map((line) => ({ ...line, entry: { ...line.entry, powerW: connectedW(line) } }));
  const fails = [...findings, ...powerFindings(assumed, siteW, edition)].some(({ outcome }) => outcome === 'fail');
  return fails || (building.lighting.exterior?.simulated ?? false);
}

export function exteriorPowerKw({ lines, limited, allowedW }: Exterior): { proposed: number; reference: number } {
  const proposedW = sumOf(lines, connectedW);
  return { proposed: proposedW / 1000, reference: (proposedW - sumOf(limited, connectedW) + allowedW) / 1000 };
}

/** What each building burns from dusk to dawn. Both are 0 where it is left out. */
export function simulatedKw(building: Building, exterior: Exterior): { proposed: number; reference: number } {
  return isSimulated(building, exterior) ? exteriorPowerKw(exterior) : { proposed: 0, reference: 0 };
}
