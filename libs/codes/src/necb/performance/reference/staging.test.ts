import { pumpPowerKw, sizeTowers, waterFlowLps } from '../../../building';
import { fanControlFor } from '../equipment';
import { referenceOversizing } from './oversizing';
import { referencePump } from './pumps';
import { boilersFor, cellsFor, chillersFor, stagesFor } from './staging';

it('meets worked example 13', () => {
  expect(referenceOversizing({ heating: 1.4, cooling: 1.05 }, { heating: 1.3, cooling: 1.1 })).toEqual({
    heating: 1.3,
    cooling: 1.05,
  });
  expect([stagesFor(150), chillersFor(2400), cellsFor(3600)]).toEqual([3, 2, 3]);

  // 3000 kW of cooling at a COP of 5 rejects 3600 kW, and 0.015 of that is 54 kW.
  const chillers = [{ type: 'centrifugal', condenser: 'tower', capacityKw: 3000, cop: 5 }];
  const bare = { blocks: [], airSystems: [], heatingPlants: [], waterLoops: [], serviceWater: [] };
  const { coolingPlants } = sizeTowers({ ...bare, coolingPlants: [{ id: 'plant', chillers, tower: {} }] } as any);
  expect(coolingPlants[0]!.tower).toMatchObject({ capacityKw: expect.closeTo(3600), fanKw: expect.closeTo(54) });
});

it('never makes the reference smaller than its load', () => {
  expect(referenceOversizing({ heating: 0, cooling: 0.9 }, { heating: 1.3, cooling: 1.1 })).toEqual({
    heating: 1,
    cooling: 1,
  });
});

it('changes the number of stages, machines and cells just above each size', () => {
  expect([0, 66, 66.1, 132, 132.1].map(stagesFor)).toEqual([2, 2, 2, 2, 3]);
  expect([2099, 2100, 2101].map(chillersFor)).toEqual([1, 1, 2]);
  expect([1749, 1750, 1751].map(cellsFor)).toEqual([1, 1, 2]);
  expect([175, 176, 177, 351, 352, 353].map((kw) => boilersFor(kw).count)).toEqual([1, 1, 2, 2, 2, 1]);
  expect([352, 353].map((kw) => boilersFor(kw).firing)).toEqual(['non-condensing', 'modulating']);
});

it('gives a variable-volume fan vanes above 7.5 kW, and curves it forward from 25 kW', () => {
  expect([7.4, 7.5, 7.6, 24.9, 25, 25.1].map(fanControlFor)).toEqual([
    'riding-curve',
    'riding-curve',
    'airfoil-vanes',
    'airfoil-vanes',
    'forward-curved-vanes',
    'forward-curved-vanes',
  ]);
});

describe('the reference pump', () => {
  const pump = (litresAMinute, headKpa, efficiency, control = 'constant'): any => ({
    id: 'p',
    flowLps: litresAMinute / 60,
    headKpa,
    efficiency,
    motorEfficiency: 1,
    control,
    runs: 'on-demand',
  });
  const flowLps = waterFlowLps(200, 16);
  const standingFor = (...pumps) => referencePump('r', 'heating', flowLps, [{ pumps, flowLps, share: 1 }], 'clause');

  it('meets worked example 15', () => {
    const merged = standingFor(pump(86, 60, 0.6), pump(78, 100, 0.5), pump(103, 120, 0.45));
    expect(60 * flowLps).toBeCloseTo(179.4, 1);
    expect(1000 * pumpPowerKw(merged, flowLps)).toBeCloseTo(861, 0);
    // The note's 54.2 % is not the mean by flow, which is 51.3 %.
    expect(merged.efficiency).toBeCloseTo(0.513, 3);
    expect((merged.headKpa! * 0.542) / merged.efficiency).toBeCloseTo(156.1, 0);
  });

  it('has the head of a single pump, and rides its curve in place of a drive', () => {
    expect(standingFor(pump(500, 90, 0.7, 'variable-speed'))).toMatchObject({
      headKpa: expect.closeTo(90),
      efficiency: expect.closeTo(0.7),
      control: 'riding-curve',
    });
  });

  it('draws 301 W per L/s where the design has none', () => {
    expect(pumpPowerKw(referencePump('r', 'heating', 10, [], 'clause'), 10)).toBeCloseTo(3.01);
  });
});
