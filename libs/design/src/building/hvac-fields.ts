/** What only the checks of HVAC ask for, by the element that holds it. */
export const hvacFields = {
  building: {},
  block: {},
  airSystem: {},
  heater: {},
  cooler: {},
  heatPump: {},
  fan: {},
  exhaustFan: {},
  heatRecovery: {},
  pump: {},
  boiler: {},
  heatingPlant: {},
  chiller: {},
  tower: {},
  coolingPlant: {},
  waterLoop: {},
};
