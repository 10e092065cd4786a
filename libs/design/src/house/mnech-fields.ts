/** Optional fields that only MNECH 1997 reads. */
export const mnechFields = {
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
