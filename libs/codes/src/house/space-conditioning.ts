import { HOURS_PER_YEAR } from '@lintel/climate';
import type { Fuel } from '@lintel/design';
import { runCooling, runHeating } from '@lintel/simulation';
import { principalDuty } from './air';
import type { Conditions, DesignTemperatures } from './conditions';
import { designCoolingW } from './design-loads';
import { burnerOf, circulationFanOf, coolerOf, heatPumpOf, supplementaryBurnerOf } from './equipment';
import type { EndUse } from './house-result';
import type { Shell } from './shell';

/** A crankcase heater's thermostat closes below about this outdoor temperature. */
const CRANKCASE_BELOW_C = 10;

export interface Consumption {
  readonly use: EndUse;
  readonly fuel: Fuel;
  readonly wattHours: number;
}

export interface Loads {
  readonly heatingW: Float64Array;
  readonly coolingW: Float64Array;
  readonly designHeatingW: number;
}

export interface SpaceConditioning {
  readonly consumption: readonly Consumption[];
  readonly underheatedHours: number;
  /** The same list, for one hour. */
  readonly inHour: (hour: number) => readonly Consumption[];
}

/** What the heating and cooling equipment uses to meet the loads. */
export function conditionSpaces(
  shell: Shell,
  conditions: Conditions,
  design: DesignTemperatures,
  loads: Loads,
): SpaceConditioning {
  const { house, outdoors } = shell;
  const { system } = house.heating;
  const automatic = house.heating.supplementary.filter(({ control }) => control === 'automatic');
  const leading = automatic.filter(({ share }) => share > 0);
  const trailing = automatic.filter(({ share }) => share === 0);
  const heaters = [...leading, ...(system ? [system] : []), ...trailing];

  const burner = system && burnerOf(system, loads.designHeatingW, 1);
  const heatPump = house.heating.heatPump && heatPumpOf(house.heating.heatPump, loads.designHeatingW, outdoors);
  const coolingDesignW = house.cooling && house.cooling.capacityKw === undefined ? designCoolingW(shell, design) : 0;
  const cooler = house.cooling && coolerOf(house.cooling, coolingDesignW, outdoors);
  const fan = circulationFanOf(
    house,
    { burner, heatPump, cooler },
    conditions.circulatesVentilation ? principalDuty(house) : 0,
  );

  const plant = {
    leading: leading.map((heater) => supplementaryBurnerOf(heater, heater.share)),
    heatPump,
    following: [...(burner ? [burner] : []), ...trailing.map((heater) => supplementaryBurnerOf(heater, 1))],
    fan,
  };
  const coolingPlant = cooler && { ...cooler, fan };
  const heatPumpCrankcaseW = house.heating.heatPump?.crankcaseHeaterW ?? 0;
  // A heat pump that also cools has one compressor, and so one crankcase heater.
  const coolerCrankcaseW = heatPump ? 0 : (house.cooling?.crankcaseHeaterW ?? 0);
  const electric = (use: EndUse, wattHours: number): Consumption => ({ use, fuel: 'electricity', wattHours });

  const during = (from: number, to: number): Omit<SpaceConditioning, 'inHour'> => {
    const heating = runHeating(plant, loads.heatingW, outdoors.airC, from, to);
    const cooling = coolingPlant && runCooling(coolingPlant, loads.coolingW, from, to);
    const coldHours = coldHoursOf(outdoors.airC, from, to);
    const consumption: Consumption[] = [];
    heating.burners.forEach(({ inputWh, auxiliaryWh, pumpWh }, i) =>
      consumption.push(
        { use: 'heating', fuel: heaters[i]!.fuel, wattHours: inputWh },
        electric('heating', auxiliaryWh),
        electric('pumps', pumpWh),
      ),
    );
    consumption.push(
      electric('heating', heating.heatPumpWh),
      // So that a heater gains nothing by being too small.
      { use: 'heating', fuel: system?.fuel ?? 'electricity', wattHours: heating.unmetWh / (system?.efficiency ?? 1) },
      electric('heating', heatPumpCrankcaseW * Math.max(0, coldHours - heating.heatPumpRunHours)),
      electric('cooling', (cooling?.compressorWh ?? 0) + coolerCrankcaseW * coldHours),
      electric('fans', heating.fanWh + (cooling?.fanWh ?? 0)),
    );
    return { consumption, underheatedHours: heating.unmetHours };
  };
  return { ...during(0, HOURS_PER_YEAR), inHour: (hour) => during(hour, hour + 1).consumption };
}

function coldHoursOf(airC: Float64Array, from: number, to: number): number {
  let hours = 0;
  for (let hour = from; hour < to; hour++) if (airC[hour]! < CRANKCASE_BELOW_C) hours++;
  return hours;
}
