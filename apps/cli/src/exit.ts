export const EXIT = {
  done: 0,
  doesNotComply: 1,
  badInput: 2,
  undetermined: 3,
  /** EX_SOFTWARE of sysexits.h. */
  ownFailure: 70,
} as const;
