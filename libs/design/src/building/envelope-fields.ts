/** What only the checks of the envelope ask for, by the element that holds it. */
export const envelopeFields = { building: {}, assembly: {}, openingType: {}, surface: {}, opening: {} };
