import { HOURS_PER_YEAR } from '@lintel/climate';
import { outdoorAirLps, type ModelledBlock, type ModelledBuilding } from '../../building';
import { byId, sumOf } from '../../collections';
import {
  AIR_W_PER_LPS_K,
  bySection,
  MJ_PER_KWH,
  noticeOf,
  sheet,
  type Adjusted,
  type Refusal,
  type Row,
} from '../guide';
import { isGarage, ventilatorOf } from '../uses';
import { constant, scheduleReader, withSchedules } from './schedules';

const SECTION = 'Appendix D, 3';
const STAND_IN = ':exhaust-heat';
const FROST_FREE_C = 4;
/** Both the set point and the most by which exhaust air is taken to warm the garage. */
const WITH_EXHAUST = { heated: 9, unheated: 5 };

const claims = (block: ModelledBlock, credited: boolean): boolean =>
  credited && isGarage(block) && (block.hvac.garageExhaustAirLps ?? 0) > 0;

function riseK(block: ModelledBlock, scheduleOf: ReturnType<typeof scheduleReader>): number {
  const warm = scheduleOf(block.schedule).heating?.weekday.some((c) => c !== 'off' && c > WITH_EXHAUST.unheated);
  return WITH_EXHAUST[warm && block.conditioning === 'conditioned' ? 'heated' : 'unheated'];
}

/** For both buildings: a warmer garage would only swell the reference (6.4.7). */
export function withGarageSetPoints(model: ModelledBuilding, credited: boolean): Adjusted {
  const scheduleOf = scheduleReader(model);
  const garages = model.blocks
    .filter((block) => isGarage(block) && block.conditioning === 'conditioned')
    .map((block) => {
      const heatingC = claims(block, credited) ? riseK(block, scheduleOf) : FROST_FREE_C;
      const own = { ...scheduleOf(block.schedule), id: `${block.schedule}:garage-${heatingC}` };
      return { id: block.id, heatingC, schedule: bySection('6.4.7', own, { heating: constant(heatingC) }) };
    });
  const found = byId(garages);
  const blocks = model.blocks.map((block) => {
    const schedule = found.get(block.id)?.schedule.id;
    return schedule === undefined ? block : bySection('6.4.7', block, { schedule });
  });
  const rows = garages.map(({ id, heatingC }) => [id, heatingC]);
  return {
    building: withSchedules(
      { ...model, blocks },
      garages.map(({ schedule }) => schedule),
    ),
    sheets: sheet('garage-set-points', '6.4.7', ['block', ['set-point', '°C']], rows),
  };
}

/** For the proposed building. The heat enters as a process load, whose energy the target leaves out. */
export function withGarageExhaustHeat(model: ModelledBuilding, credited: boolean): Adjusted {
  const scheduleOf = scheduleReader(model);
  const recovering = new Set(model.airSystems.filter((system) => system.heatRecovery).map(({ id }) => id));
  // Air that has been through an exchanger has given its heat already.
  const warm = model.blocks.filter((block) => !isGarage(block) && !recovering.has(ventilatorOf(block) ?? ''));
  const claimedLps = sumOf(model.blocks, (b) =>
    claims(b, credited) ? b.multiplier * (b.hvac.garageExhaustAirLps ?? 0) : 0,
  );
  const share = Math.min(1, sumOf(warm, (block) => block.multiplier * outdoorAirLps(block)) / claimedLps);
  const always = { id: 'garage-exhaust:always', equipment: constant(1) };
  const [rows, refusals]: [Row[], Refusal[]] = [[], []];
  const warmed: ModelledBlock[] = [];

  const blocks = model.blocks.map((block): ModelledBlock => {
    const [first, ...others] = block.spaces;
    const drawnLps = block.hvac.garageExhaustAirLps;
    if (!drawnLps) return block;
    if (!first || !claims(block, credited) || share === 0) {
      const reason = !credited ? 'suites-too-few' : isGarage(block) ? 'exhaust-spent' : 'not-a-garage';
      refusals.push({ element: block.id, reason, section: SECTION, claimed: true });
      return block;
    }
    const heatW = AIR_W_PER_LPS_K * share * drawnLps * riseK(block, scheduleOf);
    rows.push([block.id, drawnLps, share * drawnLps, riseK(block, scheduleOf), heatW]);
    warmed.push(block);
    const load = {
      use: 'process',
      fuel: 'electricity',
      powerKw: heatW / 1000,
      sensibleShare: 1,
      latentShare: 0,
    } as const;
    const gain = bySection(SECTION, { id: `${block.id}${STAND_IN}`, schedule: always.id, ...load }, load);
    return { ...block, spaces: [{ ...first, processLoads: [...first.processLoads, gain] }, ...others] };
  });
  const schedules = warmed.slice(0, 1).map(({ schedule }) => bySection(SECTION, scheduleOf(schedule), always));
  const columns = ['block', ['drawn-air', 'L/s'], ['exhaust-air', 'L/s'], ['rise', 'K'], ['power', 'W']] as const;
  return {
    building: withSchedules({ ...model, blocks }, schedules),
    refusals,
    notices: noticeOf(
      'nrcan-garage-exhaust',
      warmed.map(({ id }) => id),
    ),
    sheets: sheet('garage-heat', SECTION, columns, rows),
  };
}

/** What those process loads draw in a year, which nobody buys. */
export function exhaustHeatMJ({ blocks }: ModelledBuilding): number {
  const kw = sumOf(blocks, ({ multiplier, spaces }) => {
    const loads = spaces.flatMap(({ processLoads }) => processLoads).filter(({ id }) => id.endsWith(STAND_IN));
    return multiplier * sumOf(loads, ({ powerKw }) => powerKw);
  });
  return MJ_PER_KWH * HOURS_PER_YEAR * kw;
}
