import { parseDesign, startingBuilding, STARTING_SYSTEMS } from '@lintel/design';
import { buildingMeasures } from './building-measures';
import { patchOf, withAdvice } from './patch';

const FACTS = { type: 'office', location: 'Ottawa, ON', lengthM: 30, widthM: 20, storeys: 1, lightingWPerM2: 10 };
const valueOf = (checked: any) => checked.value ?? checked.problems;
const office = (facts = {}) => valueOf(startingBuilding({ ...FACTS, wallUValue: 0.5, ...facts }));
const measuresOf = (design: object) => buildingMeasures(valueOf(parseDesign(design)).building);
const levelsOf = (design: object, code: string) =>
  measuresOf(design).flatMap((measure) => measure.filter((level) => level.code === `advice-building-${code}`));

it.each(STARTING_SYSTEMS)('leaves a valid design with every top level: %s', (system) => {
  const design = office({ system });
  const edits = measuresOf(design).flatMap((measure) => measure.at(-1)!.edits);
  expect(new Set(edits.map(({ path }) => path.join())).size).toBe(edits.length);
  const improved = withAdvice(design, patchOf(design, edits));
  expect(parseDesign(improved)).toMatchObject({ ok: true });
  expect(improved.blocks[0].spaces[0].lighting.densityWPerM2).toBe(7);
  expect(measuresOf(improved).map(([first]) => first.code)).toEqual(['advice-building-lighting']);
});

it('offers only the levels that are better than the design', () => {
  const offered = (wallUValue: number) =>
    levelsOf(office({ wallUValue }), 'walls').map(({ figures }) => figures.uValue);
  expect([0.241, 0.24, 0.18].map(offered)).toEqual([[0.24, 0.18], [0.18], []]);
});

it('leaves alone an assembly that the existing building shares', () => {
  const design = office();
  design.building.addition = 'with-existing';
  design.blocks[0].existing = true;
  expect(levelsOf(design, 'walls')).toEqual([]);
  expect(levelsOf(design, 'lighting')[0].elements).toHaveLength(design.blocks.length - 1);
});
