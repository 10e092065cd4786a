import { exp } from '@lintel/climate';
import type { Layer } from '../model';
import { SECONDS_PER_HOUR } from '../series';
import { eigenmodes } from './eigenmodes';

/** Each cell is thin enough for heat to cross it in about this time. */
const CELL_SECONDS = 200;
const MAX_CELLS_PER_LAYER = 30;
/** A mode that keeps less than this of its state for an hour counts as settled within the hour. */
const SETTLED = 0.002;

/**
 * One-dimensional conduction as a steady part and decaying modes, exact for face temperatures held for an hour.
 * With u = inner·Ti + outer·To for a mode whose state is x, the hour's mean flux into the inner face is
 * conductance·(Ti − To) + Σ inner·(u − x), and x then becomes u + decay·(x − u).
 */
export interface Conduction {
  readonly conductanceWM2K: number;
  readonly modes: readonly { readonly inner: number; readonly outer: number; readonly decay: number }[];
}

export function conductionOf(layers: readonly Layer[]): Conduction {
  const { capacities, resistances } = cellsOf(layers);
  const conductanceWM2K = 1 / resistances.reduce((sum, resistance) => sum + resistance, 0);
  const count = capacities.length;
  if (count === 0) return { conductanceWM2K, modes: [] };

  const modes: { inner: number; outer: number; decay: number }[] = [];
  const settled = { inner: 0, cross: 0, outer: 0 };
  for (const { value: rate, first, last } of eigenmodes(
    capacities.map((capacity, i) => (1 / resistances[i]! + 1 / resistances[i + 1]!) / capacity),
    capacities.slice(1).map((next, i) => -1 / (resistances[i + 1]! * Math.sqrt(capacities[i]! * next))),
  )) {
    const decay = exp(-rate * SECONDS_PER_HOUR);
    const weight = Math.sqrt((1 - decay) / SECONDS_PER_HOUR) / rate;
    const inner = (weight * first) / (resistances[0]! * Math.sqrt(capacities[0]!));
    const outer = (weight * last) / (resistances[count]! * Math.sqrt(capacities[count - 1]!));
    if (decay > SETTLED) {
      modes.push({ inner, outer, decay });
    } else {
      settled.inner += inner * inner;
      settled.cross += inner * outer;
      settled.outer += outer * outer;
    }
  }
  // However many modes settle, together they act as two: the Cholesky factors of their summed response.
  const inner = Math.sqrt(settled.inner);
  const outer = inner > 0 ? settled.cross / inner : 0;
  if (inner > 0) modes.push({ inner, outer, decay: 0 });
  const rest = settled.outer - outer * outer;
  if (rest > 1e-12) modes.push({ inner: 0, outer: Math.sqrt(rest), decay: 0 });
  return { conductanceWM2K, modes };
}

/** A chain of capacities, with a resistance before, between and after them. */
function cellsOf(layers: readonly Layer[]): { capacities: number[]; resistances: number[] } {
  const capacities: number[] = [];
  const resistances = [0];
  for (const { resistanceM2KW, capacityJM2K } of layers) {
    const cells = Math.min(MAX_CELLS_PER_LAYER, Math.ceil(Math.sqrt((resistanceM2KW * capacityJM2K) / CELL_SECONDS)));
    if (cells === 0) resistances[capacities.length]! += resistanceM2KW;
    for (let cell = 0; cell < cells; cell++) {
      resistances[capacities.length]! += resistanceM2KW / cells / 2;
      capacities.push(capacityJM2K / cells);
      resistances.push(resistanceM2KW / cells / 2);
    }
  }
  return { capacities, resistances };
}
