import type { Cooling, Heater, House } from '@lintel/design';
import { byClause, madeByClause } from '../explain';
import type { Context } from './context';
import { BURNER_AUXILIARY_W, CIRCULATION, isForcedAir } from './forced-air';
import { isAirCooled } from './proposed-hvac';
import { compressorPartLoad, heaterPartLoad, isGas, minimumCooling, minimumHeating } from './tables/hvac';

type Heating = House['heating'];

const TABLE = 'Table 9.36.3.10.';
const SIZING = '9.36.5.15.(5)';
const PART_LOAD = '9.36.5.15.(6)';
const NO_HEAT_PUMP = '9.36.6.5.(3)';
const FALL_BACK = { kind: 'furnace', fuel: 'natural-gas', efficiency: 0.92, rating: 'afue' } as const;

/** `shell` has the reference envelope, and still the proposed heating. */
export function referenceHeating(shell: House, context: Context): Heating {
  const { system, heatPump, supplementary, circulationFan } = shell.heating;
  const main = system ? referenceHeater(system, context) : resistanceHeaters(heatPump?.id ?? 'heaters');
  const unsized = byClause(
    NO_HEAT_PUMP,
    {
      ...shell.heating,
      system: byClause(NO_HEAT_PUMP, main, { lockoutAboveC: undefined }),
      supplementary: supplementary.map((heater) => ({ ...heater, ...referenceHeater(heater, context) })),
    } as Heating,
    { heatPump: undefined },
  );
  const capacityKw = context.loads({ ...shell, heating: unsized }).heatingW / 1000;
  // Ducts that serve only the cooling have no heating capacity to size a fan by, so both houses share that fan.
  const sharesFan = !heatPump?.ducted && !isForcedAir(main);
  return {
    ...unsized,
    system: unsized.system && byClause(SIZING, unsized.system, { capacityKw }),
    circulationFan: sharesFan
      ? circulationFan
      : referenceFan(circulationFan, isForcedAir(main) ? capacityKw : undefined),
  };
}

export function referenceCooling(proposed: House, { loads, warn }: Context): Cooling | undefined {
  const { cooling } = proposed;
  if (!cooling) return undefined;
  const minimum = minimumCooling(cooling.kind, cooling.capacityKw ?? loads(proposed).coolingW / 1000);
  if (!minimum) warn('reference-efficiency-kept', { element: cooling.id, table: '9.36.3.10.' });
  const rated = byClause(TABLE, cooling, minimum ?? {});
  const curved = byClause(PART_LOAD, rated, { partLoad: compressorPartLoad(isAirCooled(cooling)) });
  return byClause(SIZING, curved, { capacityKw: undefined });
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
  return heater.fuel === 'electricity'
    ? heater
    : byClause('9.36.5.15.(16)', heater, { auxiliaryW: BURNER_AUXILIARY_W });
}

function referenceFan(fan: Heating['circulationFan'], capacityKw: number | undefined): Heating['circulationFan'] {
  const flowLps = capacityKw === undefined ? undefined : CIRCULATION.otherLpsPerKw * capacityKw;
  const powerW = flowLps === undefined ? undefined : CIRCULATION.wattsPerLps * flowLps;
  const plain = byClause('9.36.5.15.(10)', byClause('9.36.5.15.(9)', fan, { efficientMotor: false }), {
    runs: 'on-demand',
  });
  return byClause('9.36.5.15.(15)', byClause('9.36.5.15.(14)', plain, { flowLps }), { powerW });
}
