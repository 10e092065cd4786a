import { shellOf, type BuildingResult, type ModelledBuilding, type Oversizing, type Shell } from '../../../building';
import { byId } from '../../../collections';
import type { PerformanceRules, Sized } from '../rules';
import { lit } from '../usage';
import { withBackUps } from './back-up';
import { oversizingOf, referenceOversizing } from './oversizing';
import type { AirSide, Plan } from './plan';
import { surveyBlocks } from './proposed-blocks';
import { select } from './selection';
import { isSemiHeated, withSetPoints } from './set-points';
import { sizedSystems } from './sized-systems';
import { withSystems } from './systems';

export interface Reference {
  readonly plan: Plan;
  readonly shell: Shell;
  /** `withPlants` completes it. */
  readonly airSide: AirSide;
  readonly proposedOversizing: Oversizing;
  readonly semiHeated: boolean;
}

/** The proposed building's year is needed only for what backs up a heat pump. */
export function referenceOf(proposed: Sized, year: BuildingResult, rules: PerformanceRules): Reference {
  const chosen = select(surveyBlocks(proposed, rules), proposed.building, rules);
  const selections = withBackUps(chosen, proposed, year);
  const proposedOversizing = oversizingOf(proposed);
  const oversizing = referenceOversizing(proposedOversizing, rules.oversizing);
  const plan = { prefix: 'reference', proposed, selections, oversizing, rules };
  const semiHeated = isSemiHeated(proposed, proposedOversizing.heating, rules.semiHeatedBelowC);
  const building = {
    ...withSetPoints(
      withLighting(rules.referenceEnvelope(proposed.building), proposed.building, rules),
      semiHeated,
      rules,
    ),
    serviceWater: rules.referenceServiceWater(proposed.building),
    conditions: rules.conditions.reference,
  };
  const shell = shellOf(withSystems(building, plan).building, proposed.shell.climate);
  return { plan, shell, airSide: sizedSystems({ building, shell }, plan), proposedOversizing, semiHeated };
}

function withLighting(
  building: ModelledBuilding,
  proposed: ModelledBuilding,
  { lighting }: PerformanceRules,
): ModelledBuilding {
  const asProposed = byId(proposed.blocks);
  const blocks = building.blocks.map((block) => {
    const own = asProposed.get(block.id) ?? block;
    if (block.existing) return block;
    return {
      ...block,
      spaces: own.spaces.map((space) => ({ ...space, loads: lit(space.loads, lighting.reference(own, space)) })),
    };
  });
  return { ...building, blocks };
}
