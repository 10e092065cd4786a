import type { HeatingPlant, ServiceWater, ServiceWaterHeater as Heater } from '@lintel/design';
import type { Finding } from '../../assessment';
import { thermalEfficiency } from '../../building';
import { atLeast, atMost, judged, lacking, under, worstOfEach, type Subject } from '../../judging';
import { isInstantaneous, isUnfired, type SizedHeater, type WaterRules } from './rules';

const TABLE = { clause: '6.2.2.1.(1)', table: '6.2.2.1.' };
/** 6.2.2.4.(1). */
const COMBINATION = { underKw: 22, loadFactor: 2 };

/** The ratings of a heater, and the insulation of a tank that the table leaves out. */
export function ratingFindings(heater: Heater, plant: HeatingPlant | undefined, rules: WaterRules): Finding[] {
  const { edition } = rules;
  const subject = { edition, ...TABLE, element: heater.id };
  const tank = { edition, clause: '6.2.2.2.(1)', element: heater.id, rule: 'necb-tank-u-value', unit: 'W/(m²·K)' };
  if (isUnfired(heater)) {
    const insulation = heater.storageL > 0 ? [atMost(tank, heater.tankUValue, rules.tankUValue, 'tankUValue')] : [];
    return [...insulation, ...boilerFindings(heater, plant, rules)];
  }
  const unlisted = { ...subject, rule: 'necb-water-heater-row' };
  if (heater.inputKw === undefined) return [lacking(unlisted, 'inputKw')];
  const sized = { ...heater, inputKw: heater.inputKw };
  const { efficiency, energyFactor, uniformEnergyFactor, standbyLossW, standbyLossPercent } = rules.minimumsOf(sized);
  const findings: Finding[] = [];
  const named = (rule: string, unit?: string): Subject => ({ ...subject, rule: `necb-water-heater-${rule}`, unit });
  if (efficiency !== undefined) {
    // An element turns all its input into heat, so the table's notes assign it the figure.
    const stated =
      heater.efficiency ?? (heater.source === 'electric' ? (heater.energyFactor ?? efficiency) : undefined);
    findings.push(atLeast(named('efficiency', '%'), stated && 100 * stated, 100 * efficiency, 'efficiency'));
  }
  if (energyFactor !== undefined)
    findings.push(atLeast(named('energy-factor'), heater.energyFactor, energyFactor, 'energyFactor'));
  if (uniformEnergyFactor !== undefined)
    findings.push(uniformFinding(named('uniform-energy-factor'), sized, uniformEnergyFactor, rules));
  if (standbyLossW !== undefined) findings.push(standbyFinding(named('standby-loss', 'W'), sized, standbyLossW, rules));
  if (standbyLossPercent !== undefined) {
    findings.push(
      atMost(named('standby-loss', '%/h'), heater.standbyLossPercent, standbyLossPercent, 'standbyLossPercent'),
    );
  }
  if (findings.length === 0) return [judged(unlisted, 'not-applicable')];
  const best = ['pass', 'undetermined', 'fail'].find((outcome) => findings.some((each) => each.outcome === outcome));
  return rules.oneRatingSuffices ? findings.filter(({ outcome }) => outcome === best) : findings;
}

/** The rating that picks the row is asked for only where it decides. */
function uniformFinding(subject: Subject, heater: SizedHeater, least: number, rules: WaterRules): Finding {
  const { uniformEnergyFactor: stated, firstHourRatingL = 0, maxFlowLpm = 0 } = heater;
  const finding = atLeast(subject, stated, least, 'uniformEnergyFactor');
  if (finding.outcome !== 'fail') return finding;
  const kindest = rules.minimumsOf({ ...heater, firstHourRatingL, maxFlowLpm }).uniformEnergyFactor ?? least;
  const unsure = atLeast(subject, stated, kindest).outcome === 'pass';
  return unsure ? lacking(subject, isInstantaneous(heater) ? 'maxFlowLpm' : 'firstHourRatingL') : finding;
}

/** The inlet is asked for only where it decides. */
function standbyFinding(subject: Subject, heater: SizedHeater, mostW: number, rules: WaterRules): Finding {
  const finding = atMost(subject, heater.standbyLossW, mostW, 'standbyLossW');
  if (heater.inlet || finding.outcome !== 'fail') return finding;
  const kinder = atMost(
    subject,
    heater.standbyLossW,
    rules.minimumsOf({ ...heater, inlet: 'bottom' }).standbyLossW ?? mostW,
  );
  return kinder.outcome === 'pass' ? lacking(subject, 'inlet') : finding;
}

/** 6.2.2.5. Part 5 holds the same boilers to its own table. */
function boilerFindings({ id }: Heater, plant: HeatingPlant | undefined, rules: WaterRules): Finding[] {
  const subject = {
    edition: rules.edition,
    clause: '6.2.2.5.(1)',
    rule: 'necb-indirect-boiler',
    element: id,
    unit: '%',
  };
  const fired = plant?.existing
    ? []
    : (plant?.boilers ?? []).filter(({ source, fuel }) => source === 'fuel' && fuel !== 'wood');
  return worstOfEach(
    fired.map((boiler) => {
      const efficiency = thermalEfficiency(boiler, 'boiler');
      return atLeast(
        subject,
        efficiency && 100 * efficiency,
        100 * rules.boilerEfficiency[boiler.fuel === 'oil' ? 'oil' : 'gas'],
        `efficiency (${boiler.id})`,
      );
    }),
  );
}

export function combinationFindings(
  { id, combination, inputKw }: Heater,
  { designLoadKw }: ServiceWater,
  { edition }: WaterRules,
): Finding[] {
  if (!combination) return [];
  const subject = { edition, clause: '6.2.2.4.(1)', rule: 'necb-combination-input', element: id, unit: 'kW' };
  if (inputKw === undefined) return [lacking(subject, 'inputKw')];
  if (inputKw >= COMBINATION.underKw && designLoadKw === undefined) return [lacking(subject, 'designLoadKw')];
  return [under(subject, inputKw, Math.max(COMBINATION.underKw, COMBINATION.loadFactor * (designLoadKw ?? 0)))];
}
