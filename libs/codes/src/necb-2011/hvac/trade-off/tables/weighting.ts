export type DegreeDays = 'HDD' | 'CDD' | 'TDD';

export type Weighting = readonly [
  component: number,
  degreeDays: DegreeDays,
  α1: number,
  α2: number,
  α3: number,
  β1: number,
  β2: number,
  β3: number,
];

/** By system type, 1 to 27. */
export type Weightings = Readonly<Record<number, readonly Weighting[]>>;
