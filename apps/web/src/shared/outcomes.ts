/** The calculator's outcomes, as the API names them. */
export const OUTCOME_KEYS = {
  complies: 'COMPLIES',
  'does-not-comply': 'DOES_NOT_COMPLY',
  undetermined: 'UNDETERMINED',
} as const;
