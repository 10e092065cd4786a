/** What only the checks of service water ask for, by the element that holds it. */
export const serviceWaterFields = { system: {}, heater: {} };
