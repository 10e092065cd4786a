import type { Finding, Worksheet } from '../assessment';
import type { BuildingResult, DetailedUse, EnergyUse } from '../building';
import { sumOf } from '../collections';
import type { BuildingEdition } from '../edition';
import { atLeast, type Subject } from '../judging';
import { cite, CODED, sheet } from './guide';

const TARGET = 'nrcan-energy';
const LEAST_SAVING_PERCENT = { target: 25, besideHoods: 15 };
/** Plug loads stay in (3.6.2), and these come out of both buildings (1.5). */
export const NOT_REGULATED: readonly DetailedUse[] = ['process', 'elevators', 'exteriorLighting'];

/** With no weighting by source. */
export function energyMJ({ building }: BuildingResult, counts: (use: EnergyUse) => boolean = () => true): number {
  return 1000 * sumOf(building.endUses.filter(counts), ({ energyGJ }) => energyGJ);
}

/** A line of the sum that leads from a simulation to the figures that are compared, in MJ. */
export type Term = readonly [name: string, proposed: number, reference: number];

export interface Balance {
  readonly proposedMJ: number;
  readonly referenceMJ: number;
  /** Undefined where a run gave no energy, which must never read as a saving. */
  readonly savingPercent: number | undefined;
  readonly terms: readonly Term[];
}

export function balanceOf(proposed: BuildingResult, reference: BuildingResult, further: readonly Term[]): Balance {
  const outside = (result: BuildingResult): number => -energyMJ(result, ({ use }) => NOT_REGULATED.includes(use));
  const all: Term[] = [
    ['simulated', energyMJ(proposed), energyMJ(reference)],
    ['process', outside(proposed), outside(reference)],
    ...further,
  ];
  const [proposedMJ, referenceMJ] = [sumOf(all, (term) => term[1]), sumOf(all, (term) => term[2])];
  const sound = energyMJ(proposed) > 0 && referenceMJ > 0 && Number.isFinite(proposedMJ + referenceMJ);
  return {
    proposedMJ,
    referenceMJ,
    savingPercent: sound ? 100 * (1 - proposedMJ / referenceMJ) : undefined,
    terms: all.filter(([, ...amounts]) => amounts.some((mj) => mj !== 0)),
  };
}

export function balanceSheet(name: string, section: string, balance: Balance): Worksheet[] {
  const { terms, proposedMJ, referenceMJ } = balance;
  const columns = [
    ['item', CODED],
    ['proposed', 'MJ/year'],
    ['reference', 'MJ/year'],
  ] as const;
  return sheet(name, section, columns, [...terms, ['compared', proposedMJ, referenceMJ]]);
}

/**
 * A teaching laboratory has a second way: a lesser saving without its hoods, and the full one with them.
 * Each of those two is an alternative to the plain target in a requirement of its own.
 */
export function targetFindings({ savingPercent, proposedMJ, referenceMJ }: Balance, withHoods?: Balance): Finding[] {
  const finding = (rule: string, section: string, percent: number | undefined, least: number): Finding => {
    const subject: Subject = { rule, unit: '%', ...cite(section) };
    return { ...atLeast(subject, percent, least, 'finite-energy'), requirement: TARGET };
  };
  const plain = {
    ...finding(TARGET, '3.3', savingPercent, LEAST_SAVING_PERCENT.target),
    ...(savingPercent !== undefined && { figures: { proposedMJ, referenceMJ } }),
  };
  if (!withHoods) return [plain];
  const without = finding('nrcan-energy-without-hoods', 'Appendix E', savingPercent, LEAST_SAVING_PERCENT.besideHoods);
  const hooded = finding('nrcan-energy-with-hoods', 'Appendix E', withHoods.savingPercent, LEAST_SAVING_PERCENT.target);
  // Whatever meets the plain target meets the lesser one.
  return [plain, hooded, { ...without, requirement: without.rule }];
}

/** For showing editions side by side: the target is what a saving of 25 % leaves. */
export const energyUse: BuildingEdition['energyUse'] = (findings) => {
  const { proposedMJ, referenceMJ } = findings.find(({ rule }) => rule === TARGET)?.figures ?? {};
  if (typeof proposedMJ !== 'number' || typeof referenceMJ !== 'number') return undefined;
  return { energyGJ: proposedMJ / 1000, targetGJ: ((1 - LEAST_SAVING_PERCENT.target / 100) * referenceMJ) / 1000 };
};
