import type { PartLoad } from './model';

/** Input over that at full load. Past full load it grows in proportion, so that no shortfall saves energy. */
export function inputShare({ curve, stages, leastLoad }: PartLoad, load: number): number {
  if (load >= 1) return load * curve(1);
  const whole = Math.floor(load * stages);
  const part = load * stages - whole;
  const running = part >= leastLoad ? (part > 0 ? curve(part) : 0) : (curve(leastLoad) * part) / leastLoad;
  return ((whole > 0 ? whole * curve(1) : 0) + running) / stages;
}
