export interface Eigenmode {
  readonly value: number;
  /** The first and last entries of its unit eigenvector. */
  readonly first: number;
  readonly last: number;
}

/** Of a symmetric tridiagonal matrix, by QL with implicit shifts. `beside[i]` couples rows i and i + 1. */
export function eigenmodes(diagonal: readonly number[], beside: readonly number[]): Eigenmode[] {
  const size = diagonal.length;
  const d = [...diagonal];
  const e = [...beside, 0];
  const rows = [0, size - 1].map((row) => d.map((_, column): number => (column === row ? 1 : 0)));

  for (let top = 0; top < size; top++) {
    for (;;) {
      let end = top;
      while (end < size - 1 && Math.abs(e[end]!) > 1e-15 * (Math.abs(d[end]!) + Math.abs(d[end + 1]!))) end++;
      if (end === top) break;

      const half = (d[top + 1]! - d[top]!) / (2 * e[top]!);
      let g = d[end]! - d[top]! + e[top]! / (half + (half < 0 ? -1 : 1) * Math.sqrt(half * half + 1));
      let [sine, cosine, shift] = [1, 1, 0];
      for (let i = end - 1; i >= top; i--) {
        const [f, b] = [sine * e[i]!, cosine * e[i]!];
        const radius = Math.sqrt(f * f + g * g);
        e[i + 1] = radius;
        [sine, cosine] = [f / radius, g / radius];
        g = d[i + 1]! - shift;
        const turned = (d[i]! - g) * sine + 2 * cosine * b;
        shift = sine * turned;
        d[i + 1] = g + shift;
        g = cosine * turned - b;
        for (const row of rows) {
          [row[i], row[i + 1]] = [cosine * row[i]! - sine * row[i + 1]!, sine * row[i]! + cosine * row[i + 1]!];
        }
      }
      d[top]! -= shift;
      e[top] = g;
      e[end] = 0;
    }
  }
  return d.map((value, i) => ({ value, first: rows[0]![i]!, last: rows[1]![i]! }));
}
