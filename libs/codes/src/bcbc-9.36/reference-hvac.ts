import type { Cooling, Heater, House } from '@lintel/design';
import { byClause, isSetByClause, madeByClause } from '../explain';
import { isForcedAir } from '../house';
import type { Context } from './context';
import { BURNER_AUXILIARY_W, CIRCULATION, leastFlowLps } from './forced-air';
import { isAirCooled } from './proposed-hvac';
import { compressorPartLoad, heaterPartLoad, isGas, minimumCooling, minimumHeating } from './tables/hvac';

type Heating = House['heating'];

const TABLE = 'Table 9.36.3.10.';
const SIZING = '9.36.5.15.(5)';
const PART_LOAD = '9.36.5.15.(6)';
const NO_HEAT_PUMP = '9.36.6.5.(3)';
const FALL_BACK = { kind: 'furnace', fuel: 'natural-gas', efficiency: 0.92, rating: 'afue' } as const;
/** The lowest AFUE that the table asks of a household furnace or boiler. */
const HOUSEHOLD_EFFICIENCY = 0.85;

/** Table 9.36.3.10. Air source is its split system, ground source its closed loop, and water source its open loop. */
const LEAST_HEAT_PUMP = {
  air: { maxKw: 19, hspf: 7.1 },
  ground: { maxKw: 40, cop: 3.1 },
  water: { maxKw: 40, cop: 3.6, ratedAtC: 10 },
} as const;

/** `shell` is the reference house but for its heating. */
export function referenceHeating(proposed: House, shell: House, context: Context): Heating {
  const { system, heatPump, supplementary } = proposed.heating;
  const main = system
    ? byClause(NO_HEAT_PUMP, referenceHeater(system, context), { lockoutAboveC: undefined })
    : resistanceHeaters(heatPump?.id ?? 'heaters');
  const unsized = {
    ...byClause(NO_HEAT_PUMP, proposed.heating, { heatPump: undefined }),
    system: main,
    supplementary: supplementary.map((heater) => ({ ...heater, ...referenceHeater(heater, context) })),
  };
  for (const heater of [main, ...unsized.supplementary.filter(({ share }) => share > 0)]) {
    if (easesTarget(heater, proposed)) {
      context.warn('reference-heater-weak', { element: heater.id, efficiency: heater.efficiency });
    }
  }
  const sized = byClause(SIZING, main, { capacityKw: context.loads({ ...shell, heating: unsized }).heatingW / 1000 });
  return { ...unsized, system: sized, circulationFan: referenceFan(proposed, sized) };
}

/** 9.36.5.15.(2): outside the Steps, `reference` keeps a heat pump. Undefined if the table has no row for its size. */
export function withReferenceHeatPump(proposed: House, reference: House): House | undefined {
  const { heatPump, system: backUp } = proposed.heating;
  const { system } = reference.heating;
  if (!heatPump || !system) return reference;
  const { maxKw, ...minimum } = LEAST_HEAT_PUMP[heatPump.source];
  if ((heatPump.capacityKw ?? system.capacityKw ?? 0) > maxKw) return undefined;
  const rated = { ...heatPump, cop: undefined, hspf: undefined, ratedAtC: undefined, ...minimum };
  const partLoad = compressorPartLoad(heatPump.source === 'air');
  const heating = {
    ...reference.heating,
    system: { ...system, lockoutAboveC: backUp?.lockoutAboveC },
    heatPump: { ...rated, capacityKw: system.capacityKw, partLoad },
    ...(heatPump.ducted && { circulationFan: referenceFan(proposed, system, CIRCULATION.heatPumpLpsPerKw) }),
  };
  return { ...reference, heating };
}

