import { sketch } from '../testing/sketches';
import { needsDemandControl, needsHeatRecovery, survey, withMinimumEfficiencies } from '.';
import { reachesRecoveryThreshold } from './triggers';

const withSystem = (system, more = {}) =>
  sketch({ airSystems: [{ id: 'unit', type: 'rooftop', ...system }], block: { hvac: { system: 'unit' } }, ...more });
const filled = (basis) => withMinimumEfficiencies(basis.building, '8.4.4.1.(2)');
const dx = (capacityKw, more = {}) => ({ source: 'direct-expansion', capacityKw, ...more });
const furnace = (capacityKw, more = {}) => ({ source: 'furnace', capacityKw, ...more });
const chilled = (chiller, tower = {}) =>
  sketch({
    coolingPlants: [
      {
        id: 'plant',
        chillers: [
          { id: 'chiller', type: 'screw', capacityKw: 600, ...chiller },
          { id: 'other', type: 'screw' },
        ],
        tower: { id: 'tower', ...tower },
      },
    ],
  });
const outcomes = (findings, rule) =>
  findings
    .filter((each) => rule.test(each.rule))
    .map(({ missing, outcome }) => missing ?? outcome)
    .join();

it.each([
  [{ cooling: dx(18.9) }, { cooling: { seer: 15 } }],
  [{ cooling: dx(19) }, { cooling: { eer: 11.2 } }],
  [
    { cooling: dx(40), heating: furnace(50) },
    { cooling: { eer: 10.8 }, heating: { efficiency: 0.8 } },
  ],
  [{ cooling: dx(223) }, { cooling: { eer: 9.7 } }],
  [{ cooling: dx(10), heatPump: {} }, { heatPump: { hspf: 7.4 } }],
  [{ cooling: dx(40), heatPump: {} }, { heatPump: { cop: 3.2 } }],
  [{ type: 'packaged-terminal', cooling: dx(3) }, { cooling: { eer: expect.closeTo(10.9695) } }],
  [
    { type: 'packaged-terminal', cooling: dx(4.4), heatPump: {} },
    { cooling: { eer: 9.5 }, heatPump: { cop: 2.9 } },
  ],
  [{ heating: furnace(66, { equipment: 'warm-air' }) }, { heating: { afue: 0.95, firing: 'condensing' } }],
  [{ heating: furnace(66.1, { equipment: 'warm-air' }) }, { heating: { efficiency: 0.81 } }],
])('fills the least ratings of %j', (system, expected) => {
  expect(filled(withSystem(system)).building.airSystems).toMatchObject([expected]);
});

it('rates a water-source heat pump by what feeds its loop', () => {
  const system = { type: 'water-source', cooling: dx(10, { waterLoop: 'loop' }), heatPump: { waterLoop: 'loop' } };
  const { airSystems } = filled(withSystem(system, { waterLoops: [{ id: 'loop', source: 'ground' }] })).building;
  expect(airSystems).toMatchObject([{ cooling: { cop: 4.13 }, heatPump: { cop: 3.2 } }]);
});

it.each([
  [2109, 5.633],
  [2110, 6.018],
])('gives a screw chiller of %d kW the COP of Path B, %d', (capacityKw, cop) => {
  expect(filled(chilled({ capacityKw })).building.coolingPlants[0].chillers[0]).toMatchObject({ cop });
});

it.each([
  [{ cop: 5.177, iplv: 8.001 }, 'pass,pass'],
  [{ cop: 5.334, iplv: 6.519 }, 'pass,pass'],
  [{ cop: 5.177, iplv: 6.519 }, 'pass,fail'],
  [{ cop: 5.4 }, 'pass,iplv'],
])('holds a back-up chiller with %j to either path under Part 8', (ratings, expected) => {
  expect(outcomes(survey(chilled({ standby: true, ...ratings })).limits, /chiller|iplv/)).toBe(expected);
});

it.each([
  [13, 'pass'],
  [14, 'kind-of-tower'],
  [62, 'fail'],
])('judges %d kW of fans on a tower of 1000 kW', (fanKw, expected) => {
  expect(outcomes(survey(chilled({}, { capacityKw: 1000, fanKw })).prescriptive, /tower/)).toBe(expected);
});

it.each([
  [12_270, 0.1, 7999, 3000, true],
  [12_269, 0.1, 7999, 3000, false],
  [50_000, 0.099, 8760, 7000, false],
  [50_000, 1, 7999, 2999, false],
  [100, 0.1, 8000, 3000, true],
  [2600, 0.3, 4000, 4999, true],
  [2600, 0.299, 4000, 4999, false],
  [100, 0.5, 4000, 5000, true],
  [469, 0.49, 4000, 5000, false],
  [100, 0.8, 8000, 2999, true],
  [709, 0.79, 8000, 2999, false],
])('asks %d L/s at %d outdoor air, %d h and %d HDD for recovery: %s', (lps, share, hours, hdd, needed) => {
  expect(reachesRecoveryThreshold(lps, share * lps, hours, hdd)).toBe(needed);
});

it.each([
  [154, [], { sensibleEffectiveness: 0.5, latentEffectiveness: 0.5, clause: '5.2.10.1.' }],
  [153, [], undefined],
  [168, [{ id: 'hood', powerKw: 1, flowLps: 200, specialized: true }], undefined],
])('takes fans that run %d hours a week, with exhaust %j', (hours, exhaustFans, expected) => {
  const { building } = withSystem({ supplyAirLps: 1000 }, { block: { hvac: { system: 'unit', exhaustFans } } });
  const blocks = building.blocks.map((block) => ({
    ...block,
    schedule: 'A',
    spaces: [{ loads: { outdoorAirLps: 200 } }],
  }));
  const served: any = { system: building.airSystems[0], blocks, copies: 1, ventilatesOnly: false };
  const weeks = () => Float64Array.from({ length: 168 }, (_, hour) => Number(hour < hours));
  expect(needsHeatRecovery(served, building, { weeks }, 4000)).toEqual(expected);
});

it.each([
  ['repair-garage', 10, 3000, '5.2.3.4.(1)'],
  ['food-preparation', 2359, 3999, undefined],
  ['food-preparation', 1880, 4000, '5.2.3.4.(2)'],
  ['food-preparation', 1409, 5000, undefined],
  ['food-preparation', 1410, 5000, '5.2.3.4.(2)'],
  ['office-open', 5000, 5000, undefined],
])('asks a %s that exhausts %d L/s at %d HDD for demand control: %s', (type, flowLps, hdd, clause) => {
  const { building } = sketch({
    space: { type },
    block: { hvac: { exhaustFans: [{ id: 'fan', powerKw: 1, flowLps }] } },
  });
  expect(needsDemandControl(building.blocks[0], building, hdd)).toBe(clause);
});

it('grades and warns of equipment under the table, and keeps the efficiency acts as a limit', () => {
  const { grades, notices, limits } = survey(withSystem({ supplyAirLps: 1600, cooling: dx(30, { eer: 11 }) }));
  expect(grades).toMatchObject([
    { value: 11, prescriptive: 11.2, grade: 'worse', citation: { edition: 'NECB 2020', table: '5.2.12.1.-A' } },
    { characteristic: 'necb-economizer', grade: 'worse' },
  ]);
  expect(notices).toMatchObject([{ code: 'necb-hvac-below-table' }]);
  expect(limits).toMatchObject([{ missing: 'hvac.declarations.efficiencyActs' }]);
});
