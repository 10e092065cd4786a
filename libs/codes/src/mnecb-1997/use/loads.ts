import { outdoorAirLpsOf, type Block, type Building, type Space } from '@lintel/design';
import type {
  Conditions,
  FullSchedule,
  ModelledBlock,
  ModelledBuilding,
  ModelledSpace,
  SpaceLoads,
} from '../../building';
import { byId, largest } from '../../collections';
import { byClause, madeByClause } from '../../explain';
import { exact } from '../../judging';
import { installedPower } from '../../necb/lighting/installed';
import { SCHEDULES } from '../../necb/performance/schedules-a-to-i';
import type { Context } from '../context';
import type { Classification, Use } from './classification';

const PERSON_W = { sensibleWPerPerson: 75, latentWPerPerson: 55 };
/** Of the heat of lights recessed into a return plenum (4.3.4.1.(2)). */
export const PLENUM_SHARE = 0.15;
/** 4.5.7. allows a range of 1 K in all, and a design states the half on either side of a set point. */
const MOST_THROTTLING_K = 0.5;
const IDLE: SpaceLoads = {
  schedule: 'A',
  occupants: 0,
  ...PERSON_W,
  equipmentW: 0,
  lightingW: 0,
  lightingFactor: 1,
  hotWaterW: 0,
  outdoorAirLps: 0,
};

const CONDITIONS: Conditions = {
  ...byClause(
    '4.1.6.',
    byClause(
      '4.3.5.5.(4)',
      madeByClause('4.3.5.9.', { leakageLpsPerM2: 0.25, leakageThrough: 'walls' }) as Conditions,
      { shgcFactor: 0.8 },
    ),
    { firstDay: 'monday' },
  ),
  exteriorLightingKw: 0,
};

export function isDwelling({ name }: Use): boolean {
  return name === 'dwelling-unit' || name === 'multi-unit-residential';
}

/** 4.3.3.1.: only a block of one space function may have exceptional conditions. */
function admitsExceptions({ spaces }: Block, { basis, useOf }: Classification): boolean {
  return basis === 'space-function' && new Set(spaces.map((space) => useOf(space).name)).size === 1;
}

/** The design with the loads, schedules and conditions that 4.3.2. to 4.3.4. give it. */
export function withLoads(
  building: Building,
  classification: Classification,
  context: Context,
  admits: typeof admitsExceptions = admitsExceptions,
): ModelledBuilding {
  const loader = new Loader(building, classification);
  const blocks = building.blocks.map((block) =>
    block.conditioning === 'conditioned'
      ? loader.blockOf(block, admits(block, classification))
      : {
          ...block,
          schedule: loader.scheduleOf('A'),
          hvac: { ...block.hvac, exhaustFans: [] },
          spaces: block.spaces.map((space) => ({ ...space, processLoads: [], loads: madeByClause('4.3.1.3.', IDLE) })),
        },
  );
  for (const [code, spaces] of loader.noted) context.warnOf(code, spaces);
  const throttlingRangeK = Math.min(MOST_THROTTLING_K, building.building.throttlingRangeK);
  return {
    ...building,
    building: byClause('4.5.7.', building.building, { throttlingRangeK }),
    blocks,
    schedules: [...loader.schedules.values()],
    conditions: CONDITIONS,
  };
}

class Loader {
  readonly schedules = new Map<string, FullSchedule>();
  /** The spaces of each notice. */
  readonly noted = new Map<string, Space[]>();
  private readonly ofCode = byId(SCHEDULES);
  private readonly own: Map<string | undefined, Building['schedules'][number]>;

  constructor(
    building: Building,
    private readonly classification: Classification,
  ) {
    this.own = byId(building.schedules);
  }

  blockOf(block: Block, exceptional: boolean): ModelledBlock {
    const { useOf } = this.classification;
    const letters = block.spaces.map((space) => [useOf(space).row[4], space.areaM2] as const);
    const letter = largest(letters.filter(([id]) => id !== '*')) ?? 'A';
    const spaces = block.spaces.map((space) => this.spaceOf(space, letter, exceptional));
    const schedule = largest(spaces.map(({ loads, areaM2 }) => [loads.schedule, areaM2] as const)) ?? letter;
    const exhaustFans = block.hvac.exhaustFans.map((fan) => byClause('4.5.6.', fan, { schedule: undefined }));
    return byClause('4.3.2.', { ...block, hvac: { ...block.hvac, exhaustFans }, spaces, schedule }, { schedule });
  }

