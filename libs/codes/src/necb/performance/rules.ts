import type { AirSystem, BuildingType, Fan, SpaceType, SpecialUse } from '@lintel/design';
import type {
  AirflowRule,
  Conditions,
  EquipmentCurves,
  ModelledBlock,
  ModelledBuilding,
  Oversizing,
  Served,
  Shell,
} from '../../building';
import type { Selection } from './reference/selection';
import type { Lighting, UsageTables } from './usage';

export type Side = 'proposed' | 'reference';

export type SystemNumber = 1 | 2 | 3 | 4 | 5 | 6 | 7;

/** The rows of the table that selects a reference system. */
export type Use =
  | 'assembly'
  | 'automotive'
  | 'data-processing'
  | 'general'
  | 'collections'
  | 'hospital'
  | 'rink'
  | 'industrial'
  | 'residential'
  | 'sleeping'
  | 'food'
  | 'vented-kitchen'
  | 'warehouse'
  | 'refrigerated';

export interface SelectionTable {
  /** A space that is left out serves those around it. */
  readonly bySpace: Readonly<Partial<Record<SpaceType, Use>>>;
  readonly byBuilding: Readonly<Record<BuildingType, Use>>;
  readonly bySpecialUse: Readonly<Record<SpecialUse, Use>>;
  readonly systemOf: (use: Use, size: { storeys: number; coolingKw: number }) => SystemNumber;
  /** The systems that a heat pump in the design turns into rooftop heat pumps. */
  readonly givesWayToHeatPump: readonly SystemNumber[];
}

/** Something without which there is no model. */
export interface Gap {
  /** Named by the label `missing.<missing>`. */
  readonly missing: string;
  readonly element?: string;
  readonly clause: string;
}

export type Subject =
  | 'energy'
  | 'unmetHeating'
  | 'unmetCooling'
  | 'resizing'
  | 'addition'
  | 'conditioning'
  | 'unspecified'
  | 'roughIn'
  | 'capacities'
  | 'curves'
  | 'serviceWater'
  | 'semiHeated'
  | 'purchased'
  | 'selection'
  | 'systems'
  | 'ancillary'
  | 'minorUse'
  | 'oversizing'
  | 'heatingCapacity'
  | 'heatingFuel'
  | 'fuelShares'
  | 'boilers'
  | 'furnaces'
  | 'coolingCapacity'
  | 'chillers'
  | 'directExpansion'
  | 'towers'
  | 'economizer'
  | 'heatPump'
  | 'pumps'
  | 'demandControl'
  | 'radiant'
  | 'fanCurves'
  | 'airflow'
  | 'constantVolume'
  | 'variableVolume'
  | 'smallFans'
  | 'ratedFans'
  | 'heatRecovery'
  | 'icePlant'
  | 'efficiency';

export type FanRating = Required<Pick<Fan, 'pressurePa' | 'efficiency'>>;

/** What an edition's performance path says, for one design at one site. */
export interface PerformanceRules {
  readonly edition: string;
  readonly clauses: Readonly<Record<Subject, string>>;
  readonly usage: UsageTables;
  readonly selection: SelectionTable;
  readonly curves: EquipmentCurves;
  readonly airflow: AirflowRule;
  /** The most that the reference may have, and what equipment without a size gets. */
  readonly oversizing: Oversizing;
  readonly fans: Readonly<Record<'constant' | 'variable' | 'return', FanRating>>;
  readonly conditions: Readonly<Record<Side, Conditions>>;
  readonly lighting: Readonly<Record<Side, Lighting>>;
  /** What the other Parts find lacking. */
  readonly gaps: readonly Gap[];
  /** Fills each efficiency that is left out. */
  readonly withMinimums: (building: ModelledBuilding, clause: string) => Rated;
  readonly referenceEnvelope: (proposed: ModelledBuilding) => ModelledBuilding;
  readonly referenceServiceWater: (proposed: ModelledBuilding) => ModelledBuilding['serviceWater'];
  /** What the prescriptive rules ask of a proposed system. */
  readonly demands: (served: Served, shell: Shell) => Demands;
  readonly semiHeatedBelowC: number;
  /** Whether the reference copies the demand control of a block. */
  readonly requiresDemandControl: (selection: Selection) => boolean;
  readonly humidifierFuel: 'of-heating' | 'as-proposed';
  /** Left out, each storey has its own System 6, at a constant supply temperature. */
  readonly system6?: {
    readonly groupOf: (block: ModelledBlock) => string;
    readonly supplyControl: AirSystem['supplyTemperature']['control'];
  };
  /** Of a variable-volume terminal that states none. Left out, it goes by floor area. */
  readonly leastAirLps?: (supplyLps: number, outdoorLps: number) => number;
  /** What a reference system with its airflows must recover, where `demands` of the proposed one do not decide. */
  readonly referenceRecovery?: (served: Served, shell: Shell, undivided?: Flows) => Recovery | undefined;
  /** Puts equipment in the place of purchased energy, only for the simulation. */
  readonly withPurchased?: (building: ModelledBuilding, side: Side) => ModelledBuilding;
}

export interface Flows {
  readonly supplyLps: number;
  readonly outdoorLps: number;
}

export type Recovery = Pick<NonNullable<AirSystem['heatRecovery']>, 'sensibleEffectiveness' | 'latentEffectiveness'>;

export interface Rated {
  readonly building: ModelledBuilding;
  /** Equipment for which the edition has no figure. */
  readonly gaps: readonly Gap[];
  /** Ids of the equipment that took the figure of the nearest row. */
  readonly borrowed: readonly string[];
}

export interface Demands {
  readonly economizer: boolean;
  /** 0 where none is required. */
  readonly recoveryEffectiveness: number;
  /** Whether its fans are large enough for their power to be limited. */
  readonly fanLimit: boolean;
}

/** A building that is ready to simulate. */
export interface Sized {
  readonly building: ModelledBuilding;
  readonly shell: Shell;
  readonly borrowed?: Rated['borrowed'];
}
