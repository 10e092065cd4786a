import type { EndUse, HouseResult, LossComponent } from '../house/house-result';

/** `gains` is the sun and internal heat put to use; `heatingEquipment` is the fuel that a unit of heat takes. */
export type GapComponent = LossComponent | 'gains' | 'heatingEquipment' | Exclude<EndUse, 'heating'>;

export interface GapPart {
  readonly component: GapComponent;
  /** Positive where the design is worse than its reference. */
  readonly gapGJ: number;
  /** Of the whole gap, so the shares add up to 1, and one that works against it is negative. 0 without a gap. */
  readonly share: number;
}

export interface GapBreakdown {
  readonly proposedGJ: number;
  readonly referenceGJ: number;
  readonly gapGJ: number;
  /** The worst first. They add up to `gapGJ`. */
  readonly parts: readonly GapPart[];
}

export interface Gap {
  readonly heatLoss: GapBreakdown;
  /** The energy of every end use together. */
  readonly energy: GapBreakdown;
}

type Year = Pick<HouseResult, 'grossHeatLossGJ' | 'heatLossGJ' | 'heatingDeliveredGJ' | 'energyGJ'>;
type Term = readonly [GapComponent, number];

const LOSSES = ['ceilings', 'walls', 'windows', 'doors', 'exposedFloors', 'foundations', 'air'] as const;
const OTHER_USES = ['cooling', 'fans', 'pumps', 'hotWater', 'lighting', 'equipment'] as const;
const ROUNDING_GJ = 1e-9;

/** Which components set a design apart from its reference. Undefined on a path that models no reference. */
export function gapToReference(houses: { readonly proposed?: Year; readonly reference?: Year }): Gap | undefined {
  const { proposed, reference } = houses;
  if (!proposed || !reference) return undefined;
  const gapIn = (figure: (year: Year) => number): number => figure(proposed) - figure(reference);
  const losses = LOSSES.map((part): Term => [part, gapIn(({ heatLossGJ }) => heatLossGJ[part])]);

  // Fuel is heat times fuel per heat. Weighing each factor's change by the other's mean leaves no remainder.
  const rates = [proposed, reference]
    .filter(({ heatingDeliveredGJ }) => heatingDeliveredGJ > 0)
    .map(({ energyGJ, heatingDeliveredGJ }) => energyGJ.heating / heatingDeliveredGJ);
  const fuelPerHeat = rates.reduce((sum, rate) => sum + rate / rates.length, 0);
  const energy: Term[] = [
    ...losses.map(([part, gapGJ]): Term => [part, fuelPerHeat * gapGJ]),
    ['gains', fuelPerHeat * gapIn((year) => year.heatingDeliveredGJ - year.grossHeatLossGJ)],
    ['heatingEquipment', gapIn((year) => year.energyGJ.heating - fuelPerHeat * year.heatingDeliveredGJ)],
    ...OTHER_USES.map((use): Term => [use, gapIn(({ energyGJ }) => energyGJ[use])]),
  ];
  return {
    heatLoss: breakdown(proposed.grossHeatLossGJ, reference.grossHeatLossGJ, losses),
    energy: breakdown(proposed.energyGJ.total, reference.energyGJ.total, energy),
  };
}

function breakdown(proposedGJ: number, referenceGJ: number, terms: readonly Term[]): GapBreakdown {
  const whole = proposedGJ - referenceGJ;
  const parts = terms
    .filter(([, gapGJ]) => Math.abs(gapGJ) > ROUNDING_GJ)
    .map(([component, gapGJ]) => ({ component, gapGJ, share: Math.abs(whole) > ROUNDING_GJ ? gapGJ / whole : 0 }))
    .sort((a, b) => b.gapGJ - a.gapGJ);
  return { proposedGJ, referenceGJ, gapGJ: whole, parts };
}
