import { cos, RADIANS_PER_DEGREE, sin } from '@lintel/climate';
import type { Shades } from '../model';

const BANDS = 8;
const SECTORS = 12;

/** Directions over the half of the sky in front of a wall, each with its weight on the wall. */
const DIRECTIONS = Array.from({ length: BANDS * SECTORS }, (_, i) => {
  const altitude = ((Math.floor(i / SECTORS) + 0.5) / BANDS) * (Math.PI / 2);
  const bearing = (((i % SECTORS) + 0.5) / SECTORS - 0.5) * Math.PI;
  const out = cos(altitude) * cos(bearing);
  return { out, right: cos(altitude) * sin(bearing), up: sin(altitude), weight: out * cos(altitude) };
});

/** The shadows of an overhang and fins on a vertical window. Fins reach from the ground up to the overhang. */
export class Shadow {
  readonly skyShare: number;
  readonly groundShare: number;
  private readonly widthM: number;
  private readonly heightM: number;
  private readonly depthM: number;
  private readonly gapM: number;
  private readonly leftM: number;
  private readonly rightM: number;
  private readonly leftFinM: number;
  private readonly rightFinM: number;
  private readonly finGapM: number;
  private readonly obstructionSlope: number;

  constructor({ widthM, heightM, overhang, fins, obstructionDeg = 0 }: Shades) {
    this.widthM = widthM;
    this.heightM = heightM;
    this.depthM = overhang?.depthM ?? 0;
    this.gapM = overhang?.gapM ?? 0;
    this.leftM = overhang?.leftM ?? Infinity;
    this.rightM = overhang?.rightM ?? Infinity;
    this.leftFinM = fins?.leftDepthM ?? 0;
    this.rightFinM = fins?.rightDepthM ?? 0;
    this.finGapM = fins?.gapM ?? 0;
    const obstruction = obstructionDeg * RADIANS_PER_DEGREE;
    this.obstructionSlope = sin(obstruction) / cos(obstruction);
    let [all, sky, ground] = [0, 0, 0];
    for (const { out, right, up, weight } of DIRECTIONS) {
      all += weight;
      sky += weight * this.litShare(out, right, up);
      ground += weight * this.pastDevices(out, right, 0);
    }
    this.skyShare = sky / all;
    this.groundShare = ground / all;
  }

  /** For light from a direction with these parts: out of the wall (above zero), to the right, and up. */
  litShare(out: number, right: number, up: number): number {
    return up < out * this.obstructionSlope ? 0 : this.pastDevices(out, right, up);
  }

  private pastDevices(out: number, right: number, up: number): number {
    const sideways = Math.abs(right);
    const finM = right > 0 ? this.rightFinM : this.leftFinM;
    const pastFin = finM > 0 ? 1 - clamp((finM * sideways) / out - this.finGapM, this.widthM) / this.widthM : 1;
    const shadowM = clamp((this.depthM * up) / out - this.gapM, this.heightM);
    if (shadowM === 0) return pastFin;

    // Past the end of the overhang the sun reaches a wedge of the shadow, unless a fin closes that side.
    const reachM = right > 0 ? this.rightM : this.leftM;
    let wedgeM2 = 0;
    if (finM === 0 && reachM < Infinity && sideways > 0) {
      const slope = sideways / up;
      wedgeM2 =
        (this.rampArea(slope * (this.gapM + shadowM) - reachM) - this.rampArea(slope * this.gapM - reachM)) / slope;
    }
    return pastFin * (1 - (shadowM - wedgeM2 / this.widthM) / this.heightM);
  }

  /** The integral of clamp(x, width) up to x. */
  private rampArea(x: number): number {
    const within = clamp(x, this.widthM);
    return (within * within) / 2 + this.widthM * Math.max(0, x - this.widthM);
  }
}

function clamp(value: number, max: number): number {
  return value < 0 ? 0 : value > max ? max : value;
}
