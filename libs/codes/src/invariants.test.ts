import { estimatedYear, findLocation } from '@lintel/climate';
import type { HouseDesign } from '@lintel/design';
import fc from 'fast-check';
import { assess, simulate, type Simulation } from '.';
import { anyHouse } from './house/testing/arbitrary-house';

const match = findLocation('Kamloops, BC');
const weather = estimatedYear((match.found && match.location) as never);
const RUNS = { seed: Number(process.env.SEED ?? 2), numRuns: Number(process.env.RUNS ?? 25), endOnFailure: true };

function run(design: HouseDesign): Simulation {
  const result = simulate(design, weather);
  if (!result.ok) throw new Error(JSON.stringify(result.problems));
  return result.value;
}

function numbersIn(value: unknown): number[] {
  if (typeof value === 'number') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(numbersIn) : [];
}

function expectSame(a: Simulation, b: Simulation): void {
  const [first, second] = [a, b].map(({ heatLossGJ, energyGJ, heatingDeliveredGJ }) =>
    numbersIn([heatLossGJ, energyGJ, heatingDeliveredGJ]),
  );
  first!.forEach((value, i) => expect(Math.abs(value - second![i]!)).toBeLessThanOrEqual(1e-6 * (1 + Math.abs(value))));
}

it('gives finite figures for every valid design, and closes the balance of each zone within 0.1 %', () => {
  fc.assert(
    fc.property(anyHouse, (design) => {
      const assessed = assess(design, weather, { code: 'bcbc-9.36' });
      if (!assessed.ok) throw new Error(JSON.stringify(assessed.problems));
      const results = [run(design), assessed.value.proposed!, assessed.value.reference!];
      expect(numbersIn([results, assessed.value.findings]).filter((value) => !Number.isFinite(value))).toEqual([]);
      for (const { balanceError } of results) expect(balanceError).toBeLessThan(0.001);
    }),
    RUNS,
  );
});

// The ground warms an unheated crawl space, or a room kept near freezing, so insulating those from it can cost heat.
it('never loses more heat with more insulation around rooms at an ordinary temperature', () => {
  const parts = (design: HouseDesign): { rsi?: number }[] => [
    ...design.walls,
    ...(design.ceilings ?? []),
    ...(design.exposedFloors ?? []),
    ...(design.foundations ?? []).flatMap(({ floor, walls = [], conditioned = true }) =>
      conditioned ? [floor, ...walls] : [],
    ),
  ];
  fc.assert(
    fc.property(anyHouse, fc.nat(), fc.integer({ min: 1, max: 50 }), (any, pick, tenths) => {
      const design = { ...any, operation: {} };
      const better = structuredClone(design);
      const part = parts(better)[pick % parts(better).length]!;
      part.rsi = Math.min(40, (part.rsi ?? 0.236) + tenths / 10);
      expect(run(better).grossHeatLossGJ).toBeLessThanOrEqual(run(design).grossHeatLossGJ * (1 + 1e-6));
    }),
    RUNS,
  );
});

it('is the same with a wall split in two', () => {
  fc.assert(
    fc.property(anyHouse, (design) => {
      const [wall, ...others] = design.walls;
      const holds = [...design.windows!, ...design.doors!].filter((opening) => opening.in === wall!.id);
      const spare =
        wall!.areaM2 - holds.reduce((sum, { widthM, heightM, count = 1 }) => sum + widthM * heightM * count, 0);
      fc.pre(spare > 0.01);
      const halves = [
        { ...wall!, areaM2: wall!.areaM2 - spare / 3 },
        { ...wall!, id: 'other-half', areaM2: spare / 3 },
      ];
      expectSame(run({ ...design, walls: [...halves, ...others] }), run(design));
    }),
    RUNS,
  );
});

it('is the same with the elements in another order', () => {
  const reversed = <Item>(items: Item[] = []): Item[] => [...items].reverse();
  fc.assert(
    fc.property(anyHouse, (design) => {
      const shuffled = {
        ...design,
        walls: reversed(design.walls),
        ceilings: reversed(design.ceilings),
        exposedFloors: reversed(design.exposedFloors),
        windows: reversed(design.windows),
        doors: reversed(design.doors),
        foundations: reversed(design.foundations).map((each) => ({ ...each, walls: reversed(each.walls) })),
        ventilation: { ...design.ventilation, ventilators: reversed(design.ventilation?.ventilators) },
        hotWater: { ...design.hotWater, heaters: reversed(design.hotWater.heaters) },
      };
      expectSame(run(shuffled), run(design));
    }),
    RUNS,
  );
});
