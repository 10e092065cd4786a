import { parseDesign } from '@lintel/design';
import { panelsOf } from '../house/panels';
import { conditionsOf } from './conditions';
import { proposedEnvelope } from './proposed-envelope';
import { DOOR, prescriptiveHouse, value } from './testing/cases';

it('5.4.3.1.(1)(a): lets no opaque surface absorb sun, foundation walls and their doors included', () => {
  const { house } = value(parseDesign(prescriptiveHouse({ doors: [{ ...DOOR, in: 'concrete' }] })));
  const panels = panelsOf(proposedEnvelope(house), conditionsOf(house).foundationAbsorptance);
  const opaque = panels.filter(({ window }) => !window).map(({ component, absorptance }) => [component, absorptance]);
  expect(Object.fromEntries(opaque)).toEqual({ walls: 0, ceilings: 0, foundations: 0, doors: 0 });
});
