import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDesign, STARTING_SYSTEMS, startingBuilding } from '@lintel/design';
import { readDesign } from '@lintel/formats';
import { reviewerChecks } from '.';

const EXAMPLES = join(__dirname, '../../../../examples/buildings');
const SHAPES = [
  { type: 'office', lengthM: 48, widthM: 30, storeys: 5, basement: true },
  { type: 'office', lengthM: 10, widthM: 8, storeys: 1 },
  { type: 'school', lengthM: 60, widthM: 11, storeys: 2 },
  { type: 'multi-unit-residential', lengthM: 50, widthM: 18, storeys: 6 },
  { type: 'warehouse', lengthM: 80, widthM: 50, storeys: 1, storeyHeightM: 9 },
];

function expectFewRemarks(design: unknown) {
  const { findings, notices } = reviewerChecks((parseDesign(design) as any).value);
  expect(findings).toEqual([]);
  expect(notices.slice(2)).toEqual([]);
}

it.each(readdirSync(EXAMPLES))('blocks nothing in %s, and warns at most twice', (file) => {
  expectFewRemarks((readDesign(readFileSync(join(EXAMPLES, file))) as any).value.design);
});

it.each(STARTING_SYSTEMS)('blocks nothing in a starting model with %s, and warns at most twice', (system) => {
  for (const shape of SHAPES)
    expectFewRemarks((startingBuilding({ location: 'Ottawa, ON', system, ...shape }) as any).value);
});
