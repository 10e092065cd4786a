import { cos, HOURS_PER_YEAR, RADIANS_PER_DEGREE, sin } from '@lintel/climate';
import type { Plane, Series } from '../model';
import { cycleOf, valueAt } from '../series';
import type { Sky } from './sky';

/** The sunlight on one plane in the current hour, W/m². Every surface and window that faces this way shares it. */
export class LitPlane {
  cosIncidence = 0.5;
  /** The sun's direction along the plane: to the right as seen from outside, and upwards. */
  right = 0.5;
  up = 0.5;
  beam = 0.5;
  sky = 0.5;
  ground = 0.5;
  total = 0.5;
  private readonly cosTilt: number;
  private readonly sinTilt: number;
  private readonly cosAzimuth: number;
  private readonly sinAzimuth: number;

  constructor({ tiltDeg, azimuthDeg }: Plane) {
    this.cosTilt = cos(tiltDeg * RADIANS_PER_DEGREE);
    this.sinTilt = sin(tiltDeg * RADIANS_PER_DEGREE);
    this.cosAzimuth = cos(azimuthDeg * RADIANS_PER_DEGREE);
    this.sinAzimuth = sin(azimuthDeg * RADIANS_PER_DEGREE);
  }

  light(sky: Sky, reflectance: Float64Array, hour: number): void {
    const east = sky.east[hour]!;
    const north = sky.north[hour]!;
    this.up = Math.max(0, sky.up[hour]!);
    this.right = north * this.sinAzimuth - east * this.cosAzimuth;
    this.cosIncidence = this.sinTilt * (east * this.sinAzimuth + north * this.cosAzimuth) + this.cosTilt * this.up;
    this.beam = this.cosIncidence > 0 ? sky.beam[hour]! * this.cosIncidence : 0;
    this.sky = Math.max(0, (sky.dome[hour]! * (1 + this.cosTilt)) / 2 + sky.horizon[hour]! * this.sinTilt);
    this.ground = (sky.global[hour]! * valueAt(reflectance, hour) * (1 - this.cosTilt)) / 2;
    this.total = this.beam + this.sky + this.ground;
  }
}

export function planeKey({ tiltDeg, azimuthDeg }: Plane): string {
  return tiltDeg % 180 === 0 ? `${tiltDeg}` : `${tiltDeg}/${azimuthDeg % 360}`;
}

/** The sun that falls on a plane in each hour, W/m². */
export function incidentSolar(plane: Plane, sky: Sky, groundReflectance: Series): Float64Array {
  const lit = new LitPlane(plane);
  const reflectance = cycleOf(groundReflectance);
  return Float64Array.from({ length: HOURS_PER_YEAR }, (_, hour) => {
    lit.light(sky, reflectance, hour);
    return lit.total;
  });
}
