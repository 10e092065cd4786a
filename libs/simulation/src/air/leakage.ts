import { ln, pow } from '@lintel/climate';
import type { Terrain } from '../model';
import { ZERO_CELSIUS_K } from '../outdoors';

const GRAVITY = 9.81;
const ROOM_K = 293.15;
/** How far stack and wind cancel each other where they are of like size. */
const INTERACTION = -0.33;
const FLUE_DISCHARGE = 0.5;
const FLUE_ABOVE_CEILING_M = 1.5;
/** The pressure at which a flue's opening is matched to the power law of the other leaks. */
const REFERENCE_PA = 4;
/** Davenport's roughness lengths, and the height at which the wind no longer feels them (Wieringa 1986). */
const ROUGHNESS_M: Readonly<Record<Terrain, number>> = { open: 0.03, rural: 0.25, suburban: 1, urban: 2 };
const BLENDING_HEIGHT_M = 60;

export interface Leaks {
  readonly flowAt50PaM3s: number;
  readonly exponent: number;
  readonly ceilingShare: number;
  readonly floorShare: number;
  /** Open chimneys, which a fan test leaves out. */
  readonly flueAreaM2: number;
  /** From grade to the highest ceiling. */
  readonly heightM: number;
  readonly terrain: Terrain;
  /** 1 for walls in the open, down to 0.3 among close neighbours. */
  readonly shelter: number;
}

/** Over the wind at 10 m in the open. The profile does not hold down among the obstacles, so it stops above them. */
function windAtEaves(terrain: Terrain, heightM: number): number {
  const profile = (atM: number, roughnessM: number): number =>
    ln(Math.max(atM, 2 * roughnessM) / roughnessM) / ln(BLENDING_HEIGHT_M / roughnessM);
  return profile(heightM, ROUGHNESS_M[terrain]) / profile(10, ROUGHNESS_M.open);
}

/**
 * Air leakage by stack and wind: the AIM-2 model of Walker and Wilson (1998), in its own symbols.
 * Flues and the wind's profile follow Bradley (1993).
 */
export class Leakage {
  private readonly coefficient: number;
  private readonly exponent: number;
  private readonly stackPaPerK: number;
  private readonly windPaPerMs2: number;

  constructor(leaks: Leaks, airDensityKgM3: number) {
    const { exponent: n, heightM } = leaks;
    const envelope = leaks.flowAt50PaM3s / pow(50, n);
    const flue = FLUE_DISCHARGE * leaks.flueAreaM2 * pow(airDensityKgM3 / (2 * REFERENCE_PA), n - 0.5);
    this.coefficient = envelope + flue;
    this.exponent = n;

    const Y = flue / this.coefficient;
    const R = (leaks.ceilingShare + leaks.floorShare) * (1 - Y);
    const X = (leaks.ceilingShare - leaks.floorShare) * (1 - Y);
    const rise = FLUE_ABOVE_CEILING_M / heightM;
    const M = Math.min(1, ((X + (2 * n + 1) * Y) * (X + (2 * n + 1) * Y)) / (2 - R));
    const Xc = R + (2 * (1 - R - Y)) / (n + 1) - 2 * Y * pow(rise, n);
    const F =
      n *
      Y *
      pow(rise, (3 * n - 1) / 3) *
      (1 - (3 * (Xc - X) * (Xc - X) * (n < 1 ? pow(R, 1 - n) : 1)) / (2 * (rise + 2)));
    const stackFactor = ((1 + n * R) / (n + 1)) * pow((1 - pow(M, 1.25)) / 2, n + 1) + F;
    const J = (X + R + 2 * Y) / 2;
    const windShare =
      0.19 * (2 - n) * (1 - pow(Math.max(0, (X + R) / 2), 1.5 - Y)) - (Y / 4) * (J - 2 * Y * J * J * J * J);
    const localWind = (leaks.shelter * (1 - Y) + 1.5 * Y) * windAtEaves(leaks.terrain, heightM);

    this.stackPaPerK = (pow(Math.max(0, stackFactor), 1 / n) * airDensityKgM3 * GRAVITY * heightM) / ROOM_K;
    this.windPaPerMs2 = (pow(Math.max(0, windShare), 1 / n) * airDensityKgM3 * localWind * localWind) / 2;
  }

  /** In m³/s, for the wind at the weather station. */
  flowM3s(indoorC: number, outdoorC: number, windMs: number): number {
    const denser = ROOM_K / (outdoorC + ZERO_CELSIUS_K);
    const stackPa = this.stackPaPerK * Math.abs(indoorC - outdoorC);
    const windPa = this.windPaPerMs2 * windMs * windMs;
    return (
      this.coefficient * pow(denser * (stackPa + windPa + INTERACTION * Math.sqrt(stackPa * windPa)), this.exponent)
    );
  }
}
