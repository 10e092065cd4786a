import { pow } from '@lintel/climate';
import { Curve } from '../curve';

/** Air indoors is never quite still, so convection does not vanish with the temperature difference. */
const LEAST_DIFFERENCE_K = 0.125;
/** Natural convection on an outside face, at a typical 5 K from the air. */
export const OUTSIDE_STILL_WM2K = 2.24;

export const CUBE_ROOT: Curve = new Curve(LEAST_DIFFERENCE_K, 64 + LEAST_DIFFERENCE_K, 512, (x) => pow(x, 1 / 3));

/** Walton (1983): h = factor·|ΔT|^⅓, for a face that is warmer than the air and for one that is colder. */
export function naturalFactors(cosTilt: number): { warmer: number; colder: number } {
  const unstable = 9.482 / (7.238 - Math.abs(cosTilt));
  const stable = 1.81 / (1.382 + Math.abs(cosTilt));
  // The inside face of a roof looks down.
  return cosTilt > 0 ? { warmer: stable, colder: unstable } : { warmer: unstable, colder: stable };
}

/** What the local wind adds on glass: the mean of windward and leeward in Yazdanian and Klems (1994). */
export const WIND_ON_GLASS: Curve = new Curve(0, 40, 200, (windMs) => {
  const combined = (forced: number): number => Math.sqrt(OUTSIDE_STILL_WM2K * OUTSIDE_STILL_WM2K + forced * forced);
  return (combined(3.26 * pow(windMs, 0.89)) + combined(3.55 * pow(windMs, 0.617))) / 2 - OUTSIDE_STILL_WM2K;
});
