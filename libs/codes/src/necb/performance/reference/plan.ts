import type { CoolingPlant } from '@lintel/design';
import type { ModelledBuilding, Oversizing } from '../../../building';
import type { PerformanceRules, Sized } from '../rules';
import type { Mix } from './energy-sources';
import type { Selection } from './selection';

/** The systems to build. A block without a selection keeps what it has. */
export interface Plan {
  /** Starts the id of all that is made, so that it differs from any id of the design. */
  readonly prefix: string;
  readonly proposed: Sized;
  readonly selections: readonly Selection[];
  readonly oversizing: Oversizing;
  readonly rules: PerformanceRules;
}

/** The plants that the coils name, which are made once the coils have their sizes. */
export interface PlantOrders {
  readonly heating: Map<string, { readonly mixes: Mix[]; readonly users: Selection[] }>;
  readonly cooling: Map<string, CoolingOrder>;
}

export interface CoolingOrder {
  /** The proposed plant whose chillers it follows. */
  readonly like?: CoolingPlant;
  readonly airCooled: boolean;
  readonly users: Selection[];
}

/** A building with its coils and terminals, and only those plants that it shares with the proposed one. */
export interface AirSide {
  readonly building: ModelledBuilding;
  readonly orders: PlantOrders;
}
