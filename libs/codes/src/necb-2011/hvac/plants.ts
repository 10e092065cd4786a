import type { CoolingPlant, HeatingPlant, WaterLoop } from '@lintel/design';
import type { Finding } from '../../assessment';
import { pumpPowerKw, running, waterFlowLps } from '../../building';
import { ifApplies } from '../../necb/hvac/findings';
import { atMost, exempt, holds, lacking, nameplatesReach } from './check';
import { capacityOf, type Scope } from '../../necb/hvac/scope';

/** 5.2.6. */
const PUMPS = { fromNameplateKw: 7.5, leastFlowShare: 0.5 };
/** 5.2.11.4. */
const BOILERS = { stagedAboveKw: 176, modulatingAboveKw: 352 };
/** 5.2.11.5. */
const RESET_ABOVE_KW = 88;

export type Loop = HeatingPlant | CoolingPlant | WaterLoop;

export function plantFindings(scope: Scope): Finding[] {
  const { heatingPlants, coolingPlants, waterLoops, building } = scope;
  const coils = new Set(building.airSystems.map(({ cooling }) => cooling?.plant));
  const forComfort = coolingPlants.filter(({ id, iceMaking }) => !iceMaking || coils.has(id));
  return [
    ...[...heatingPlants, ...forComfort, ...waterLoops].flatMap(variableFlow),
    ...heatingPlants.flatMap((plant) => boilerStaging(plant, scope)),
    ...[...heatingPlants, ...forComfort].map(reset),
  ];
}

export function designFlowLps(loop: Loop): number | undefined {
  if ('source' in loop) return undefined;
  const kw = capacityOf('boilers' in loop ? loop.boilers : loop.chillers);
  return kw && waterFlowLps(kw, 'boilers' in loop ? loop.dropK : loop.riseK);
}

export function temperatureControlOf(loop: Loop): Loop['temperatureControl'] {
  if (loop.temperatureControl !== undefined || 'chillers' in loop) return loop.temperatureControl;
  if (!('reset' in loop) || !loop.reset) return 'fixed';
  return loop.reset.supplyC <= 60 ? 'wide-outdoor-reset' : 'outdoor-reset';
}

const isReset = (loop: Loop): boolean => temperatureControlOf(loop)?.endsWith('-reset') === true;

function turndown({ id, pumps, leastFlowShare }: Loop): Finding {
  const subject = { rule: 'necb-variable-flow', element: id, clause: '5.2.6.2.' };
  const canVary = pumps.length > 1 || pumps.some(({ control }) => control !== 'constant');
  if (pumps.length > 0 && !canVary && (leastFlowShare ?? 1) <= PUMPS.leastFlowShare)
    return lacking(subject, 'pumps.control');
  return atMost(subject, leastFlowShare ?? (canVary ? undefined : 1), PUMPS.leastFlowShare, 'leastFlowShare');
}

function variableFlow(loop: Loop): Finding[] {
  const finding = turndown(loop);
  if (loop.flowExemption !== undefined || isReset(loop)) return [ifApplies(false, finding, '')];
  if (loop.pumps.length === 0) return [lacking({ ...finding, clause: finding.citation.clause }, 'pumps')];
  const flowLps = designFlowLps(loop) ?? 0;
  const motors = loop.pumps.map((pump) => ({ ...pump, drawKw: pumpPowerKw(pump, flowLps) }));
  return [ifApplies(nameplatesReach(motors, PUMPS.fromNameplateKw), finding, 'pumps.nameplateKw')];
}

function boilerStaging(plant: HeatingPlant, { connectedKw }: Scope): Finding[] {
  const all = running(plant.boilers);
  const boilers = all.filter(({ source }) => source === 'fuel' || source === 'electric');
  if (boilers.length === 0) return [];
  const subject = { rule: 'necb-boiler-staging', element: plant.id, clause: '5.2.11.4.(2)' };
  const capacityKw = capacityOf(all);
  const loadKw = plant.designLoadKw ?? (capacityKw && Math.min(capacityKw, connectedKw?.(plant.id) ?? Infinity));
  const modulates = plant.fullyModulating ?? boilers.every(({ firing }) => firing === 'modulating');
  if (loadKw === undefined) return [modulates ? holds(subject, true) : lacking(subject, 'designLoadKw')];
  const withLoad = (finding: Finding): Finding[] => [{ ...finding, figures: { loadKw } }];
  if (loadKw <= BOILERS.stagedAboveKw) return withLoad(exempt(subject));
  const large = loadKw > BOILERS.modulatingAboveKw;
  const cited = large ? { ...subject, clause: '5.2.11.4.(3)' } : subject;
  const met = modulates || (!large && (boilers.length > 1 || boilers.some(({ stages }) => stages > 1)));
  // The curve of a condensing or electric boiler does not tell whether it modulates.
  const unsure =
    plant.fullyModulating === undefined &&
    boilers.every(({ source, firing }) => source === 'electric' || firing !== 'non-condensing');
  return withLoad(ifApplies(unsure ? undefined : true, holds(cited, met), 'fullyModulating'));
}

function reset(plant: HeatingPlant | CoolingPlant): Finding {
  const subject = { rule: 'necb-loop-reset', element: plant.id, clause: '5.2.11.5.' };
  const capacityKw = capacityOf('boilers' in plant ? plant.boilers : plant.chillers);
  const flow = turndown(plant);
  if ((capacityKw ?? Infinity) <= RESET_ABOVE_KW) return exempt(subject);
  if (isReset(plant)) return holds(subject, true);
  if (plant.resetImpairs || flow.outcome === 'pass') return exempt(subject);
  if (flow.missing) return lacking(subject, flow.missing);
  if (temperatureControlOf(plant) === undefined) return lacking(subject, 'temperatureControl');
  return capacityKw === undefined ? lacking(subject, 'capacityKw') : holds(subject, false);
}
