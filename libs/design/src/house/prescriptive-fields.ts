/** Optional fields that only the prescriptive and trade-off paths read. */
export const prescriptiveFields = {
  house: {},
  wall: {},
  ceiling: {},
  window: {},
  door: {},
  heater: {},
  heatPump: {},
  cooling: {},
  waterHeater: {},
};
