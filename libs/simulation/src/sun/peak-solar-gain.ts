import type { Aperture } from '../model';
import { opticsOf } from './glazing';
import { LitPlane } from './lit-plane';
import { Shadow } from './shading';
import type { Sky } from './sky';

const JULY = { firstHour: 181 * 24, hours: 31 * 24 };
const SUMMER_GROUND = Float64Array.of(0.2);
/** The rooms' mass spreads the sun's heat over about this long. */
const SPREAD_HOURS = 6;

/** For sizing: the most sun that the windows admit on a July day, W. */
export function peakSolarGainW(windows: readonly Aperture[], sky: Sky): number {
  const gainW = new Float64Array(JULY.hours);
  for (const window of windows) {
    const plane = new LitPlane(window);
    const shadow = window.shades && new Shadow(window.shades);
    const { transmitted, scale } = opticsOf(window.glazing);
    for (let i = 0; i < JULY.hours; i++) {
      if (sky.global[JULY.firstHour + i] === 0) continue;
      plane.light(sky, SUMMER_GROUND, JULY.firstHour + i);
      const lit = shadow && plane.beam > 0 ? shadow.litShare(plane.cosIncidence, plane.right, plane.up) : 1;
      const diffuse = plane.sky * (shadow?.skyShare ?? 1) + plane.ground * (shadow?.groundShare ?? 1);
      const admitted = plane.beam * lit * transmitted.beam.at(plane.cosIncidence) + diffuse * transmitted.diffuse;
      gainW[i]! += window.areaM2 * scale * admitted;
    }
  }
  let [running, peak] = [0, 0];
  for (let i = 0; i < JULY.hours; i++) {
    running += gainW[i]! - (i >= SPREAD_HOURS ? gainW[i - SPREAD_HOURS]! : 0);
    peak = Math.max(peak, running);
  }
  return peak / SPREAD_HOURS;
}
