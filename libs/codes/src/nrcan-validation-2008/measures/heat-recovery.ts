import type { AirSystem, ExhaustFan } from '@lintel/design';
import {
  fanPowerKw,
  outdoorAirFrom,
  perSystem,
  servedOf,
  type ModelledBlock,
  type ModelledBuilding,
  type Served,
} from '../../building';
import { returnedShare } from '../../building/model/air-systems';
import { weeksOf } from '../../building/model/weeks';
import { sumOf } from '../../collections';
import { bySection, sheet, type Adjusted, type Refusal, type Row } from '../guide';
import { ventilatorOf } from '../uses';

const SECTION = '5.7';
const UNTESTED = { 'air-to-air': 0.5, 'run-around': 0.45 } as const;

/** Sensible only, and the mean of the two seasons unless it stops in summer. */
export function ratedEffectiveness(recovery: NonNullable<AirSystem['heatRecovery']>): number {
  const { untested, sensibleEffectiveness: winter, coolingEffectiveness: summer = winter, offInSummer } = recovery;
  if (untested) return UNTESTED[untested];
  return offInSummer ? winter : (winter + summer) / 2;
}

/** Gives each system one effectiveness, for its own exchanger and those on the exhaust fans of its blocks. */
export function withHeatRecovery(model: ModelledBuilding): Adjusted {
  const weeks = weeksOf(model);
  const [rows, refusals]: [Row[], Refusal[]] = [[], []];
  const systems = new Map<string, AirSystem>();
  const blocks = new Map<string, ModelledBlock>();
  for (const whole of servedOf(model)) {
    const { system } = whole;
    const served = { ...whole, blocks: whole.blocks.filter((block) => ventilatorOf(block) === system.id) };
    const outdoorLps = perSystem(served, (block) => outdoorAirFrom(served, block));
    const streams = served.blocks.flatMap((block) => fanStreams(served, block, refusals));
    const own = system.heatRecovery;
    if (!own && streams.length === 0) continue;
    if (own?.latentEffectiveness) refusals.push({ element: system.id, reason: 'latent-recovery', section: SECTION });

    const fansLps = perSystem(served, ({ hvac }) => sumOf(hvac.exhaustFans, ({ flowLps }) => flowLps));
    const centralLps = Math.max(0, Math.min(system.exhaustAirLps ?? Infinity, outdoorLps - fansLps));
    if (own) {
      const hours = own.exhaustHoursShare ?? 1;
      streams.unshift({ id: system.id, flowLps: centralLps, effectiveness: ratedEffectiveness(own), hours });
    }
    const widestLps = Math.max(
      outdoorLps,
      sumOf(streams, ({ flowLps }) => flowLps),
    );
    const overall = outdoorLps > 0 ? sumOf(streams, (s) => s.effectiveness * s.flowLps * s.hours) / widestLps : 0;
    for (const s of streams) rows.push([system.id, s.id, s.effectiveness, s.flowLps, s.hours, outdoorLps, overall]);

    const joined = new Set(streams.map(({ id }) => id));
    const folded = served.blocks.map((block) => throughSystem(block, joined));
    for (const block of folded) blocks.set(block.id, block);
    // The engine takes off again what the other fans exhaust.
    const returned = returnedShare({ ...served, blocks: folded }, weeks, outdoorLps);
    const changes = {
      sensibleEffectiveness: returned > 0 ? Math.min(1, overall / returned) : 0,
      latentEffectiveness: 0,
    };
    systems.set(system.id, {
      ...system,
      heatRecovery: bySection(SECTION, { powerKw: 0, ...own, ...changes }, changes),
    });
  }
  return {
    building: {
      ...model,
      airSystems: model.airSystems.map((system) => systems.get(system.id) ?? system),
      blocks: model.blocks.map((block) => blocks.get(block.id) ?? block),
    },
    refusals,
    sheets: sheet(
      'heat-recovery',
      SECTION,
      [
        'system',
        'exchanger',
        'effectiveness',
        ['exhaust-air', 'L/s'],
        'hours-share',
        ['outdoor-air', 'L/s'],
        'overall',
      ],
      rows,
    ),
  };
}

interface Stream {
  readonly id: string;
  readonly flowLps: number;
  readonly effectiveness: number;
  /** Of those in which the supply runs. */
  readonly hours: number;
}

function fanStreams({ system, copies }: Served, block: ModelledBlock, refusals: Refusal[]): Stream[] {
  const hours = system.heatRecovery?.exhaustHoursShare ?? 1;
  return block.hvac.exhaustFans.flatMap(
    ({ id, flowLps, recoveryEffectiveness: effectiveness, specialized, fumeHood }) => {
      if (!effectiveness) return [];
      if (!specialized || fumeHood)
        return [{ id, flowLps: (block.multiplier * flowLps) / copies, effectiveness, hours }];
      refusals.push({ element: id, reason: 'process-recovery', section: '1.5' });
      return [];
    },
  );
}

/** Such a fan keeps its power, and its air counts as the system's own exhaust (5.7.1). */
function throughSystem(block: ModelledBlock, joined: ReadonlySet<string>): ModelledBlock {
  const exhaustFans = block.hvac.exhaustFans.map((fan): ExhaustFan =>
    joined.has(fan.id) ? bySection('5.7.1', fan, { powerKw: fanPowerKw(fan, fan.flowLps), flowLps: 0 }) : fan,
  );
  return { ...block, hvac: { ...block.hvac, exhaustFans } };
}
