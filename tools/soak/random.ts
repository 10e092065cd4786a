import { createHash } from 'node:crypto';

/** A whole number from `least` to `most`. */
export type Draw = (least: number, most: number) => number;

/** Each actor has a sequence of its own, so that its choices do not depend on how the others are timed. */
export function drawsOf(seed: number, actor: string): Draw {
  let count = 0;
  return (least, most) =>
    least + (createHash('sha256').update(`${seed} ${actor} ${count++}`).digest().readUInt32BE() % (most - least + 1));
}
