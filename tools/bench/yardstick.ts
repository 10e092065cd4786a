const STATES = 64;
const STEPS = 8760;
const ROUNDS = 15;

const WEIGHTS = new Float64Array(STATES * STATES).map((_, i) => (1 + (i % 7)) / (5 * STATES));

/** The unit of time: a year of hourly steps of a dense linear system, about 36 million multiply-adds. */
export function yardstick(): number {
  let now = new Float64Array(STATES).fill(20);
  let then = new Float64Array(STATES);
  for (let step = 0; step < STEPS; step++) {
    for (let i = 0; i < STATES; i++) {
      let value = step % 24;
      for (let j = 0; j < STATES; j++) value += WEIGHTS[i * STATES + j]! * now[j]!;
      then[i] = value;
    }
    [now, then] = [then, now];
  }
  return now[0]!;
}

/** The best of several times of each, in ms. They take turns, so that a busy spell of the machine slows all alike. */
export function bestTimes<Name extends string>(
  work: Record<Name, () => unknown>,
  rounds: number = ROUNDS,
): Record<Name, number> {
  const entries = Object.entries<() => unknown>(work);
  const best = Object.fromEntries(entries.map(([name]) => [name, Infinity]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of entries) {
      const start = performance.now();
      run();
      best[name] = Math.min(best[name]!, performance.now() - start);
    }
  }
  return best as Record<Name, number>;
}
