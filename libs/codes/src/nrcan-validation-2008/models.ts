import { shellOf, splitUnits, type ModelledBuilding } from '../building';
import { byId } from '../collections';
import type { BuildingInput } from '../edition';
import {
  allowanceW,
  modelsOf,
  referenceOf,
  run,
  STEPS,
  withReferenceLighting,
  type Classification,
  type Context,
  type Models,
  type Proposed,
  type Reference,
  type Runs,
  type Stopped,
} from '../mnecb-1997';
import type { Simulated } from '../necb/performance/compare';
import { withSharesOfExisting } from './addition';
import { classify, tableLpsOf, withProgrammeLoads } from './classification';
import { withLoads, type Adjusted, type Working } from './guide';
import { withDemandControl } from './measures/demand-control';
import { withAbsorptionAsElectric, withBoilerCredits, withStagedBurners } from './measures/equipment';
import { hoodRules, withMakeUpAir, withoutHoods, type HoodRules } from './measures/fume-hoods';
import { withGarageExhaustHeat, withGarageSetPoints } from './measures/garages';
import { withHeatRecovery } from './measures/heat-recovery';
import { withHospitalAir } from './measures/hospitals';
import { withDrainWaterRecovery, withFlueGasToWater, withLowFlow } from './measures/hot-water';
import { withLightingControls } from './measures/lighting-controls';
import { withLightingPower, type LightingPower } from './measures/lighting-power';
import { outdoorAirOf, withSummedAir } from './measures/outdoor-air';
import { withIdleFans, withUnventilated } from './measures/unventilated';
import { withoutUncredited } from './no-credit';
import { onMainSource, programmeChoices, withFixedShgc } from './reference';

export interface Options {
  /** Appendix D is open to the building. */
  readonly residential: boolean;
  /** The fume hoods are in both models. */
  readonly hoods: boolean;
}

export interface Compared {
  readonly models: Models;
  readonly runs: Runs;
  /** The proposed building as the target sees it, where that differs. */
  readonly asElectric?: Simulated;
  readonly working: readonly Working[];
}

/** What the first step settles, and the later ones read. */
interface Settled {
  readonly lighting: LightingPower;
  /** Before any hood's make-up air. */
  readonly bare: ModelledBuilding;
  /** With the outdoor air of the reference. */
  readonly aired: ModelledBuilding;
}

/** The MNECB's two models, with the programme's rules and credits, and a year of each. */
export function compare(input: BuildingInput, options: Options): Compared | Stopped {
  const working: Working[] = [];
  const take = (adjusted: Adjusted): ModelledBuilding => {
    working.push(adjusted);
    return adjusted.building;
  };
  let settled: Settled | undefined;
  let hoods: HoodRules | undefined;
  let proposedRun: (() => Simulated) | undefined;

  /** What both buildings share, or the sizing must know. */
  const admit = (inUse: ModelledBuilding, context: Context, classification: Classification): ModelledBuilding => {
    const flat = take(withStagedBurners(take(withoutUncredited(inUse)), input.hdd));
    const listed = STEPS.admit(flat, context, classification);
    const units = take(withUnventilated(splitUnits(options.hoods ? listed : withoutHoods(listed))));
    const warmed = take(withGarageSetPoints(units, options.residential));
    const lighting = withLightingPower(warmed, options.residential, (space, block) =>
      allowanceW(block, space, classification),
    );
    const air = outdoorAirOf(take(lighting), tableLpsOf(classification));
    settled = { lighting, bare: take(air), aired: withMakeUpAir(air.atStandard ?? air.building) };
    return withSummedAir(take(withHeatRecovery(withMakeUpAir(air.building))));
  };

  /** The credits come after the sizing, so that the reference, which follows the design's sizes, knows none of them. */
  const credited = ({ building }: Proposed, { basis }: Classification, { lighting }: Settled): ModelledBuilding => {
    const steps = [
      (model: ModelledBuilding) => withLightingControls(model, lighting.suites),
      (model: ModelledBuilding) => withDemandControl(model, input.building),
      (model: ModelledBuilding) => withLowFlow(model, basis === 'space-function'),
      (model: ModelledBuilding) => withDrainWaterRecovery(model, input.building),
      (model: ModelledBuilding) => withGarageExhaustHeat(model, options.residential),
      (model: ModelledBuilding) => withBoilerCredits(model, input.design),
      withFlueGasToWater,
    ];
    const model = hoods ? withSummedAir(hoods.proposed(building)) : building;
    return steps.reduce((before, step) => take(step(before)), model);
  };

  const reference = (proposed: Proposed, classification: Classification, context: Context): Reference | undefined => {
    const shared = settled;
    if (!shared) throw new Error('The reference was asked for before the design was admitted');
    hoods = options.hoods ? hoodRules(input.building, proposed.building, shared.bare) : undefined;
    const building = credited(proposed, classification, shared);
    let known: Simulated | undefined;
    const year = (): Simulated =>
      (known ??= run({ building, shell: shellOf(building, proposed.shell.climate) }, 'proposed', input.onProgress));
    proposedRun = year;
    return referenceOf(proposed, classification, context, {
      loads: (model) => take(withFixedShgc(referenceLoads(model, classification, shared))),
      choices: (ofCode) => {
        const chosen = programmeChoices(ofCode, proposed, context, () => year().result);
        working.push(chosen);
        return chosen.choices;
      },
      airSide: (model) => withIdleFans(withSummedAir(take(withHospitalAir(model, proposed.building)))),
    });
  };

  const models = modelsOf(input, {
    classify,
    withLoads: withProgrammeLoads,
    admit,
    proposedOf: (inUse, sources, climate, context) =>
      STEPS.proposedOf(take(withSharesOfExisting(inUse, climate)), sources, climate, context),
    referenceOf: reference,
  });
  if (!('context' in models)) return models;
  if (!proposedRun) throw new Error('The models were made without a reference');
  const proposed = proposedRun();
  const hooded = hoods && withSummedAir(hoods.reference(models.reference.building));
  const other = hooded ? { building: hooded, shell: shellOf(hooded, proposed.shell.climate) } : models.reference;
  const absorbing = withAbsorptionAsElectric(proposed.building);
  return {
    models,
    runs: { proposed, reference: run(other, 'reference', input.onProgress) },
    ...(absorbing && { asElectric: run({ building: take(absorbing), shell: proposed.shell }, 'proposed') }),
    working: hoods
      ? [
          hoods,
          {
            refusals: working
              .flatMap(({ refusals = [] }) => refusals)
              .filter(({ reason }) => reason === 'hoods-on-system'),
          },
        ]
      : working,
  };
}

function referenceLoads(
  model: ModelledBuilding,
  classification: Classification,
  { lighting, aired }: Settled,
): ModelledBuilding {
  const [proposed, standard] = [model, aired].map(({ blocks }) => byId(blocks.flatMap(({ spaces }) => spaces)));
  const lit = withLoads(withReferenceLighting(model, classification, true), '1.5', (space, block) => ({
    lightingW: lighting.referenceW(proposed?.get(space.id) ?? space, block),
  }));
  const ventilated = withLoads(lit, '5.5.2', ({ id, loads }) => ({
    outdoorAirLps: (standard?.get(id)?.loads ?? loads).outdoorAirLps,
  }));
  return { ...ventilated, serviceWater: model.serviceWater.map(onMainSource) };
}
