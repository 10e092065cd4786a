/** A function sampled at even steps and read by linear interpolation, flat beyond its ends. */
export class Curve {
  private readonly values: Float64Array;
  private readonly stepsPerUnit: number;

  constructor(
    private readonly from: number,
    to: number,
    private readonly steps: number,
    valueAt: (x: number) => number,
  ) {
    this.stepsPerUnit = steps / (to - from);
    this.values = new Float64Array(steps + 2);
    for (let i = 0; i <= steps; i++) this.values[i] = valueAt(from + ((to - from) * i) / steps);
    this.values[steps + 1] = this.values[steps]!;
  }

  at(x: number): number {
    let position = (x - this.from) * this.stepsPerUnit;
    if (position < 0) position = 0;
    else if (position > this.steps) position = this.steps;
    const i = position | 0;
    const low = this.values[i]!;
    return low + (position - i) * (this.values[i + 1]! - low);
  }
}

/** Straight lines through the points, flat beyond the first and the last. */
export class Polyline {
  private readonly xs: Float64Array;
  private readonly ys: Float64Array;

  constructor(points: readonly (readonly [x: number, y: number])[]) {
    const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    this.xs = Float64Array.from(sorted, ([x]) => x);
    this.ys = Float64Array.from(sorted, ([, y]) => y);
  }

  at(x: number): number {
    const { xs, ys } = this;
    if (x <= xs[0]!) return ys[0]!;
    for (let i = 1; i < xs.length; i++) {
      if (x <= xs[i]!) return ys[i - 1]! + ((ys[i]! - ys[i - 1]!) * (x - xs[i - 1]!)) / (xs[i]! - xs[i - 1]!);
    }
    return ys[ys.length - 1]!;
  }
}
