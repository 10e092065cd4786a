/** A fixed series of mean 0 and variance 1, each value correlated with the one before: a first-order autoregression. */
export function persistentNoise(length: number, correlation: number, seed: number): Float64Array {
  const series = new Float64Array(length);
  // A uniform shock on (-1/2, 1/2) has a variance of 1/12. The sum of many is close to normal.
  const shock = Math.sqrt(12 * (1 - correlation * correlation));
  let state = Math.imul(seed, 0x9e3779b1);
  let value = 0;
  for (let i = 0; i < length; i++) {
    // Marsaglia's xorshift generator.
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    series[i] = value = correlation * value + (shock * state) / 4_294_967_296;
  }
  return series;
}

/** Each value's place among the others, as a probability in the middle of its band. */
export function probabilities(values: Float64Array): Float64Array {
  const order = Array.from(values.keys()).sort((a, b) => values[a]! - values[b]!);
  const result = new Float64Array(values.length);
  order.forEach((index, rank) => (result[index] = (rank + 0.5) / values.length));
  return result;
}

export function total(values: ArrayLike<number>, from = 0, to = values.length): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += values[i]!;
  return sum;
}
