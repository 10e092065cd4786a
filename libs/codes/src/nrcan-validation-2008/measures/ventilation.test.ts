import { returnedShare, servedOf } from '../../building/model/air-systems';
import { weeksOf } from '../../building/model/weeks';
import { block, garage, near, parsed, reasonsOf, rowsOf, ventilated } from '../testing/designs';
import { withDemandControl } from './demand-control';
import { baselineOf } from './fume-hoods';
import { ratedEffectiveness, withHeatRecovery } from './heat-recovery';
import { solarAirNeedKwh } from './on-site-energy';

const UNIT = { id: 'unit', type: 'constant-volume', heating: { source: 'electric' } };

describe('demand control', () => {
  const [CO2, SEEN] = [{ ventilationSensor: 'carbon-dioxide' }, { ventilationSensor: 'occupancy' }];
  const CLASS = { type: 'classroom', ...SEEN };
  /** The fan hours saved on a weekday, or why there are none. */
  function saved(type: string, spaces: object[], system = {}, make = block) {
    const blocks = spaces.map((space, i) => make(`b${i}`, 100, { type: 'office-open', ...space }));
    const written = { building: { type }, blocks, airSystems: [{ ...UNIT, demandControl: {}, ...system }] };
    const before = ventilated(written);
    const after = withDemandControl(before, parsed(written));
    const hours = ({ schedules, blocks: [first] }: any) =>
      schedules.find(({ id }) => id === first.schedule).fans.weekday.filter(Boolean).length;
    return reasonsOf(after)[0] ?? hours(before) - hours(after.building);
  }
  const RETURN = { demandControl: { returnSensor: true } };
  const HALL = { lighting: { room: 'hall' } };

  it.each([
    ['V5: a sensor in each room', 'office', [CO2, CO2], {}, 4],
    ['V5: a corridor is excused', 'office', [CO2, { type: 'corridor-wide' }], {}, 4],
    ['V5: a room without', 'office', [CO2, {}], {}, 'rooms-without-sensor'],
    ['V5: one room in two blocks', 'warehouse', [{ ...CO2, ...HALL }, HALL], {}, 4],
    ['V5: a return sensor for one room', 'gymnasium', [{}], RETURN, 4],
    ['V5: a return sensor for two', 'office', [{}, {}], RETURN, 'return-sensor-shared'],
    ['V5: or for a space of many rooms', 'office', [{ lighting: { roomAreaM2: 20 } }], RETURN, 'return-sensor-shared'],
    ['V5: a shop', 'retail', [CO2], {}, 'use-not-accepted'],
    ['V5: cycling fans', 'office', [CO2], { fanOperation: 'cycling' }, 'fans-not-scheduled'],
    ['V6: classrooms', 'school', [CLASS, CLASS], {}, 2],
    ['V6: one classroom without', 'school', [CLASS, { type: 'classroom' }], {}, 'rooms-without-sensor'],
    ['V6: a training room', 'office', [CLASS], {}, 'not-classrooms'],
    ["V6: a school's office", 'school', [CLASS, SEEN], {}, 'not-classrooms'],
  ])('%s', (_, type, spaces, system, expected) => expect(saved(type, spaces, system)).toBe(expected));

  it('G9: gives a garage nothing', () =>
    expect(saved('office', [{ ...CO2, type: 'parking-garage' }], {}, garage)).toBe('garage-control'));
});

describe('heat recovery', () => {
  /** What the engine will apply to the outdoor air. */
  function overall(flowLps: number, system: object, exhaustFans: object[] = []) {
    const blocks = [block('a', 1000, { outdoorAir: { flowLps } }, { hvac: { system: 'unit', exhaustFans } })];
    const found = withHeatRecovery(ventilated({ blocks, airSystems: [{ ...UNIT, ...system }] }));
    const [served] = servedOf(found.building);
    const { sensibleEffectiveness, latentEffectiveness } = served.system.heatRecovery;
    expect(latentEffectiveness).toBe(0);
    const applied = sensibleEffectiveness * returnedShare(served, weeksOf(found.building), flowLps);
    expect(rowsOf(found)[0].at(-1)).toBeCloseTo(applied, 4);
    return applied;
  }
  const heatRecovery = { sensibleEffectiveness: 0.6, latentEffectiveness: 0.5 };
  const fan = { id: 'fan', flowLps: 100, powerKw: 0.1 };

  it('60 % on 900 and 75 % on 100 make 61.5 %', () =>
    expect(overall(1000, { heatRecovery }, [{ ...fan, recoveryEffectiveness: 0.75 }])).toBeCloseTo(0.615, 6));

  it('takes off a fan that recovers nothing once only', () =>
    expect(overall(1000, { heatRecovery }, [fan])).toBeCloseTo(0.54, 6));

  it('60 % on 1100 of 2500 L/s is 26.4 %, and 17.6 % for 12 hours of 18', () => {
    expect(overall(2500, { heatRecovery, exhaustAirLps: 1100 })).toBeCloseTo(0.264, 6);
    const brief = { ...heatRecovery, exhaustHoursShare: 12 / 18 };
    expect(overall(2500, { heatRecovery: brief, exhaustAirLps: 1100 })).toBeCloseTo(0.176, 6);
  });

  it('gains nothing from more exhaust than supply', () =>
    expect(overall(1000, { heatRecovery, exhaustAirLps: 3000 })).toBeCloseTo(0.6, 6));

  it.each([
    [{ untested: 'air-to-air' }, 0.5],
    [{ untested: 'run-around' }, 0.45],
    [{ coolingEffectiveness: 0.7 }, 0.75],
    [{ coolingEffectiveness: 0.7, offInSummer: true }, 0.8],
  ])('V8: 80 % with %j', (more, expected) =>
    expect(ratedEffectiveness({ sensibleEffectiveness: 0.8, ...more } as any)).toBe(expected),
  );

  // The guide's 1.08 Btu/h for each cfm and °F is 1.207 W for each L/s and K, where Appendix D has 1.21.
  it('solar air: 5000 cfm, warmed by 43.4 °F for 31 days of 10 hours', () => {
    const need = (effectiveness: number) => solarAirNeedKwh(5000 * 0.47195, (43.4 / 1.8) * 310, effectiveness);
    expect([need(0) / 21_287, need(0.72) / 5961]).toEqual([near(1, 2), near(1, 2)]);
  });
});

it.each([
  [{}, 'hood-recovery'],
  [{ supplyLps: 2399 }, 'hood-nothing'],
  [{ outdoorLps: 1679 }, 'hood-nothing'],
  [{ hazardous: true }, 'hood-nothing'],
  [{ hazardous: true, hoodLps: 7500 }, 'hood-nothing'],
  [{ hazardous: true, hoodLps: 7501 }, 'hood-recovery'],
  [{ flowControl: true, effectiveness: 0.49 }, 'hood-flow-control'],
  [{ flowControl: true, effectiveness: 0.5 }, 'hood-recovery'],
])('V12: hoods on 2400 L/s with 70 %% outdoor air, and %j', (more, expected) => {
  const system = { supplyLps: 2400, outdoorLps: 1680, hoodLps: 1500, hazardous: false, flowControl: false };
  expect(baselineOf({ ...system, effectiveness: 0, ...more })).toBe(expected);
});