  /** Of a design's own schedule, only the temperatures, the hot water and a process may stand (4.3.3.). */
  scheduleOf(letter: string, ownId?: string, process = false): string {
    const own = this.own.get(ownId);
    const id = own ? `${letter}+${own.id}${process ? '+process' : ''}` : letter;
    const base = this.ofCode.get(letter);
    if (!base || this.schedules.has(id)) return id;
    // The dampers are open whenever the fans are scheduled on (5.4.11.).
    const fixed = madeByClause('Table 4.3.2.C.', { ...base, id, outdoorAir: base.fans });
    const {
      heating = base.heating,
      cooling = base.cooling,
      hotWater = base.hotWater,
      equipment = base.equipment,
    } = own ?? {};
    this.schedules.set(
      id,
      own ? byClause('4.3.3.', fixed, process ? { equipment } : { heating, cooling, hotWater }) : fixed,
    );
    return id;
  }

  private note(code: string, space: Space, when: boolean): void {
    if (!when) return;
    if (!this.noted.has(code)) this.noted.set(code, []);
    this.noted.get(code)?.push(space);
  }

  private spaceOf(space: Space, blockLetter: string, exceptional: boolean): ModelledSpace {
    const use = this.classification.useOf(space);
    const [m2PerOccupant, equipmentWPerM2, hotWaterWPerPerson, lpsPerM2, own] = use.row;
    const letter = own === '*' ? blockLetter : own;
    const occupants = space.areaM2 / m2PerOccupant;
    const clause = this.classification.basis === 'building-type' ? '4.3.2.1.' : '4.3.2.2.';
    let loads = madeByClause<SpaceLoads>(clause, {
      ...IDLE,
      schedule: this.scheduleOf(letter),
      occupants,
      equipmentW: space.areaM2 * equipmentWPerM2,
      hotWaterW: occupants * hotWaterWPerPerson,
      outdoorAirLps: space.areaM2 * lpsPerM2,
    });
    const differs = (stated: number | undefined, fixed: number): boolean =>
      stated !== undefined && exact(stated) !== exact(fixed);
    const statedLps = outdoorAirLpsOf(space, space.occupants ?? occupants) ?? loads.outdoorAirLps;
    const ownSchedule = this.own.has(space.schedule);
    const asked = {
      'outdoor-air': exact(statedLps) > exact(loads.outdoorAirLps),
      'hot-water': differs(space.hotWaterWPerPerson, hotWaterWPerPerson),
      schedule: ownSchedule,
      process: space.processLoads.length > 0,
      'area-factor': differs(space.mnecb?.lightingAreaFactor, 1),
    };
    for (const [input, given] of Object.entries(asked))
      this.note(exceptional ? `mnecb-exceptional-${input}` : 'mnecb-exceptions-unused', space, given);
    const otherLetter = !ownSchedule && (space.schedule ?? letter) !== letter;
    this.note(
      'mnecb-use-fixed',
      space,
      differs(space.occupants, occupants) || differs(space.equipmentWPerM2, equipmentWPerM2) || otherLetter,
    );
    this.note('mnecb-outdoor-air-raised', space, exact(statedLps) < exact(loads.outdoorAirLps));
    this.note('mnecb-dwelling-outdoor-air', space, use.name === 'dwelling-unit');

    if (exceptional && asked['outdoor-air']) loads = byClause('4.3.3.4.', loads, { outdoorAirLps: statedLps });
    if (exceptional && asked['hot-water'])
      loads = byClause('4.3.3.3.', loads, { hotWaterW: occupants * (space.hotWaterWPerPerson ?? 0) });
    if (exceptional && ownSchedule)
      loads = byClause('4.3.3.5.', loads, { schedule: this.scheduleOf(letter, space.schedule) });
    const processLoads = (exceptional ? space.processLoads : []).map((load) => {
      const id = load.schedule ?? space.schedule ?? letter;
      const base = this.own.get(id)?.basedOn ?? id;
      return { ...load, schedule: this.scheduleOf(this.ofCode.has(base) ? base : letter, id, true) };
    });
    const mnecb =
      exceptional || !space.mnecb ? space.mnecb : byClause('4.3.3.1.', space.mnecb, { lightingAreaFactor: undefined });
    return this.lit({ ...space, mnecb, processLoads, loads }, use);
  }

  private lit(space: ModelledSpace, use: Use): ModelledSpace {
    const { countedW, excludedW } = installedPower(space, { trackWPerM: 0, counted: [] });
    const tableW = space.areaM2 * use.row[5];
    const { returnAirShare } = space.lighting;
    if (countedW === undefined) {
      const clause = use.name === 'dwelling-unit' ? '4.3.4.3.' : '4.3.4.2.';
      return {
        ...space,
        lighting: byClause(clause, space.lighting, { returnAirShare: 0 }),
        loads: byClause(clause, space.loads, { lightingW: tableW }),
      };
    }
    this.note('mnecb-dwelling-lighting', space, isDwelling(use) && exact(countedW) !== exact(tableW));
    this.note('mnecb-ducted-lighting', space, returnAirShare !== 0 && returnAirShare !== PLENUM_SHARE);
    return { ...space, loads: byClause('4.3.4.1.', space.loads, { lightingW: countedW + excludedW }) };
  }
}
