/** What the checks of electrical power and motors ask of the whole building. */
export const electricalFields = { building: {} };
