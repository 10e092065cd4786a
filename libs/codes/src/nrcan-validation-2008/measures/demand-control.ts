import type { AirSystem, Building, BuildingType } from '@lintel/design';
import { designIdOf, type FullSchedule, type ModelledBlock, type ModelledBuilding } from '../../building';
import { byId, groupBy, sumOf } from '../../collections';
import { bySection, CODED, sheet, type Adjusted, type Refusal, type Row } from '../guide';
import { buildingTypeOf, isClassroom, isGarage, isServiceRoom, ventilatorOf } from '../uses';
import { daysOf, scheduleReader, withSchedules, type Days } from './schedules';

export const HOURS_OFF = { 'carbon-dioxide': 4, occupancy: 2 } as const;
const SECTION = { 'carbon-dioxide': '5.5.10', occupancy: '5.5.11' } as const;

// prettier-ignore
const ASSEMBLY: readonly BuildingType[] = [
  'cinema', 'convention-centre', 'courthouse', 'dining-bar', 'dining-cafeteria', 'dining-family', 'exercise-centre',
  'gymnasium', 'library', 'museum', 'performing-arts', 'religious', 'sports-arena', 'town-hall', 'transportation',
];
const ACCEPTED: readonly BuildingType[] = ['school', 'office', 'warehouse', ...ASSEMBLY];

type Sensor = keyof typeof HOURS_OFF;

/** The proposed building's fans stop for some hours a day. `design` still has the controls, which no model keeps. */
export function withDemandControl(model: ModelledBuilding, design: Building): Adjusted {
  const entered = byId(design.airSystems);
  const scheduleOf = scheduleReader(model);
  const [rows, refusals]: [Row[], Refusal[]] = [[], []];
  const changed = new Map<ModelledBlock, FullSchedule>();
  for (const [id, blocks] of groupBy(model.blocks, ventilatorOf)) {
    const system = id === undefined ? undefined : entered.get(designIdOf(id));
    if (id === undefined || !system?.demandControl) continue;
    if (blocks.every(isGarage)) {
      refusals.push({ element: system.id, reason: 'garage-control', section: '1.5' });
      continue;
    }
    if (blocks.some(({ hvac }) => hvac.exhaustFans.some(({ fumeHood }) => fumeHood))) {
      refusals.push({ element: system.id, reason: 'hoods-on-system', section: 'Appendix E' });
      continue;
    }
    const found = sensorOf(system, blocks, design);
    if (!('sensor' in found)) {
      refusals.push({ element: system.id, ...found, claimed: true });
      continue;
    }
    const off = quietestHours(blocks, scheduleOf, HOURS_OFF[found.sensor]);
    for (const block of blocks) changed.set(block, withFansOff(scheduleOf(block.schedule), off, SECTION[found.sensor]));
    const listed = off.weekday.map((hour) => `${hour}–${hour + 1}`).join(', ');
    rows.push([id, found.sensor, blocks.length, off.weekday.length, listed]);
  }
  const blocks = model.blocks.map((block) => {
    const schedule = changed.get(block)?.id;
    return schedule === undefined ? block : bySection('5.5.10', block, { schedule });
  });
  return {
    building: withSchedules({ ...model, blocks }, changed.values()),
    refusals,
    sheets: sheet(
      'demand-control',
      '5.5.10, 5.5.11',
      ['system', ['sensor', CODED], 'blocks', 'hours-off', 'when'],
      rows,
    ),
  };
}

function sensorOf(
  { demandControl, fanOperation, type, unitPerBlock }: AirSystem,
  blocks: readonly ModelledBlock[],
  design: Building,
): { sensor: Sensor } | Pick<Refusal, 'reason' | 'section'> {
  const spaces = blocks.flatMap((block) => block.spaces);
  const occupied = spaces.filter((space) => !isServiceRoom(space));
  const roomOf = ({ id, lighting }: (typeof spaces)[number]): string =>
    lighting.room === undefined ? `space ${id}` : `room ${lighting.room}`;
  const roomsWith = (sensor: Sensor): Set<string> =>
    new Set(spaces.filter((space) => space.ventilationSensor === sensor).map(roomOf));
  const [sniffed, watched] = [roomsWith('carbon-dioxide'), roomsWith('occupancy')];
  const oneRoom =
    new Set(spaces.map(roomOf)).size === 1 &&
    spaces.every(({ areaM2, lighting }) => (lighting.roomAreaM2 ?? areaM2) >= areaM2) &&
    (unitPerBlock === true || blocks.every(({ multiplier }) => multiplier === 1));
  const unsensed = oneRoom && demandControl?.returnSensor ? [] : occupied.filter((each) => !sniffed.has(roomOf(each)));

  const refused = (reason: string, sensor: Sensor = 'carbon-dioxide') => ({ reason, section: SECTION[sensor] });
  if (fanOperation !== 'scheduled' && type !== 'dedicated-outdoor-air') return refused('fans-not-scheduled');
  if (occupied.length === 0 || unsensed.some((space) => !watched.has(roomOf(space))))
    return refused(demandControl?.returnSensor ? 'return-sensor-shared' : 'rooms-without-sensor');
  if (occupied.some((space) => !ACCEPTED.includes(buildingTypeOf(space, design)))) return refused('use-not-accepted');
  if (unsensed.length === 0) return { sensor: 'carbon-dioxide' };
  const taught = unsensed.every((space) => isClassroom(space) && buildingTypeOf(space, design) === 'school');
  return taught ? { sensor: 'occupancy' } : refused('not-classrooms', 'occupancy');
}

/** The guide leaves the hours to the modeller. Those with the fewest people are when a sensor would close the damper. */
function quietestHours(
  blocks: readonly ModelledBlock[],
  scheduleOf: (id: string) => FullSchedule,
  count: number,
): Days<number> {
  const spaces = blocks.flatMap(({ spaces, multiplier }) => spaces.map(({ loads }) => ({ ...loads, multiplier })));
  return daysOf((day) => {
    const hours = Array.from({ length: 24 }, (_, hour) => ({
      hour,
      runs: blocks.some(({ schedule }) => scheduleOf(schedule).fans?.[day][hour]),
      aired: spaces.some(({ schedule }) => {
        const { outdoorAir, occupants } = scheduleOf(schedule);
        return Boolean((outdoorAir ?? occupants)?.[day][hour]);
      }),
      people: sumOf(spaces, (s) => s.multiplier * s.occupants * (scheduleOf(s.schedule).occupants?.[day][hour] ?? 0)),
    }));
    return hours
      .filter(({ runs, aired }) => runs && aired)
      .sort((a, b) => a.people - b.people)
      .slice(0, count)
      .map(({ hour }) => hour)
      .sort((a, b) => a - b);
  });
}

function withFansOff(schedule: FullSchedule, off: Days<number>, section: string): FullSchedule {
  const fans = daysOf((day) => (schedule.fans?.[day] ?? []).map((on, hour) => on && !off[day].includes(hour)));
  const hours = [off.weekday, off.saturday, off.sunday].map((day) => day.join('.')).join('_');
  return bySection(section, { ...schedule, id: `${schedule.id}:off-${hours}` }, { fans });
}
