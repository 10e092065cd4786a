/** A network of conductances on a grid, numbered so that neighbours lie at most `width` apart. */
export interface Grid {
  readonly width: number;
  /** For each node: the sum of its conductances, and those to the next node and to the one `width` on. */
  readonly self: Float64Array;
  readonly next: Float64Array;
  readonly across: Float64Array;
}

export interface Complex {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
}

/** Solves (K + i·storage)·T = source by symmetric elimination within the band. */
export function solveBanded({ width, self, next, across }: Grid, storage: Float64Array, source: Float64Array): Complex {
  const size = self.length;
  const stride = width + 1;
  const re = new Float64Array(size * stride);
  const im = new Float64Array(size * stride);
  const real = Float64Array.from(source);
  const imaginary = new Float64Array(size);
  for (let node = 0; node < size; node++) {
    re[node * stride] = self[node]!;
    im[node * stride] = storage[node]!;
    re[node * stride + 1] = -next[node]!;
    re[node * stride + width]! -= across[node]!;
  }

  for (let node = 0; node < size; node++) {
    const row = node * stride;
    const norm = re[row]! * re[row]! + im[row]! * im[row]!;
    // The pivot is replaced by its inverse.
    const pivotRe = (re[row] = re[row]! / norm);
    const pivotIm = (im[row] = -im[row]! / norm);
    const reach = Math.min(width, size - 1 - node);
    for (let k = 1; k <= reach; k++) {
      const factorRe = re[row + k]! * pivotRe - im[row + k]! * pivotIm;
      const factorIm = re[row + k]! * pivotIm + im[row + k]! * pivotRe;
      const shift = k * stride - k;
      for (let at = row + k; at <= row + reach; at++) {
        const entryRe = re[at]!;
        const entryIm = im[at]!;
        re[at + shift]! -= factorRe * entryRe - factorIm * entryIm;
        im[at + shift]! -= factorRe * entryIm + factorIm * entryRe;
      }
      real[node + k]! -= factorRe * real[node]! - factorIm * imaginary[node]!;
      imaginary[node + k]! -= factorRe * imaginary[node]! + factorIm * real[node]!;
    }
  }

  for (let node = size - 1; node >= 0; node--) {
    const row = node * stride;
    let sumRe = real[node]!;
    let sumIm = imaginary[node]!;
    for (let k = Math.min(width, size - 1 - node); k > 0; k--) {
      sumRe -= re[row + k]! * real[node + k]! - im[row + k]! * imaginary[node + k]!;
      sumIm -= re[row + k]! * imaginary[node + k]! + im[row + k]! * real[node + k]!;
    }
    real[node] = sumRe * re[row]! - sumIm * im[row]!;
    imaginary[node] = sumRe * im[row]! + sumIm * re[row]!;
  }
  return { real, imaginary };
}