export function referenceCooling(proposed: House, { loads, warn }: Context): Cooling | undefined {
  const { cooling } = proposed;
  if (!cooling) return undefined;
  const minimum = minimumCooling(cooling.kind, cooling.capacityKw ?? loads(proposed).coolingW / 1000);
  if (!minimum) warn('reference-efficiency-kept', { element: cooling.id, table: '9.36.3.10.' });
  const rated = byClause(TABLE, cooling, minimum ?? {});
  const curved = byClause(PART_LOAD, rated, { partLoad: compressorPartLoad(isAirCooled(cooling)) });
  const sized = byClause(SIZING, curved, { capacityKw: undefined });
  // Beside a heat pump the proposed house pays for that compressor's heater alone, which leaves with the heat pump.
  return proposed.heating.heatPump ? byClause(NO_HEAT_PUMP, sized, { crankcaseHeaterW: 0 }) : sized;
}

/** Wood heat has one efficiency in both houses, so it eases the target only where it stands in for a heat pump. */
function easesTarget({ efficiency, rating, fuel }: Heater, { heating }: House): boolean {
  return efficiency < HOUSEHOLD_EFFICIENCY && rating !== 'tpf' && (fuel !== 'wood' || heating.heatPump !== undefined);
}

function resistanceHeaters(id: string): Heater {
  const rated = { efficiency: 1, rating: 'steady-state' } as const;
  return madeByClause(NO_HEAT_PUMP, {
    id,
    kind: 'baseboard',
    fuel: 'electricity',
    ...rated,
    pilotW: 0,
    flueDiameterMm: 0,
  });
}

/** 9.36.5.15.(7): the row of the table is chosen by the proposed equipment, its capacity included. */
function referenceHeater(proposed: Heater, { warn }: Context): Heater {
  const capacityKw = proposed.capacityKw ?? 0;
  const minimum = minimumHeating(proposed, capacityKw);
  let heater = proposed;
  if (minimum === 'no-figure') {
    warn('reference-efficiency-kept', { element: proposed.id, table: '9.36.3.10.' });
  } else if (minimum === 'unlisted') {
    warn('reference-heater-replaced', { element: proposed.id });
    heater = byClause('9.36.5.15.(7)(b)', proposed, { ...FALL_BACK, pumpW: undefined, pilotW: 0, flueDiameterMm: 0 });
  } else {
    // Gas equipment that meets the table condenses or is direct-vent, unless it is large enough for a thermal rating.
    const large = minimum.rating === 'steady-state' && proposed.kind !== 'stove' && proposed.kind !== 'fireplace';
    heater = byClause(TABLE, proposed, {
      ...minimum,
      pilotW: 0,
      ...(isGas(proposed.fuel) && !large && { flueDiameterMm: 0 }),
    });
  }
  heater = byClause(PART_LOAD, heater, { partLoad: heaterPartLoad(heater, capacityKw) });
  const auxiliaryW = heater.fuel === 'electricity' ? undefined : BURNER_AUXILIARY_W;
  return byClause('9.36.5.15.(16)', heater, { auxiliaryW });
}

/** `heatPumpLpsPerKw` is given where the reference house has a ducted heat pump. */
function referenceFan(
  { heating: proposed, ventilation }: House,
  system: Heater,
  heatPumpLpsPerKw?: number,
): Heating['circulationFan'] {
  const fan = proposed.circulationFan;
  const plain = byClause('9.36.5.15.(9)', fan, { efficientMotor: false });
  // Ducts that serve only the cooling get a fan to suit the reference house's own cooling.
  if (!isForcedAir(system) && heatPumpLpsPerKw === undefined)
    return byClause(SIZING, plain, { flowLps: undefined, powerW: undefined });

  // The two sentences size this fan by different houses. The first holds where it has also set the proposed fan and
  // both fans move the ventilation air, so that a large furnace is neither a penalty nor a credit.
  const shared = isSetByClause(fan, 'powerW') && ventilation.distribution === 'heating-ducts';
  const [clause, flowLps] = shared
    ? ['9.36.5.11.(15)', leastFlowLps(proposed)]
    : ['9.36.5.15.(14)', (heatPumpLpsPerKw ?? CIRCULATION.otherLpsPerKw) * (system.capacityKw ?? 0)];
  return byClause('9.36.5.15.(15)', byClause(clause, plain, { flowLps }), {
    powerW: CIRCULATION.wattsPerLps * flowLps,
  });
}
