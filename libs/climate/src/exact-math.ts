// ECMAScript lets each engine round these functions its own way. The versions here use arithmetic alone.
import stdlibAcos from '@stdlib/math-base-special-acos';
import stdlibAtan2 from '@stdlib/math-base-special-atan2';
import stdlibCos from '@stdlib/math-base-special-cos';
import stdlibExp from '@stdlib/math-base-special-exp';
import stdlibLn from '@stdlib/math-base-special-ln';
import stdlibSin from '@stdlib/math-base-special-sin';

export const acos: (x: number) => number = stdlibAcos;
export const atan2: (y: number, x: number) => number = stdlibAtan2;
export const cos: (radians: number) => number = stdlibCos;
export const exp: (x: number) => number = stdlibExp;
export const ln: (x: number) => number = stdlibLn;
export const sin: (radians: number) => number = stdlibSin;

export const RADIANS_PER_DEGREE: number = Math.PI / 180;

/** For a base of zero or more and a positive exponent, or a positive base. */
export function pow(base: number, exponent: number): number {
  return base === 0 ? 0 : exp(exponent * ln(base));
}
