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

/** What the heating and cooling equipment uses to meet the loads. */
export function conditionSpaces(
  shell: Shell,
  conditions: Conditions,
  design: DesignTemperatures,
  loads: Loads,
): { consumption: Consumption[]; underheatedHours: number } {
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

  const heating = runHeating(
    {
      leading: leading.map((heater) => supplementaryBurnerOf(heater, heater.share)),
      heatPump,
      following: [...(burner ? [burner] : []), ...trailing.map((heater) => supplementaryBurnerOf(heater, 1))],
      fan,
    },
    loads.heatingW,
    outdoors.airC,
  );
  const cooling = cooler && runCooling({ ...cooler, fan }, loads.coolingW);

  let coldHours = 0;
  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) if (outdoors.airC[hour]! < CRANKCASE_BELOW_C) coldHours++;
  const heatPumpCrankcaseW = house.heating.heatPump?.crankcaseHeaterW ?? 0;
  // A heat pump that also cools has one compressor, and so one crankcase heater.
  const coolerCrankcaseW = heatPump ? 0 : (house.cooling?.crankcaseHeaterW ?? 0);
  const electric = (use: EndUse, wattHours: number): Consumption => ({ use, fuel: 'electricity', wattHours });
  const consumption = [
    ...heating.burners.flatMap(({ inputWh, auxiliaryWh, pumpWh }, i): Consumption[] => [
      { use: 'heating', fuel: heaters[i]!.fuel, wattHours: inputWh },
      electric('heating', auxiliaryWh),
      electric('pumps', pumpWh),
    ]),
    electric('heating', heating.heatPumpWh),
    // So that a heater gains nothing by being too small.
    {
      use: 'heating' as const,
      fuel: system?.fuel ?? 'electricity',
      wattHours: heating.unmetWh / (system?.efficiency ?? 1),
    },
    electric('heating', heatPumpCrankcaseW * Math.max(0, coldHours - heating.heatPumpRunHours)),
    electric('cooling', (cooling?.compressorWh ?? 0) + coolerCrankcaseW * coldHours),
    electric('fans', heating.fanWh + (cooling?.fanWh ?? 0)),
  ];
  return { consumption, underheatedHours: heating.unmetHours };
}
