import type { Figures } from '@lintel/design';
import { gapToReference } from '../advice/gap';
import type { Finding } from '../assessment';
import type { HouseResult } from '../house';
import type { HeatingYear } from './heating-year';
import { cite } from './judging';

/** From Table D-1. An electric heat pump's is 1, and the sun's 0 (6.2.). */
export interface Factors {
  readonly heater: number;
  readonly solarPump: number;
}

/** To the kilojoule, so that rounding in the last bit cannot fail a house that equals its reference. */
const inMJ = (gigajoules: number): number => Math.round(gigajoules * 1e6) / 1e3 + 0;

/** 6.3., with Appendix A's difference and its parts by component. A positive difference is over the target. */
export function compareEnergy(
  proposed: HeatingYear,
  reference: HeatingYear,
  factors: Factors,
): { finding: Finding; figures: Figures } {
  const withoutSolar = ({ result, heaterGJ, heatPumpGJ }: HeatingYear): HouseResult => {
    const heating = factors.heater * heaterGJ + heatPumpGJ;
    return { ...result, energyGJ: { ...result.energyGJ, heating, pumps: 0, total: heating } };
  };
  const years = { proposed: withoutSolar(proposed), reference: withoutSolar(reference) };
  const solarGJ =
    factors.solarPump * proposed.result.energyGJ.pumps - proposed.solarShare * years.proposed.energyGJ.total;
  const differenceGJ = years.proposed.energyGJ.total + solarGJ - years.reference.energyGJ.total;
  const differenceMJ = inMJ(differenceGJ);

  const figures: Record<string, number> = { differenceMJ };
  if (proposed.solarShare > 0) figures.solarShare = proposed.solarShare;
  const parts = [...(gapToReference(years)?.energy.parts ?? []), { component: 'activeSolar', gapGJ: solarGJ }];
  for (const { component, gapGJ } of parts.filter((part) => inMJ(part.gapGJ) !== 0)) {
    figures[`differenceMJ.${component}`] = inMJ(gapGJ);
    if (differenceMJ !== 0) figures[`share.${component}`] = gapGJ / differenceGJ;
  }
  const finding: Finding = {
    rule: 'mnech-energy',
    requirement: 'mnech-energy',
    citation: cite('6.3.(1)', 'D-1'),
    outcome: differenceMJ <= 0 ? 'pass' : 'fail',
    actual: differenceMJ,
    limit: 0,
    bound: 'max',
    unit: 'MJ/year',
  };
  return { finding, figures };
}
